"""Invented Medicare histories for measurement year 2023, in no format."""

from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from itertools import count
from random import Random
from typing import NamedTuple

from mips.histories import ALBUTEROL, ASTHMA, COPD, LISINOPRIL, PREDNISONE

FIRST_DAY, LAST_DAY = date(2021, 1, 1), date(2023, 12, 31)
GIVEN_NAME, SURNAME, STREET, TOWN = "Zebulonia", "Quillfeather", "Marrowgate", "Thistlewick"
MBI_CHANGES = date(2022, 8, 1), date(2023, 5, 1)
ZERO = Decimal("0.00")
CLAIM_TYPES = {
    "carrier": "71",
    "dme": "82",
    "outpatient": "40",
    "inpatient": "60",
    "irf": "60",
    "snf": "20",
    "hha": "10",
}
BILL_TYPES = {"outpatient": "13", "inpatient": "11", "irf": "11", "snf": "21", "hha": "32"}
# A rehabilitation hospital is known only by its number, 3025 to 3099.
CCNS = {"outpatient": "050112", "inpatient": "050112", "irf": "053031", "snf": "055204", "hha": "057118"}
ORIGINAL, CANCELLATION, ADJUSTMENT = "0", "1", "2"
HYPERTENSION, DIABETES, HEART_FAILURE, CYSTIC_FIBROSIS = "I10", "E1122", "I5022", "E840"


class Clinician(NamedTuple):
    tin: str
    npi: str
    specialty: str


GROUPS = [
    [Clinician(f"0{group}4821937", f"1{group}0300412{n}", specialty) for n, specialty in enumerate(specialties)]
    for group, specialties in enumerate([("08", "11", "50"), ("29", "29", "97"), ("11", "03", "08")], 1)
]
HOSPITALIST = Clinician("946120385", "1730041290", "C6")
CARDIOLOGIST = Clinician("953318204", "1830041291", "06")
SUPPLIER_TIN, SUPPLIER_NPI, PHARMACY_NPI = "592204817", "1930041292", "1630041293"


@dataclass
class Line:
    hcpcs: str | None
    allowed: Decimal = ZERO  # a stay's lines have only charges
    paid: Decimal = ZERO
    charge: Decimal = ZERO
    revenue: str | None = None
    diagnosis: str | None = None
    clinician: Clinician | None = None
    denied: bool = False


@dataclass
class Claim:
    kind: str
    first: date
    last: date
    diagnoses: list
    lines: list
    place: str = "11"
    admitted: date | None = None
    status: str = "01"
    drg: str | None = None
    procedure: str | None = None
    qualifying_stay: tuple = (None, None)
    stay_payment: Decimal = ZERO
    deductible: Decimal = ZERO
    stay_coinsurance: Decimal = ZERO
    per_diem: Decimal = ZERO
    primary_payer: str | None = None  # A is an employer's plan. M and N mean that Medicare is primary
    denied: bool = False
    change: str | None = None  # adjusted or cancelled
    number: int = 0

    @property
    def is_institutional(self):
        return self.kind in BILL_TYPES

    @property
    def is_stay(self):
        return self.admitted is not None

    @property
    def paid(self):
        return self.stay_payment + sum(line.paid for line in self.lines)

    @property
    def coinsurance(self):
        return self.stay_coinsurance + sum(line.allowed - line.paid for line in self.lines if line.paid)

    @property
    def charge(self):
        return sum(line.charge for line in self.lines)

    @property
    def days(self):
        return (self.last - self.first).days + (self.status == "30")

    @property
    def discharged(self):
        return self.last if self.is_stay and self.status != "30" else None

    @property
    def facility_npi(self):
        return f"1500{CCNS[self.kind]}"

    @property
    def billed_lines(self):
        """A facility's bill ends in a line for its total charge."""
        return self.lines + [Line(None, charge=self.charge, revenue="0001")] * self.is_institutional

    def overbilled(self):
        """What an adjustment corrects: a stay's last day and payment, or else a line too many."""
        if self.is_stay:
            return replace(self, last=self.last + timedelta(self.number % 2), stay_payment=self.stay_payment + 900)
        return replace(self, lines=[*self.lines, replace(self.lines[0], hcpcs="94060")])


