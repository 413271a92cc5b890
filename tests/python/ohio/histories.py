"""The vocabulary of the Ohio scenarios. A day is a date, or a number of days from START."""

from datetime import date, timedelta

import pytest
from support import claims
from support.claims import Claims

# A plain episode is an emergency visit on day 0, and runs to day 30.
START = date(2023, 3, 1)
FFS, PLAN = "Ohio Medicaid", "Plan A"
MANAGED = {"payer": PLAN, "managed_care_flag": 1}
ASTHMA, COPD, WHEEZING, COLD, UNRELATED = "J45901", "J441", "R062", "J069", "M545"
SPIROMETRY, BLOOD_COUNT, AMBULANCE, OFFICE_VISIT = "94010", "85025", "A0427", "99213"
ALBUTEROL, LISINOPRIL = "00173068220", "00006001954"
INHALED_STEROID, NASAL_STEROID = "00173060002", "00054327099"
ASTHMA_DRG, HIP_DRG = "141", "301"
HOME, TRANSFER, INTERIM = "01", "02", "30"
HOSPITAL = {"provider_type": "01", "state": "OH"}


def medicaid_claims():
    """Everyone is 30 on day 0, an age with no asthma risk factor."""
    people = Claims(birth_date=date(1993, 1, 1), payer=FFS, payer_type="medicaid", aid_category="1A")
    people.add_provider("H1", provider_name="First Hospital", drg_base_rate=4000, **HOSPITAL)
    people.add_provider("H2", provider_name="Second Hospital", drg_base_rate=10000, **HOSPITAL)
    people.add_provider("no_rate", **HOSPITAL)
    people.add_provider("clinic", provider_type="50", state="OH")
    people.add_provider("untyped", state="OH")
    people.add_provider("kentucky", provider_type="01", state="KY")
    people.add_provider("D1", provider_name="Dr One", provider_type="20", state="KY")
    return people


def on(day):
    if isinstance(day, str):
        return date.fromisoformat(day)
    return START + timedelta(day) if isinstance(day, int) else day


def line(first=None, last=None, hcpcs=None, amount=100, revenue=None, **columns):
    """Paid is 80% of allowed."""
    dates = {"claim_line_start_date": on(first), "claim_line_end_date": on(first if last is None else last)}
    return claims.line(hcpcs, amount, revenue, paid_amount=round(amount * 0.8, 2), **dates | columns)


def first_day(lines):
    return min(each["claim_line_start_date"] for each in lines)


def outpatient(diagnoses, *lines, pap="H1", status=HOME, **columns):
    columns = {"payer": FFS, "billing_provider_id": pap, "discharge_disposition_code": status} | columns
    return claims.outpatient(first_day(lines), diagnoses, *lines, **columns)


def professional(diagnoses, *lines, **columns):
    return claims.professional(first_day(lines), diagnoses, *lines, **{"payer": FFS} | columns)


def emergency(first=0, last=None, diagnoses=ASTHMA, amount=500, revenue="0450", **columns):
    return outpatient(diagnoses, line(first, last, "99284", amount, revenue), **columns)


def service(first, hcpcs=BLOOD_COUNT, diagnoses=UNRELATED, last=None, amount=100, **columns):
    return professional(diagnoses, line(first, last, hcpcs, amount), **columns)


def diagnosed(day, diagnoses, **columns):
    """A claim that costs nothing, with the diagnoses in secondary positions."""
    return service(day, diagnoses=f"{UNRELATED} {diagnoses}", amount=0, **columns)


def stay(first, last, diagnoses=ASTHMA, status=HOME, drg=ASTHMA_DRG, pap="H1", lines=(), admitted=None, **columns):
    """A header-paid claim with a base payment of 3,000 and a line of 3,500."""
    header = {"payer": FFS, "billing_provider_id": pap, "discharge_disposition_code": status}
    header |= {"drg_code_type": "apr-drg", "drg_severity": 2, "drg_payment_flag": 1, "drg_base_amount": 3000}
    header["admission_date"] = on(first if admitted is None else admitted)
    lines = lines or [line(amount=3500, revenue="0120")]
    return claims.inpatient(on(first), on(last), diagnoses, *lines, drg=drg, **header | columns)


def other_stay(first, last, status=HOME, **columns):
    """A stay that is no potential trigger."""
    return stay(first, last, UNRELATED, status, **columns)


def detail_paid(first, last, diagnoses=ASTHMA, status=HOME, **columns):
    columns = {"drg": None, "drg_severity": None, "drg_base_amount": None, "drg_payment_flag": 0} | columns
    return stay(first, last, diagnoses, status, **columns)


def nursing_home(first, last, diagnoses=UNRELATED, bill_type="211", **columns):
    return outpatient(diagnoses, line(first, last, revenue="0120"), bill_type=bill_type, **columns)


def fill(day, ndc=ALBUTEROL, amount=100, **columns):
    return claims.fill(on(day), ndc, amount, **{"payer": FFS, "paid_amount": round(amount * 0.8, 2)} | columns)


def enrolled(first=-5000, last=None, **columns):
    return claims.enrolment(on(first), on(last), **columns)


def enrolled_except(first, last, **columns):
    """Ordinary enrolment, but with these columns from day `first` to day `last`."""
    return enrolled(last=first - 1) + enrolled(first, last, **columns) + enrolled(last + 1)


def commercial(first=-5000, last=None):
    return enrolled(first, last, payer="Acme", payer_type="commercial", aid_category=None)


def aged(years):
    """The birthday is day 0."""
    return enrolled(birth_date=START.replace(year=START.year - years))


def covered(first, last, coverage_type="MEDICAL"):
    return claims.other_coverage(on(first), on(last), coverage_type=coverage_type)


def copd_patient(age=50, **columns):
    """A plain COPD episode, by default at an age with no risk factor."""
    return emergency(diagnoses=COPD, **columns) + aged(age)


def joined(histories):
    return [record for history in histories for record in history]


def add_cases(people, *tables, base=()):
    """A table maps a person's name to their history and what is expected of it."""
    for table in tables:
        for name, (history, _) in table.items():
            people.add(name, [*base, *history])


def each_case(table):
    cases = [(name, expected) for name, (_, expected) in table.items()]
    return pytest.mark.parametrize(("person", "expected"), cases, ids=list(table))
