"""Ohio's algorithm (section 4 of the DBR), for clean input with every optional column."""

from datetime import date
from types import SimpleNamespace

from reference import ohio_enrolment as enrolment
from reference import ohio_patients as patients
from reference.ohio_baseline import is_covered, mean_base_rate, year_from
from reference.ohio_input import read_people
from reference.ohio_risk import adjust, otherwise_valid
from reference.ohio_sharing import paps_of, payout, score_paps
from reference.ohio_sheet import Sheet
from reference.ohio_spend import cents, decide_lines, spend_fields
from reference.ohio_thresholds import thresholds
from reference.ohio_windows import find_episodes, trigger_kind


def describe(sheet, episode, providers, period):
    claim, on = episode.claim, date.fromordinal
    pap = providers.get(claim.provider, {})
    age = patients.member_age(episode)
    episode.factors = patients.risk_factors(sheet, episode, age)
    episode.comorbidities = patients.comorbidities(sheet, episode)
    episode.fields = {
        "condition": sheet.condition,
        "person_id": episode.person.id,
        "payer": claim.payer,
        "trigger_claim_id": claim.id,
        "trigger_kind": trigger_kind(sheet, episode.person, claim),
        "member_age": age,
        "episode_start_date": on(episode.first),
        "episode_end_date": on(episode.last),
        "is_in_period": episode.last in period,
        "pre_trigger_start_date": None,
        "pre_trigger_end_date": None,
        "trigger_start_date": on(episode.first),
        "trigger_end_date": on(episode.trigger_last),
        "post_trigger_start_date": on(episode.trigger_last + 1),
        "post_trigger_end_date": on(episode.last),
        "repeat_exacerbation_count": len(episode.repeats),
        "pap_id": claim.provider,
        "pap_name": pap.get("provider_name"),
        "rendering_provider_id": claim.attending,
        "rendering_provider_name": providers.get(claim.attending, {}).get("provider_name"),
        "risk_factor_count": len(episode.factors),
    }
    for number in range(1, len(sheet.risk_factors) + 1):
        episode.fields[f"has_risk_factor_{number:03}"] = number in episode.factors
    episode.fields |= spend_fields(episode) | patients.metrics(sheet, episode)
    episode.enrolment_reasons = enrolment.reasons(sheet, episode)
    episode.flags = patients.exclusions(sheet, episode, episode.fields, pap)


def derive(sheet, episodes, years):
    """One condition's model and thresholds. `years` are a covered baseline year, if any, and the period."""
    if len(otherwise_valid(episodes, years[0])) < sheet["minimum_episodes_to_derive"]:
        years = years[-1:]
    model = adjust(sheet, episodes, otherwise_valid(episodes, years[0]))
    for year in years:
        paps = [pap for pap in paps_of(sheet, episodes, year).values() if pap["has_minimum_volume"]]
        if len(paps) >= sheet["minimum_paps_to_derive"]:
            break
    model.thresholds = thresholds(sheet, paps)
    gain, risk = payout(sheet, paps_of(sheet, episodes, years[-1]).values(), model.thresholds)
    model.payout = {"gain_amount": gain, "risk_amount": risk, "net_amount": cents(gain + risk)}
    model.payout["threshold_start_date"] = date.fromordinal(year.start)
    if year is not years[-1]:
        gain, risk = payout(sheet, paps, model.thresholds)
        model.payout |= {"baseline_gain_amount": gain, "baseline_risk_amount": risk}
    return model


def calculate(tables, year, parameters=None, own_lists=None, baseline_start=None):
    """Episodes by condition, person and start; PAPs by condition, payer and id; models by condition."""
    people = read_people(tables)
    providers = {row["provider_id"]: row for row in tables["provider_directory"]}
    sheets = [Sheet(condition, (parameters or {}).get(condition), own_lists) for condition in ("asthma", "copd")]
    period, baseline = year_from(date(year, 1, 1)), year_from(baseline_start or date(year - 1, 1, 1))
    years = [baseline, period] if is_covered(sheets, people, baseline, period) else [period]
    last_day = max(period[-1], *(claim.last for person in people for claim in person.claims))
    result = SimpleNamespace(episodes={}, paps={}, models={})
    for sheet in sheets:
        normalized_rate = sheet["normalized_base_rate"] or mean_base_rate(people, providers, years)
        episodes = [each for person in people for each in find_episodes(sheet, person) if each.last <= last_day]
        for episode in episodes:
            episode.lines = decide_lines(sheet, episode, providers, normalized_rate)
            describe(sheet, episode, providers, period)
            result.episodes[sheet.condition, episode.person.id, date.fromordinal(episode.first)] = episode
        model = result.models[sheet.condition] = derive(sheet, episodes, years)
        model.normalized_base_rate = normalized_rate
        result.paps |= score_paps(sheet, paps_of(sheet, episodes, period), model.thresholds, providers)
    return result