@dataclass
class Fill:
    last: date
    ndc: str
    cost: Decimal
    prescriber: str
    change: str | None = None
    number: int = 0

    @property
    def copay(self):
        return min(self.cost, Decimal("10.35"))

    def overbilled(self):
        return replace(self, cost=self.cost + 40)


class Version(NamedTuple):
    id: str
    type: str
    processed: date
    claim: Claim | Fill


def versions(claim):
    """What Medicare processed, in order. An adjustment stands in place of its original."""
    processed = claim.last + timedelta(8 + claim.number % 20)
    changed = min(processed + timedelta(100), date(2024, 3, 10))
    first = claim.overbilled() if claim.change == "adjusted" else claim
    found = [Version(f"{claim.number}7", ORIGINAL, processed, first)]
    if claim.change:
        kind = ADJUSTMENT if claim.change == "adjusted" else CANCELLATION
        found.append(Version(f"{claim.number}3", kind, changed, claim))
    return found


def standing(claims):
    return [versions(claim)[-1] for claim in claims if claim.change != "cancelled"]


def frequency(version):
    if version.type != ORIGINAL:
        return "7" if version.type == ADJUSTMENT else "8"
    claim = version.claim
    if claim.kind == "snf":
        return "2" if claim.status == "30" else "4"
    return "9" if claim.kind == "hha" else "1"


@dataclass
class Person:
    number: int
    born: date
    sex: str  # 1 male, 2 female
    is_dual: bool
    is_disabled: bool
    entitled: date = date(2019, 3, 1)
    part_d_from: date | None = date(2019, 3, 1)
    part_c: tuple | None = None
    died: date | None = None
    mbi_changes: tuple = ()
    claims: list = field(default_factory=list)
    fills: list = field(default_factory=list)

    @property
    def id(self):
        return str(481200000 + self.number)

    @property
    def covered_to(self):
        return self.died and month_end(self.died)

    @property
    def status(self):
        return "20" if self.is_disabled else "10"

    def mbi(self, day=date.max):
        changes = sum(change <= day for change in self.mbi_changes)
        return f"{'529'[changes]}EG{self.number // 100}TE5MK{self.number % 100:02}"

    def has_part_c(self, day):
        return bool(self.part_c) and self.part_c[0] <= day <= self.part_c[1]

    def has_part_d(self, day):
        return bool(self.part_d_from) and self.part_d_from <= day


def month_end(day):
    return (day.replace(day=28) + timedelta(4)).replace(day=1) - timedelta(1)


def dollars(random, typical):
    """In steps of five cents, so that Medicare's 80% is exact."""
    return round(typical * random.uniform(18, 22)) * Decimal("0.05")


def priced(random, hcpcs, typical, share="0.8", **details):
    allowed = dollars(random, typical)
    return Line(hcpcs, allowed, round(allowed * Decimal(share), 2), allowed * random.randint(2, 5), **details)


def carrier(random, day, clinician, diagnoses, *services, **details):
    """A service is a code, its typical price, and the position of its diagnosis."""
    lines = [priced(random, code, price, diagnosis=diagnoses[n], clinician=clinician) for code, price, n in services]
    return Claim("carrier", day, day, diagnoses, lines, **details)


def facility(random, kind, first, last, diagnoses, *services, share="0.8"):
    lines = [priced(random, code, price, share, revenue=revenue) for revenue, code, price in services]
    return Claim(kind, first, last, diagnoses, lines)


def stay(random, kind, first, days, diagnoses, payment, revenues, **details):
    lines = [Line(None, charge=dollars(random, payment), revenue=revenue) for revenue in revenues.split()]
    details = {"admitted": first, "stay_payment": dollars(random, payment)} | details
    return Claim(kind, first, first + timedelta(days), diagnoses, lines, **details)


