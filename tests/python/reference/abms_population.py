"""Inclusion and exclusions (section 1), strata (section 4) and condition categories (section 6)."""

from reference.abms_input import days_in, starts_in
from reference.abms_seeds import any_listed
from reference.mips_input import days
from reference.mips_seeds import seed, seed_by


def age_on(person, day):
    return day.year - person.born.year - ((day.month, day.day) < (person.born.month, person.born.day))


def stratum(age):
    return "5-12" if age <= 12 else "13-50" if age <= 50 else "51+"


def is_identified(person, before):
    items = [item for item in person.items if starts_in(item, before)]
    dates = [item.first for item in items if any_listed("asthma_diagnosis", item.diagnoses)]
    is_treated = any(item.paid > 0 and any_listed("cohort_medication", item.codes) for item in items)
    return is_treated and bool(dates) and (max(dates) - min(dates)).days >= 60


def enrolled_days(person, year):
    covered = {"medical_benefit_flag": set(), "pharmacy_benefit_flag": set()}
    for span in person.spans:
        first, last = span["enrollment_start_date"], span["enrollment_end_date"] or year.last
        for flag in covered:
            if span.get(flag, 1):
                covered[flag] |= days(max(first, year.first), min(last, year.last))
    return len(set.intersection(*covered.values()))


def steroid_days(person, year):
    return sum(fill.supply for fill in person.fills if starts_in(fill, year) and any_listed("oral_steroid", fill.codes))


def asthma_stays(person, year):
    stays = [stay for stay in person.stays if stay.setting == "inpatient" and stay.paid > 0 and starts_in(stay, year)]
    return sum(any_listed("asthma_diagnosis", stay.diagnoses[:1]) for stay in stays)


def exclusions(person, *years):
    checks = {
        "age": person.age < 5,
        "enrolment": any(enrolled_days(person, year) < 320 for year in years),
        "oral_steroids": any(steroid_days(person, year) >= 180 for year in years),
        "asthma_hospitalizations": any(asthma_stays(person, year) >= 3 for year in years),
    }
    items = [item for item in person.lines + person.stays if any(days_in(item, year) for year in years)]
    codes = {code for item in items for code in item.diagnoses + item.codes}
    for rule in seed("abms_exclusions"):
        lists = [name.removeprefix("abms_") for name in (rule["list_name"], rule["also_needs_list"]) if name]
        is_old_enough = person.age >= int(rule["min_age"] or 0)
        checks[rule["exclusion"]] = is_old_enough and all(any_listed(name, codes) for name in lists)
    return {name for name, applies in checks.items() if applies}


def categories(code, age):
    key = ("model_version", "code_system", "code")
    if any(age <= int(edit["max_age"]) for edit in seed_by("hcc_edits", *key)["v12", *code]):
        return set()
    return {row["condition_category"] for row in seed_by("hcc_diagnosis_map", *key)["v12", *code]}


def hccs(person, before):
    codes = [code for line in person.lines if starts_in(line, before) for code in line.diagnoses]
    codes += [stay.diagnoses[0] for stay in person.stays if starts_in(stay, before)]
    found = {category for code in codes for category in categories(code, person.age)}
    hierarchy = seed_by("hcc_hierarchy", "model_version")["v12",]
    found -= {row["dropped_category"] for row in hierarchy if row["condition_category"] in found}
    return {f"hcc_{category}" for category in found}
