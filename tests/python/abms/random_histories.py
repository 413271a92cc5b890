"""Seeded random patients whose dates crowd onto the measure's boundaries."""

import random
from datetime import date, timedelta

from support.claims import Claims, professional

from abms import histories as h

codes = str.split

# The measurement year holds the change to ICD-10 and a 29 February.
FIRST, START, END, ICD_10_BEGINS = date(2014, 7, 1), date(2015, 7, 1), date(2016, 6, 30), date(2015, 10, 1)
SPECIALTIES = ["08"] * 9 + ["11"] * 6 + ["37"] * 5 + ["29"] * 2 + ["03"] + [None] * 2
NPIS = [str(1500000000 + number) for number in range(len(SPECIALTIES))]

# Diagnoses are in ICD-9 and ICD-10.
ASTHMA = codes("49390/J45909 49300/J4520 49392/J45901")
RELATED = ASTHMA * 4 + codes("4660/J209 7862/R05 4779/J309 53081/K219 51881/J9600 78057/G4733")
UNRELATED = codes("7242/M545 4019/I10 486/J189 9950/T782XXA")
EXCLUDING = codes("042/B20 4280/I509 5856/N186 496/J449 4928/J439 4910/J410 1749/C50911 1749/C50911 4940/J479")
EXCLUDING += ["47830/J383"]
# Each condition's prevalence, and the fills that it adds.
CONDITIONS = {
    "29640/F319": (0.15, 4),
    "29590/F209": (0.06, 0),
    "30390/F1020": (0.011, 5),
    "49320/J449": (0.08, 2),
    "25000/E119": (0.15, 3),
    "25060/E1140": (0.05, 0),
    "34590/G40909": (0.08, 1),
    "7140/M069": (0.06, 0),
    "42731/I4891": (0.011, 2),
    "70715/L97509": (0.05, 5),
    # I42.01 is not in the HCC map, and its parent is.
    "4254/I4201": (0.05, 1),
}
SERVICES = codes("94010 94060 71020 31622 A7015 E0570 J7613 J0171 J0696 J1100 S9441 99070 99283 A0427 93000 27447")
# More than 20 tests, so that the top-20 tables are cut.
SERVICES += [str(code) for code in [*range(82040, 82046), *range(84130, 84136), *range(85002, 85028)]]
CONTROLLERS = [h.ALBUTEROL, "00173068224", h.INHALED_FLUTICASONE, h.MONTELUKAST, h.ZILEUTON, h.UMECLIDINIUM]
DRUGS = [*CONTROLLERS, h.LORATADINE, h.LISINOPRIL, h.DOXYCYCLINE, h.FLUTICASONE_CREAM, h.ORAL_ALBUTEROL]
DRUGS += [h.METHYLPREDNISOLONE, h.MEPOLIZUMAB, h.ORAL_GLYCOPYRROLATE]
# Administered drugs that are billed in units. The last is related only by a diagnosis.
DOSED = codes("J2357 J2182 J7613 J0696 J1885")
COURSES = [
    ([h.AMOXICILLIN, h.AZITHROMYCIN], [3, 4, 10, 10, 20, 21]),
    ([h.OMEPRAZOLE, h.DEXLANSOPRAZOLE], [30, 31, 55, 62, 92, 93]),
    ([h.NASAL_FLUTICASONE], [30, 31, 55, 62, 92, 93]),
]


def after(day, days):
    return day + timedelta(days)


def coded(day, *diagnoses):
    return " ".join(pair.split("/")[day >= ICD_10_BEGINS] for pair in diagnoses)


