"""Seeded random histories of the period and the baseline year, with their days crowded onto the DBR's boundaries."""

from random import Random

from ohio import histories as h

PEOPLE = 2000
BASELINE_SHARE = 0.5
PAPS = [f"R{number}" for number in range(11)]
DEAR_PAP = PAPS[0]  # its risk shares lift break-even well clear of the limit
# Days from the trigger's first day, and from its last.
BEFORE = [-367, -366, -365, -364, -91, -90, -89, -31, -30, -29, -2, -1, 0]
AFTER = [0, 0, 1, 1, 2, 3, 6, 7, 8, 15, 27, 28, 29, 30, 30, 31, 31, 32, 35]
AGES = [1, 2, 9, 10, 17, 18, 64, 65, *[19, 30, 34, 35, 39, 40, 44, 45, 49, 50, 54, 55, 59, 60] * 3]
RISKS = "Z880 J9811 I480 P599 E119 I739 D649 I340 K219 S93401A I509 I160 E785 T391X1A J860 J189 I2720 J9600 N184"
RISKS += " F1110 I8390 B370 E669 D72829"
# Pneumonia, heart failure and anemia come with a dear service, so that some factors pass their test.
DEAR_RISKS = ["J189", "I509", "D649"]
COMORBIDITIES = "J479 C50911 C50911 Z5111 Z5111 E840 N186 B20 G35 J8410 Z9981 G8220 G931 G0490 D571 J80 Z940"
SERVICES = [*[h.OFFICE_VISIT, h.BLOOD_COUNT] * 8, *[h.SPIROMETRY, h.AMBULANCE, "99406", "71046"] * 3]
SERVICES += ["31500", "E1390", "96413"]
STATUSES = [*[h.HOME, h.TRANSFER, h.INTERIM] * 8, None, None, "10", "62", "03", "07", "20"]
CHANGES = [{}, {}, {"aid_category": "7B"}, {"aid_category": "41"}, {"managed_care_plan": "Plan B"}]
CHANGES += [{"payer": "Plan C"}, {"payer": "Plan C"}, {"dual_status_code": "02"}, {"dual_status_code": "00"}]
CHANGES += [{"payer": "Plan C"}, {"payer": "OHIO MEDICAID, INC."}, {"payer": None}, {"payer_type": None}]
CHANGES += [{"payer_type": "dual"}, {"dual_status_code": "08"}, {"dual_status_code": "09"}]
MEDICARE = {"payer": "Medicare", "payer_type": "medicare", "aid_category": None}
NO_PARTS = MEDICARE | {"part_a_flag": 0, "part_b_flag": 0}
COMMERCIAL = {"payer": "Acme", "payer_type": "commercial", "aid_category": None}
OTHER_SPANS = [
    *(MEDICARE | columns for columns in ({}, {"part_a_flag": 0}, {"managed_care_plan": "H1234"})),
    *(NO_PARTS | columns for columns in ({}, {"part_c_flag": 1}, {"aid_category": "7B"})),
    COMMERCIAL,
    COMMERCIAL | {"medical_benefit_flag": 0},
    COMMERCIAL | {"medical_benefit_flag": 0, "managed_care_plan": "Acme Dental"},
    {"payer": "Plan C"},
    {"payer": "Plan C", "payer_type": None},
    {"payer": "Plan C", "medical_benefit_flag": 0},
]
# Too rare to leave to chance. Each goes with an episode from day 0 to day 30.
NEW_PAYER = h.enrolled(last=9) + h.enrolled(10, payer="Plan C")
DENTAL_PLAN = {"medical_benefit_flag": 0, "managed_care_plan": "Dental"}
RARE_ENROLMENT = {
    "new_payer_beside_a_commercial_plan": NEW_PAYER + h.enrolled(**COMMERCIAL | DENTAL_PLAN),
    "new_payer_beside_a_medicaid_plan": NEW_PAYER + h.enrolled(**DENTAL_PLAN),
    "new_payer_after_a_plan": h.enrolled(last=-1, managed_care_plan="A") + h.enrolled(0, payer="Plan C"),
    "a_commercial_plan_starts": h.enrolled() + h.enrolled(10, **COMMERCIAL | DENTAL_PLAN),
    "a_medicaid_dental_plan_starts": h.enrolled() + h.enrolled(10, **DENTAL_PLAN),
    "dual_type_without_any_part": h.enrolled(payer_type="dual", part_a_flag=0, part_b_flag=0),
    "part_c_by_its_plan": h.enrolled() + h.enrolled(**NO_PARTS, managed_care_plan="H1234"),
    "commercial_beside_no_medical_benefit": h.enrolled(medical_benefit_flag=0) + h.commercial(),
    "dual_status_on_a_medicare_span": h.enrolled(last=9) + h.enrolled(10, **MEDICARE, dual_status_code="02"),
    "never_in_medicaid": h.commercial(),
}


