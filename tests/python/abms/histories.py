"""The vocabulary of the ABMS scenarios. 2006 identifies and 2007 measures, as in section 3's examples.

A day is an ISO date, or a number of days from 1 January 2007. Unless a case says otherwise a line is
paid $100 and a fill $1 a day, so those are the derived prices too.
"""

from datetime import date, timedelta

from support import claims

START = date(2007, 1, 1)
ASTHMA, BRONCHITIS, UNRELATED = "49390", "4660", "7242"
ICD_10 = {"diagnosis_code_type": "icd-10-cm", "procedure_code_type": "icd-10-pcs"}

ALBUTEROL, ORAL_ALBUTEROL, MONTELUKAST = "00173068220", "00378025501", "00006171131"
INHALED_FLUTICASONE, NASAL_FLUTICASONE, FLUTICASONE_CREAM = "00173060002", "00054327099", "00168033215"
PREDNISONE, METHYLPREDNISOLONE, LORATADINE = "00054001720", "00009002001", "00113061239"
AMOXICILLIN, AZITHROMYCIN, DOXYCYCLINE = "00093226301", "21695044430", "00069097065"
OMEPRAZOLE, LISINOPRIL = "00093529456", "00006001954"
# Members of listed classes that the tables do not name.
ZILEUTON, MEPOLIZUMAB, UMECLIDINIUM, OLODATEROL = "10122090112", "00173088101", "00173087310", "00597019261"
DEXLANSOPRAZOLE, NASAL_CICLESONIDE, ORAL_GLYCOPYRROLATE = "64764017130", "63402070101", "00143125001"


def on(day):
    if isinstance(day, str):
        return date.fromisoformat(day)
    return START + timedelta(day) if isinstance(day, int) else day


def line(hcpcs=None, paid=100, revenue=None, **columns):
    """The allowed amount differs, so a line paid nothing is within a deductible."""
    return claims.line(hcpcs, round(paid + 25, 2), revenue, paid_amount=paid, **columns)


def service(day, hcpcs, diagnoses=UNRELATED, paid=100, **columns):
    return claims.professional(on(day), diagnoses, line(hcpcs, paid), **columns)


def visit(day, diagnoses=ASTHMA, paid=100, **columns):
    return service(day, "99213", diagnoses, paid, **columns)


def facility(day, diagnoses=UNRELATED, hcpcs=None, revenue="0510", paid=100, **columns):
    return claims.outpatient(on(day), diagnoses, line(hcpcs, paid, revenue), **columns)


def stay(first, last, diagnoses=ASTHMA, paid=5000, drg="202", **columns):
    return claims.inpatient(on(first), on(last), diagnoses, line(None, paid, "0120"), drg=drg, **columns)


def fill(day, ndc=ALBUTEROL, days=30, paid=None, **columns):
    paid = days if paid is None else paid
    return claims.fill(on(day), ndc, round(paid + 25, 2), paid_amount=paid, days_supply=days, **columns)


def dose(day, hcpcs, units, paid, allowed=None, **columns):
    """An administered drug. Its allowed amount is its payment unless given."""
    billed = claims.line(hcpcs, allowed or paid, paid_amount=paid, service_unit_quantity=units)
    return claims.professional(on(day), UNRELATED, billed, **columns)


def free(records):
    """The same care with nothing allowed or paid."""
    zeros = {"allowed_amount": 0, "paid_amount": 0}
    return [claims.Record(table, [row | zeros for row in rows]) for table, rows in records]


def discharged(first, last, status, *details, **columns):
    """A stay at another hospital than the usual one, which ends with this discharge status."""
    return stay(first, last, *details, discharge_disposition_code=status, billing_npi="1900000001", **columns)


def enrolled(first="2000-01-01", last=None, **columns):
    return claims.enrolment(on(first), on(last), **columns)


def aged(years, **columns):
    """Has this birthday on the first day of the identification year."""
    return enrolled(birth_date=date(2006 - years, 1, 1), **columns)


def almost(years, **columns):
    """Has this birthday a day later."""
    return enrolled(birth_date=date(2006 - years, 1, 2), **columns)


DIAGNOSED = visit("2006-03-01") + visit("2006-06-01")
TREATED = fill("2006-03-01")
# Meets the inclusion criteria, and costs nothing.
IDENTIFIED = DIAGNOSED + TREATED