class RandomPatient:
    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.pick = self.dice.choice
        self.clinicians = self.dice.sample(NPIS, 4)

    def chance(self, probability):
        return self.dice.random() < probability

    def several(self, make, least, most):
        return [record for _ in range(self.dice.randint(least, most)) for record in make()]

    def paid(self, most=150):
        return 0 if self.chance(0.06) else round(self.dice.uniform(5, most), 2)

    def sometimes_free(self, records):
        return [
            h.free([record])[0] if record.table != "eligibility" and self.chance(0.02) else record for record in records
        ]

    def day(self, first=START, last=END):
        if self.chance(0.2):
            return after(self.pick([first, last]), self.pick([-1, 0, 1]))
        return after(first, self.dice.randint(0, 364))

    def billed(self, day, hcpcs, diagnoses, npi, **columns):
        specialty = SPECIALTIES[NPIS.index(npi)] if npi else None
        lines = [h.line(hcpcs, self.paid(), hcpcs_modifier_1=self.pick([None, None, "25"]))]
        lines += [h.line(self.pick(SERVICES), self.paid())] * self.chance(0.3)
        status = "denied" if self.chance(0.02) else "paid"
        columns |= {"npi": npi, "rendering_specialty_code": specialty, "claim_status": status}
        return professional(day, coded(day, *diagnoses), *lines, **columns)

    def identification(self):
        first = after(FIRST, self.pick([-1, *[0, 1, 100, 200, 304] * 4, 305]))
        days = [first, after(first, self.pick([59, *[60] * 20]))]
        records = [record for day in days for record in h.visit(day, coded(day, self.pick(ASTHMA)))]
        day = after(FIRST, self.pick([-1, *[0, 50, 100, 150, 200, 364] * 8, 365]))
        if self.chance(0.05):
            return records + self.dose(day)
        return records + h.fill(day, self.pick([*CONTROLLERS, h.PREDNISONE]), 30, self.paid())

    def visit(self):
        npi = None if self.chance(0.03) else self.clinicians[self.pick([0, 0, 0, 0, 1, 1, 2, 3])]
        diagnoses = [self.pick(UNRELATED), self.pick(RELATED)][: self.pick([1, 2, 2, 2, 2, 2])]
        return self.billed(self.day(), self.pick(["99213", "99214", "99243"]), diagnoses, npi)

    def service(self):
        day, diagnosis = self.day(), self.pick(self.pick([RELATED, UNRELATED]))
        if self.chance(0.7):
            return self.billed(day, self.pick(SERVICES), [diagnosis], None)
        hcpcs = self.pick([None, "99213", self.pick(SERVICES)])
        return h.facility(day, coded(day, diagnosis), hcpcs, self.pick(["0510", "0450"]), self.paid(400))

    def dose(self, day=None):
        """Mostly $1 to $4 a unit. Some units are missing, or far too few or many for the amount."""
        day, units = day or self.day(), self.pick([2.5, 10, 30, 60, 120])
        allowed = round(units * self.dice.uniform(1, 4), 2)
        billed_units = self.pick([*[units] * 10, None, 0, 1, 9999])
        paid = 0 if self.chance(0.1) else round(0.8 * allowed, 2)
        columns = {"diagnosis_code_1": coded(day, self.pick(self.pick([RELATED, UNRELATED])))}
        columns["hcpcs_modifier_1"] = self.pick([None, None, None, "JW"])
        return h.dose(day, self.pick(DOSED), billed_units, paid, allowed, **columns)

    def fill(self):
        day = after(self.day(), self.pick([0, 0, -29, -30]))
        return h.fill(day, self.pick(DRUGS), self.pick([*[30] * 8, 90, None]), self.paid())

    def controller(self):
        return h.fill(self.day(), self.pick(CONTROLLERS), 30, self.paid())

    def course(self):
        (drugs, supplies), day, records = self.pick(COURSES), after(self.day(), self.pick([0, -15])), []
        for _ in range(self.pick([1, 2, 2, 3])):
            supply = self.pick(supplies)
            records += h.fill(day, self.pick(drugs), supply, round(self.paid() + 1, 2))
            day = after(day, supply + self.pick([-2, 0, 7, 8]))
        return records

    def steroids(self):
        days = [self.day(*self.pick([(FIRST, after(START, -1)), (START, END)])) for _ in range(2)]
        return h.fill(days[0], h.PREDNISONE, 90, 20) + h.fill(days[1], h.PREDNISONE, self.pick([89, 90]), 30)

    def rounds(self, *days):
        """Clinicians' bills in or near a hospital, with a related diagnosis first, second or nowhere."""
        records = []
        for day in days:
            if self.chance(0.6):
                hcpcs = self.pick(["99232"] * 4 + ["99213", "71020", "32480", "A7015", "J0696"])
                related, unrelated = self.pick(RELATED), self.pick(UNRELATED)
                diagnoses = self.pick([[related], [unrelated, related], [unrelated]])
                place = self.pick(["21", "21", "11", "22", None])
                npi = self.pick(self.clinicians[:2])
                own = coded(day, self.pick([related, unrelated])) if self.chance(0.2) else None
                records += self.billed(day, hcpcs, diagnoses, npi, place_of_service_code=place, line_diagnosis_code=own)
        return records

    def rounds_without_a_stay(self):
        day = self.day()
        return self.rounds(day, after(day, 1), after(day, 2), after(day, 4))

    def leg(self, first, last, diagnoses, **columns):
        drg, bill_type = self.pick([("202", "111"), ("203", "111"), ("999", "111"), (None, "111"), (None, "211")])
        diagnoses = coded(last, self.pick(diagnoses), self.pick([*ASTHMA, *CONDITIONS]))
        paid = 0 if self.chance(0.06) else round(self.paid(2500) + 200, 2)
        records = h.stay(first, last, diagnoses, paid, drg, bill_type=bill_type, **columns)
        records = h.free(records) if self.chance(0.08) else records
        return records + self.rounds(after(first, -1), first, after(first, 1), last, last, after(last, 1))

    def stay(self, first, diagnoses):
        """Some are followed closely by an admission elsewhere, which may or may not be a transfer."""
        last = after(first, self.pick([0, 1, 1, 2, 3, 4, 6, 8, 15]))
        status = self.pick(["01", "02", "02", None])
        records = self.leg(first, last, diagnoses, discharge_disposition_code=status, billing_npi="1900000001")
        for npi in ["1900000002", "1900000003"][: self.pick([0, 0, 0, 1, 1, 2])]:
            moved = after(last, self.pick([-1, 0, 0, 1, 2]))
            records += self.leg(moved, after(moved, self.pick([0, 2, 5])), diagnoses, billing_npi=npi)
        return records

    def stays(self, diagnoses):
        firsts = [after(FIRST, 100), after(START, self.pick([-3, -1, 0])), after(START, 60), after(START, 200)]
        firsts.append(after(END, self.pick([-2, 0, 1])))
        chosen = self.dice.sample(firsts, self.pick([1, 1, 1, 2, 4, 5]))
        return [record for first in chosen for record in self.stay(first, diagnoses)]

    def conditions(self):
        records = []
        for diagnosis, (prevalence, fills) in CONDITIONS.items():
            if self.chance(prevalence):
                day = self.day(FIRST, after(START, -1))
                records += h.service(day, "11720", coded(day, UNRELATED[0], diagnosis))
                records += self.several(self.controller, fills, 2 * fills)
        return records

    def exclusion(self):
        day = self.day(*self.pick([(FIRST, after(START, -1)), (START, END)]))
        return h.service(day, self.pick(["11720", "96413"]), coded(day, self.pick(EXCLUDING)))

    def enrolment(self):
        years = self.pick([5, 6, 7, 8, 9, 10, 11, 12, 12, 18, 25, 40, 49, 50, 50, 51, 58, 64, 65, 80])
        born = after(FIRST.replace(year=FIRST.year - years), self.pick([0, 1]))
        person = {"birth_date": born, "sex": self.pick(["female", "male"])}
        if self.chance(0.85):
            return h.enrolled(**person)
        first = self.pick([FIRST, after(START, -20), START, after(START, 100)])
        last = after(first, self.pick([44, 45, 46]))
        lacking = {self.pick(["medical_benefit_flag", "pharmacy_benefit_flag"]): 0}
        around = h.enrolled(last=after(first, -1), **person) + h.enrolled(after(last, 1), **person)
        return around + (h.enrolled(first, last, **person, **lacking) if self.chance(0.5) else [])

    def history(self):
        records = self.enrolment() + self.identification()
        if self.chance(0.025):
            return records
        records += self.several(self.visit, 0, 10) + self.several(self.service, 0, 5) + self.conditions()
        records += self.several(self.fill, 0, 4) + self.several(self.course, 0, 2)
        records += self.stays(ASTHMA * 3 + RELATED + UNRELATED * 2) if self.chance(0.12) else []
        records += self.several(self.dose, 1, 3) if self.chance(0.2) else []
        records += self.rounds_without_a_stay() if self.chance(0.05) else []
        records += self.steroids() if self.chance(0.08) else []
        return records + (self.exclusion() if self.chance(0.1) else [])

    def history_without_asthma(self):
        """Sets prices, and has no episode."""
        day = self.day()
        last = after(day, self.pick([0, 1, 3, 8]))
        drg = self.pick(["202", "203", None])
        records = h.stay(day, last, coded(last, self.pick(["4660/J209", "486/J189"])), self.paid(2500), drg)
        records += self.billed(last, self.pick(["99213", "32480"]), UNRELATED[:1], None)
        return records + self.several(self.fill, 1, 4) + self.dose()


def random_claims(people):
    claims = Claims(birth_date=date(1970, 1, 1), payer_type="commercial")
    for seed in range(people):
        patient = RandomPatient(seed)
        history = patient.history() if seed % 10 else patient.history_without_asthma()
        claims.add(f"random_{seed}", patient.sometimes_free(history))
    return claims