def typed(claim_type, records):
    return [record._replace(rows=[row | {"claim_type": claim_type} for row in record.rows]) for record in records]


class History:
    def __init__(self, seed):
        self.random = Random(seed)
        self.pick = self.random.choice
        self.condition = self.pick([h.ASTHMA, h.COPD])
        self.first = self.pick([-92, -90, -89, 274, 275, 276]) if self.chance(0.1) else self.random.randint(-89, 275)
        self.first -= 365 * self.chance(BASELINE_SHARE)
        self.last = self.first + self.pick([0, 0, 0, 1, 3])
        self.payer = h.MANAGED if self.chance(0.4) else {}
        self.person = self.demographics()
        self.others = self.other_enrolment() if self.chance(0.15) else []

    def chance(self, share):
        return self.random.random() < share

    def day(self):
        return self.first + self.pick(BEFORE) if self.chance(0.25) else self.last + self.pick(AFTER)

    def amount(self, low=10, high=300):
        return self.random.randint(low * 100, high * 100) / 100

    def diagnoses(self, primary=None):
        codes = [primary or self.pick([self.condition, h.ASTHMA, h.COPD, h.WHEEZING, h.COLD, *[h.UNRELATED] * 4])]
        codes += self.random.sample(RISKS.split(), self.pick([0, 0, 0, 0, 1, 1, 2]))
        codes += ["B349"] if "I2720" in codes else []  # always together, so that one factor is collinear
        return " ".join(codes + ([self.pick(COMORBIDITIES.split())] if self.chance(0.03) else []))

    def header(self):
        columns = dict(self.payer if self.chance(0.9) else {})
        if self.chance(0.01):
            columns["claim_status"] = "denied"
        if self.others and self.chance(0.15):
            columns["payer"] = self.others[0].rows[0]["payer"]
        return columns

    def pap(self):
        return self.pick([None, "clinic", "kentucky", "no_rate", "untyped"] if self.chance(0.05) else PAPS)

    def lines(self, day, **columns):
        lines = []
        for _ in range(self.pick([1, 1, 2, 3])):
            first = day + self.pick([0, 0, 0, 1, 2])
            last = first + self.pick([0, 0, 0, 0, 1, 2])
            third_party = 5 if self.chance(0.008) else None
            lines.append(
                h.line(first, last, self.pick(SERVICES), self.amount(), third_party_amount=third_party, **columns)
            )
        return lines

    def emergency(self, first, last, primary=None):
        pap = self.pap()
        amount = self.amount(1500, 2500) if pap == DEAR_PAP else self.amount(30, 900)
        lines = [h.line(first, last, "99284", amount, self.pick(["0450", "0450", "0762"]))]
        lines += self.lines(first, revenue="0300") if self.chance(0.2) else []
        status = self.pick(["07", "20"]) if self.chance(0.01) else h.HOME
        return h.outpatient(self.diagnoses(primary), *lines, pap=pap, status=status, **self.header())

    def inpatient(self, first, last, primary, status, admitted):
        lines = [h.line(amount=self.amount(500, 2000), revenue="0120")]
        if self.chance(0.1):
            dates = self.pick([(None, None), (first, min(last, first + self.pick([3, 4])))])
            lines.append(h.line(*dates, revenue="0200", service_unit_quantity=self.pick([3, 4])))
        columns = self.header() | {"pap": self.pap(), "lines": lines, "admitted": admitted}
        columns["procedures"] = self.pick(["BW03ZZZ", "0BH17EZ"]) if self.chance(0.08) else ""
        if self.chance(0.12):
            return h.detail_paid(first, last, self.diagnoses(primary), status, **columns)
        columns["drg"] = self.pick([*[h.ASTHMA_DRG] * 30, *[h.HIP_DRG] * 8, None, "956"])
        columns["drg_base_amount"] = self.amount(800, 2500) if self.chance(0.95) else None
        columns["drg_outlier_amount"] = self.amount(100, 900) if self.chance(0.1) and columns["drg_base_amount"] else 0
        return h.stay(first, last, self.diagnoses(primary), status, **columns)

    def chain(self, first, last, primary=None):
        records, admitted = [], first
        for _ in range(self.pick([1, 1, 1, 2, 2, 3])):
            records += self.inpatient(first, last, primary, self.pick(STATUSES), admitted)
            first = last + self.pick([0, 0, 1, 1, 1, 2, 2, 30, 31])
            last, primary = first + self.pick([1, 2, 5]), None
            admitted = self.pick([admitted, first])
        return records

    def event(self):
        day, kind = self.day(), self.random.random()
        if kind < 0.35:
            place = self.pick(["11", "11", "50", "72"])
            return h.professional(self.diagnoses(), *self.lines(day), place_of_service_code=place, **self.header())
        if kind < 0.5:
            return h.outpatient(self.diagnoses(), *self.lines(day, revenue="0300"), **self.header())
        if kind < 0.75:
            ndc = self.pick([h.ALBUTEROL, h.LISINOPRIL, h.NASAL_STEROID, *[h.INHALED_STEROID] * 3])
            return h.fill(day, ndc, self.amount(), **self.header())
        if kind < 0.9:
            return self.emergency(day, day + self.pick([0, 0, 1, 2]))
        if kind < 0.98:
            return self.chain(day, day + self.pick([0, 1, 2, 2, 4, 4, 6, 6, 29, 30]))
        if kind < 0.993:
            return typed(self.pick(["dental", "crossover"]), self.emergency(day, day))
        setting = self.pick([{}, {"bill_type": "651"}, {"bill_type": None, "care_setting": "snf"}])
        return h.nursing_home(day, day + self.pick([0, 1, 20]), **setting)

    def demographics(self):
        born = h.on(self.first + self.pick([0, 1, -100]))
        person = {"birth_date": born.replace(year=born.year - self.pick(AGES), day=min(born.day, 28))}
        person["death_date"] = h.on(self.last + self.pick([29, 30, 31])) if self.chance(0.02) else None
        return person

    def enrolment(self):
        person = self.person | {"managed_care_plan": h.PLAN if self.payer else None}
        if self.chance(0.75):
            return h.enrolled(**person) + self.others
        day = self.day()
        spans = [h.enrolled(last=day, **person), h.enrolled(day + self.pick([0, 1, 1, 2]), **person)]
        self.pick(spans)[0].rows[0].update(self.pick(CHANGES))
        return h.joined(spans) + self.others

    def other_enrolment(self):
        day = self.day()
        first, last = self.pick([(-5000, day), (day, day), (day, None)])
        return h.enrolled(first, last, **self.person | self.pick(OTHER_SPANS))

    def records(self):
        primary = self.condition if self.chance(0.85) else h.WHEEZING
        records = (self.emergency if self.chance(0.75) else self.chain)(self.first, self.last, primary)
        if self.chance(0.3):
            records += h.service(self.first, diagnoses=self.pick(DEAR_RISKS), amount=self.amount(1000, 2500))
        if self.chance(0.25):  # so that most PAPs pass on quality
            records += h.service(self.last + 5, h.OFFICE_VISIT) + h.fill(self.first - 5, h.INHALED_STEROID)
        records += h.joined(self.event() for _ in range(self.random.randint(0, 10)))
        # Ids of different lengths, in an order unrelated to the dates.
        for record, claim_id in zip(records, self.random.sample(range(1, 200), len(records)), strict=True):
            for row in record.rows:
                row["claim_id"] = str(claim_id)
        if self.chance(0.04):
            day = self.day()
            records += h.covered(day, self.pick([day, day + 1, None]), self.pick(["MEDICAL", "DENTAL", None]))
        return records + self.enrolment()


