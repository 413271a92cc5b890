"""The exclusions that enrolment decides (4.6), as the reasons for each."""

DUAL_STATUSES = ("01", "02", "03", "04", "05", "06", "08")


def merged(spans):
    runs = []
    for first, last in sorted((span.first, span.last) for span in spans):
        if runs and first <= runs[-1][1] + 1:
            runs[-1][1] = max(runs[-1][1], last)
        else:
            runs.append([first, last])
    return runs


def runs_by(name, spans):
    """Triples of a plan or payer, a first day and a last."""
    values = {getattr(span, name) for span in spans} - {None}
    return [(value, *run) for value in values for run in merged(s for s in spans if getattr(s, name) == value)]


def share_a_day(*spans):
    return max(span.first for span in spans) <= min(span.last for span in spans)


def changes_of_payer(episode, medicaid):
    def is_in(day):
        return episode.first <= day <= episode.last

    if any(span.plan and share_a_day(span, episode) for span in medicaid):
        return {"plan": any(is_in(first) or is_in(last) for _, first, last in runs_by("plan", medicaid))}
    runs = runs_by("payer", [span for span in medicaid if span.is_medical and not span.plan])

    def has_another(payer, start, end):
        return any(other != payer and first <= end and last >= start for other, first, last in runs)

    return {
        "payer_starts": any(is_in(first) and has_another(p, episode.first - 1, episode.last) for p, first, _ in runs),
        "payer_ends": any(is_in(last) and has_another(p, episode.first, episode.last + 1) for p, _, last in runs),
    }


def reasons(sheet, episode):
    """For each exclusion, the names of the rules that raise it."""
    medicaid = [span for span in episode.person.spans if span.is_medicaid]
    during = [span for span in episode.person.spans if share_a_day(span, episode)]
    others = [span for span in during if not span.is_medicaid]
    beside_medicaid = [span for span in others if any(share_a_day(span, each, episode) for each in medicaid)]
    medical = [span for span in medicaid if span.is_medical]
    full = merged(span for span in medical if sheet.has("full_medicaid", "aid_category", span.aid_category))
    coverages = [("coverage_type", span.type) for span in episode.person.other_coverage if share_a_day(span, episode)]
    rules = {
        "inconsistent_enrollment": {
            "gap": not any(first <= episode.first and last >= episode.last for first, last in full)
        },
        "multiple_payers": changes_of_payer(episode, medicaid),
        "third_party_liability": {
            "other_coverage": sheet.has_any("tpl_coverage", coverages),
            "commercial_span": any("commercial" in span.types and span.is_medical for span in beside_medicaid),
        },
        "dual_eligibility": {
            "aid_category": any(sheet.has("dual_aid_category", "aid_category", span.aid_category) for span in during),
            "dual_type": any({"medicare", "medicaid"} <= span.types for span in during),
            "dual_status": any(span.dual_status in DUAL_STATUSES for span in during),
            "medicare_span": any("medicare" in span.types and span.has_part for span in beside_medicaid),
        },
    }
    return {exclusion: {name for name, applies in each.items() if applies} for exclusion, each in rules.items()}