def office_care(random, start, group, condition):
    """Visits for some months from `start`, or for good."""
    usual, comorbid = random.choice(group), random.sample([HYPERTENSION, DIABETES, HEART_FAILURE, "G4733", "E785"], 2)
    yield carrier(random, start - timedelta(40), CARDIOLOGIST, comorbid, ("99214", 128, 0), ("93000", 15, 1))
    day = start
    for _ in range(random.choice([2, 2, 3, 12, 12])):
        diagnoses = random.sample([condition, *comorbid], 3)
        own = diagnoses.index(condition)
        extras = random.sample([("94010", 28, own), ("71046", 34, own), ("36415", 9, own - 1)], random.randint(0, 2))
        clinician = usual if random.random() < 0.7 else random.choice(group)
        visit = carrier(random, day, clinician, diagnoses, (random.choice(["99213", "99214"]), 110, own), *extras)
        if extras and random.random() < 0.2:
            visit.lines[-1] = replace(visit.lines[-1], paid=ZERO, denied=True)
        if day.month == 1:  # within the deductible
            visit.lines[0].paid = ZERO
        visit.primary_payer = random.choice([None] * 8 + ["M", "N"])
        yield visit
        day += timedelta(random.randint(35, 150))


def equipment(random, day, condition):
    """Oxygen counts whatever its diagnosis, and a ventilator only with one."""
    for hcpcs, price in random.sample([("E1390", 85), ("E0570", 12), ("E0466", 1050)], 2):
        day += timedelta(9)
        yield Claim("dme", day, day, [condition], [priced(random, hcpcs, price, diagnosis=condition)], place="12")


def outpatient_care(random, day, condition):
    tests = ("0460", "94060", 270), ("0320", "73560", 85)
    yield facility(random, "outpatient", day, day, [condition, HYPERTENSION], *tests)
    day += timedelta(25)
    emergency = ("0450", "99284", 380), ("0324", "71046", 85), ("0410", "94640", 190)
    yield facility(random, "outpatient", day, day, [condition, "R0602"], *emergency)
    yield carrier(random, day, HOSPITALIST._replace(specialty="93"), [condition], ("99284", 120, 0), place="23")


def hospital_care(random, day, after):
    """A stay for COPD, and the care that follows it."""
    deductible = Decimal({2021: "1484.00", 2022: "1556.00"}.get(day.year, "1600.00"))
    details = {"drg": "190", "deductible": deductible, "per_diem": dollars(random, 22), "procedure": "5A09357"}
    details["status"] = {"snf": "03", "irf": "62", "hha": "06"}[after]
    diagnoses = ["J441", "J9601", HEART_FAILURE]
    acute = stay(random, "inpatient", day, 4, diagnoses, 7400, "0120 0250 0410", **details)
    yield acute
    yield carrier(random, day + timedelta(1), HOSPITALIST, ["J441"], ("99232", 79, 0), place="21")
    day = acute.last
    if after == "irf":
        yield stay(random, "irf", day, 12, ["G7281", COPD], 19000, "0118 0420", drg="945")
    elif after == "hha":
        visits = ("0551", "G0299", 1100), ("0421", "G0151", 850)
        yield facility(random, "hha", day + timedelta(2), day + timedelta(31), ["J441"], *visits, share="1")
    else:
        shared = {"admitted": day, "qualifying_stay": (acute.first, day)}
        yield stay(random, "snf", day, 19, ["J441"], 11000, "0120 0420", status="30", **shared)
        shared["stay_coinsurance"] = Decimal("3000.00")
        yield stay(random, "snf", day + timedelta(20), 15, ["J441"], 5200, "0120 0420", **shared)


