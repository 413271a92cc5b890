"""Related care (section 2), as the rule that decides each line, fill and stay."""

from reference.abms_seeds import any_listed
from reference.abms_stays import place_lines

LONGEST_COURSES = {"antibiotic": 20, "proton_pump_inhibitor": 92, "intranasal_steroid": 92, "steroid": 92}


def course_rules(person):
    """By the key of each item that is part of a course."""
    rules = {}
    for name, longest in LONGEST_COURSES.items():
        items, courses = [i for i in person.lines + person.fills if any_listed(f"course_{name}", i.codes)], []
        for item in sorted((item for item in items if item.happened), key=lambda item: item.first):
            if not courses or (item.first - max(other.last for other in courses[-1])).days - 1 > 7:
                courses.append([])
            courses[-1].append(item)
        for course in courses:
            is_short = (max(item.last for item in course) - course[0].first).days + 1 <= longest
            rules |= {item.key: f"short_course_{name}" if is_short else "course_too_long" for item in course}
    return rules


def rule_of(item, courses):
    if not item.happened:
        return "no_positive_payment"
    in_unrelated_stay = item.stay and not item.stay.is_related
    if any_listed("related_diagnosis", item.leading_diagnoses if in_unrelated_stay else item.diagnoses):
        return "related_diagnosis"
    if item.stay:
        return "unrelated_in_hospital" if in_unrelated_stay else "related_stay"
    for name in ("related_procedure", "related_medication"):
        if any_listed(name, item.codes):
            return name
    if any_listed("epinephrine", item.codes):
        return "epinephrine_for_anaphylaxis" if any_listed("anaphylaxis", item.diagnoses) else "related_procedure"
    return courses.get(item.key, "unrelated")


def add_relatedness(person, year):
    for stay in person.stays:
        stay.is_related = any_listed("related_stay_diagnosis", stay.primary_diagnoses)
    place_lines(person, year)
    courses = course_rules(person)
    for item in person.lines + person.fills:
        item.rule = rule_of(item, courses)
        item.is_related = item.rule.startswith(("related_", "short_course_"))