def common_claims(count):
    people = h.medicaid_claims()
    for number, pap in enumerate(PAPS):
        people.add_provider(pap, provider_name=f"Hospital {pap}", drg_base_rate=4000 + 210 * number, **h.HOSPITAL)
    for seed in range(count):
        people.add(f"random_{seed}", History(seed).records())
    # Stays of people with no respiratory care still weigh in the normalized base rate (2.3.4).
    for number in range(40):
        people.add(f"hip_patient_{number}", h.other_stay(-15 * number, 2 - 15 * number, drg=h.HIP_DRG, pap="H2"))
    # Those outside Medicaid, paid by line or set aside do not.
    people.add("hip_commercial", h.other_stay(-200, -198, drg=h.HIP_DRG, pap="H2", payer="Acme") + h.commercial())
    people.add("hip_by_line", h.detail_paid(-200, -198, h.UNRELATED, pap="H2", drg=h.HIP_DRG))
    people.add("hip_crossover", typed("crossover", h.other_stay(-200, -198, drg=h.HIP_DRG, pap="H2")))
    return people


def random_claims():
    people = common_claims(PEOPLE)
    for name, spans in RARE_ENROLMENT.items():
        people.add(name, h.emergency() + spans)
    return people


def claims_with_a_thin_month():
    """June of the baseline year has just one claim, so the year is not covered."""
    people = common_claims(800)
    rows = people.tables["medical_claim"]
    rows[:] = [row for row in rows if f"{row['claim_start_date']:%Y-%m}" != "2022-06"]
    people.add("june", h.service("2022-06-15", diagnoses=h.ASTHMA))
    return people