def denials(random, day, clinician, condition):
    """Each would exclude the episode if it were read as paid."""
    visit = carrier(random, day, clinician, [condition, CYSTIC_FIBROSIS], ("99215", 180, 0))
    test = facility(random, "outpatient", day, day, [condition, CYSTIC_FIBROSIS], ("0460", "94060", 270))
    yield replace(visit, denied=True, lines=[replace(visit.lines[0], paid=ZERO)])
    yield replace(test, denied=True, lines=[replace(test.lines[0], allowed=ZERO, paid=ZERO)])


def quiet_days(random, start, count):
    """Days for unrelated care, away from the busy year, so that no month looks missing."""
    days = (FIRST_DAY + timedelta(n) for n in random.sample(range(3 * 365), count))
    return [day for day in days if not start <= day <= start + timedelta(365)]


def care(random, n, start, group):
    condition = COPD if n % 3 else ASTHMA
    for day in quiet_days(random, start, 5):
        yield carrier(random, day, CARDIOLOGIST, [HYPERTENSION], ("99213", 90, 0))
    for day in quiet_days(random, start, 2):
        yield facility(random, "outpatient", day, day, ["E785"], ("0301", "80061", 14), share="1")
    yield from office_care(random, start, group, condition)

    def some_day():
        return start + timedelta(random.randint(60, 320))

    if n % 4 == 0:
        yield from equipment(random, some_day(), condition)
    if n % 3 == 1:
        yield from outpatient_care(random, some_day(), condition)
    if n % 5 == 2:
        yield from hospital_care(random, some_day(), ["snf", "irf", "hha", "snf"][n % 4])
    if n % 10 == 3:
        yield from denials(random, some_day(), group[0], condition)
    if n % 30 == 5:
        yield carrier(random, some_day(), CARDIOLOGIST, [HYPERTENSION], ("99213", 90, 0), primary_payer="A")
    if n % 30 == 20:
        day = some_day()
        yield replace(facility(random, "outpatient", day, day, ["M1711"], ("0320", "73560", 85)), primary_payer="A")


def fills(random, start, group):
    """A group's last clinician never prescribes."""
    for day in quiet_days(random, start, 6):
        yield Fill(day, LISINOPRIL, dollars(random, 12), CARDIOLOGIST.npi)
    for days in random.sample(range(400), 3):
        ndc, price = random.choice([(ALBUTEROL, 62), (ALBUTEROL, 62), (PREDNISONE, 7)])
        yield Fill(start + timedelta(days), ndc, dollars(random, price), random.choice(group[:-1]).npi)


def person(random, n, numbers):
    is_disabled = n % 9 == 0
    born = date(1966 if is_disabled else 1953, 1, 1) - timedelta(random.randint(0, 6500))
    who = Person(n, born, random.choice("12"), is_dual=n % 4 == 1, is_disabled=is_disabled)
    start = date(2021, 3, 1) if n % 6 == 0 else date(2022, 1, 10)
    start += timedelta(random.randint(0, 280))
    if n % 7 == 3:
        who.part_d_from = None if n % 2 else date(2023, 1, 1)
    if n % 25 == 4:
        who.part_c = date(2023, 1, 1), date(2023, 3, 31)
    if n % 50 == 8:
        who.entitled = who.part_d_from = start.replace(day=1)
    if n % 50 == 11:
        who.died = start + timedelta(350)
    if n % 10 == 7:
        who.mbi_changes = MBI_CHANGES[: 1 + n // 10 % 2]

    group, end = random.choice(GROUPS), who.died or LAST_DAY
    for claim in care(random, n, start, group):
        if who.entitled <= claim.first and claim.last <= end and not who.has_part_c(claim.first):
            who.claims.append(claim)
    who.fills = [fill for fill in fills(random, start, group) if who.has_part_d(fill.last) and fill.last <= end]
    for claim in who.claims + who.fills:
        claim.number = next(numbers)
        if not getattr(claim, "denied", False):
            claim.change = random.choices([None, "adjusted", "cancelled"], [80, 15, 5])[0]
    return who


def histories():
    random, numbers = Random(14), count(310_000_000_000)
    return [person(random, n, numbers) for n in range(150)]
