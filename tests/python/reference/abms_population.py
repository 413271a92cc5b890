"""Inclusion and exclusions (section 1), strata (section 4) and condition categories (section 6)."""

from reference.abms_input import days_in, starts_in
from reference.abms_seeds import any_listed
from reference.mips_hccs import ranked_categories
from reference.mips_input import days
from reference.mips_seeds import seed


def age_on(person, day):
    return day.year - person.born.year - ((day.month, day.day) < (person.born.month, person.born.day))


def stratum(age):
    return "5-12" if age <= 12 else "13-50" if age <= 50 else "51+"


def is_identified(person, before):
    items = [item for item in person.items if starts_in(item, before)]
    dates = [item.first for item in items if any_listed("asthma_diagnosis", item.diagnoses)]
    is_treated = any(item.happened and any_listed("cohort_medication", item.codes) for item in items)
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
    fills = [fill for fill in person.fills if fill.happened and starts_in(fill, year)]
    return sum(fill.supply or 0 for fill in fills if any_listed("oral_steroid", fill.codes))


def asthma_stays(person, year):
    stays = [stay for stay in person.stays if stay.setting == "inpatient" and stay.happened and starts_in(stay, year)]
    return sum(any_listed("asthma_diagnosis", stay.primary_diagnoses) for stay in stays)


def exclusions(person, *years):
    checks = {
        "age": person.age < 5,
        "enrolment": any(enrolled_days(person, year) < 320 for year in years),
        "oral_steroids": any(steroid_days(person, year) >= 180 for year in years),
        "asthma_hospitalizations": any(asthma_stays(person, year) >= 3 for year in years),
    }
    items = [item for item in person.lines + person.legs if any(days_in(item, year) for year in years)]
    codes = {code for item in items for code in item.diagnoses + item.codes}
    for rule in seed("abms_exclusions"):
        lists = [name.removeprefix("abms_") for name in (rule["list_name"], rule["also_needs_list"]) if name]
        is_old_enough = person.age >= int(rule["min_age"] or 0)
        checks[rule["exclusion"]] = is_old_enough and all(any_listed(name, codes) for name in lists)
    return {name for name, applies in checks.items() if applies}


def hccs(person, before):
    codes = [code for line in person.lines if starts_in(line, before) for code in line.diagnoses]
    codes += [leg.diagnoses[0] for leg in person.legs if starts_in(leg, before)]
    found = ranked_categories("v12", codes, person.age, "male" if person.is_male else "female")
    return {f"hcc_{category}" for category in found}
