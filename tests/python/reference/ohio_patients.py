"""Age, exclusions other than the high outlier, quality metrics and risk factors (4.6 to 4.8)."""

from datetime import date

from reference.ohio_windows import MEDICAL, claim_window, codes_in, line_window, window


def member_age(episode):
    born = next((span.born for span in episode.person.spans), None)
    if not born:
        return None
    today = date.fromordinal(episode.first)
    age = today.year - born.year - ((today.month, today.day) < (born.month, born.day))
    return age if 0 <= age <= 100 else None


def risk_factors(sheet, episode, age):
    found = set()
    for row in sheet.risk_factors:
        low, high = int(row["min_age"] or 0), int(row["max_age"] or 100)
        if (row["min_age"] or row["max_age"]) and (age is None or not low <= age <= high):
            continue
        role = row["list_role"]
        if not role or sheet.has_any(role, codes_in(episode, "episode", int(row["lookback_days"]))):
            found.add(int(row["factor_number"]))
    return found


def comorbidities(sheet, episode):
    found = set()
    for row in sheet.comorbidities:
        codes = codes_in(episode, row["period"], int(row["lookback_days"]))
        if row["is_length_tested"] == "true":
            codes = [
                ("revenue", each.line.revenue)
                for each in episode.lines
                if each.window and each.claim.type in ("inpatient", "outpatient")
                if (each.line.last - each.line.first if each.line.has_dates else each.line.units) > sheet["icu_days"]
            ]
        if all(sheet.has_any(role, codes) for role in (row["list_role"], row["also_needs_role"]) if role):
            found.add(row["comorbidity"])
    return found


def has_third_party_amount(sheet, episode, claim):
    places = [("place_of_service", line.place) for line in claim.lines if line_window(episode, claim, line)]
    is_clinic = claim.type == "professional" and sheet.has_any("fqhc_rhc", places)
    is_excepted = is_clinic and not claim.is_managed and episode.claim.is_managed
    return any(line.third_party > 0 for line in claim.lines) and not is_excepted


def lacks_drg(sheet, claim):
    lacks_severity = claim.drg[0] == "apr_drg" and claim.severity not in (1, 2, 3, 4)
    return claim.is_header_paid and (lacks_severity or not sheet.has("valid_drg", *claim.drg))


def exclusions(sheet, episode, fields, pap):
    person, trigger, age = episode.person, episode.claim, fields["member_age"]
    assigned = [claim for claim in person.claims if claim.type in MEDICAL and claim_window(episode, claim)]
    statuses = [("discharge_status", claim.status) for claim in assigned if claim.type != "professional"]
    pap_type = trigger.provider_type or pap.get("provider_type")
    deaths = [span.died for span in person.spans if span.died]
    by_enrolment = {name: bool(found) for name, found in episode.enrolment_reasons.items()}
    return by_enrolment | {
        "third_party_liability": by_enrolment["third_party_liability"]
        or any(has_third_party_amount(sheet, episode, claim) for claim in assigned),
        "exempt_pap": (trigger.type == "inpatient" and not trigger.is_header_paid)
        or (bool(trigger.provider) and not sheet.has("hospital_provider_type", "provider_type", pap_type)),
        "pap_out_of_state": pap.get("state") not in (None, sheet["home_state"]),
        "no_pap": not trigger.provider,
        "long_hospitalization": any(
            window(episode, stay) and stay.last - stay.first + 1 > sheet["long_hospitalization_days"]
            for stay in episode.stays
        ),
        "long_term_care": any(each.claim.type == "long_term_care" for each in episode.lines),
        "missing_drg": any(claim.type == "inpatient" and lacks_drg(sheet, claim) for claim in assigned),
        "incomplete_episode": fields["spend"] < sheet["incomplete_episode_threshold"],
        "age": age is None or not sheet["minimum_age"] <= age <= sheet["maximum_age"],
        "left_against_advice": sheet.has_any("left_against_advice", statuses),
        "death": sheet.has_any("expired", statuses) or any(day <= episode.last for day in deaths),
        "comorbidity": bool(episode.comorbidities),
        "multiple_comorbidities": len(episode.factors) > sheet["max_risk_factors"],
    }


def metrics(sheet, episode):
    lines = [(claim, line) for claim in episode.person.claims for line in claim.lines]
    visits = [
        x for claim, x in lines if claim.type == "professional" and sheet.has("follow_up_visit", "hcpcs", x.hcpcs)
    ]
    found = {
        "has_follow_up_visit": any(window(episode, line) == "post_trigger" for line in visits),
        "has_controller_medication": None,
        "has_repeat_exacerbation": any(each.is_included and each.claim in episode.repeats for each in episode.lines),
        "has_inpatient_trigger": episode.claim.type == "inpatient",
        "has_smoking_cessation": sheet.has_any("smoking_cessation", codes_in(episode, "episode")),
        "has_chest_xray": None,
        "has_early_follow_up_visit": any(
            1 <= line.first - episode.trigger_last <= sheet["early_follow_up_days"] for line in visits
        ),
    }
    if sheet.condition == "asthma":
        earliest = episode.first - sheet["controller_lookback_days"]
        fills = [("ndc", line.ndc) for _, line in lines if earliest <= line.first <= episode.last]
        found["has_controller_medication"] = sheet.has_any("controller_medication", fills)
        found["has_chest_xray"] = sheet.has_any("chest_xray", codes_in(episode, "trigger"))
    return found
