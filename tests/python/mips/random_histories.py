"""Seeded random patients whose dates crowd onto the measure's boundaries."""

import random
from datetime import date, timedelta

from support import claims
from support.claims import line

from mips.histories import ALBUTEROL, LISINOPRIL, PREDNISONE

codes = str.split

TINS = [str(600000000 + number) for number in range(12)]
# MIPS does not cover 69.
SPECIALTIES = ["08", "11", "29", "50", "03", "06", "93", "13", "69", "08", None]
FIRST_VISITS = [date(2022, 1, 1), date(2022, 12, 31), date(2023, 1, 2), date(2023, 7, 1), date(2024, 1, 1)]
# Last visits that end a window within a day or two of a year's end.
YEAR_ENDS = [date(year, 1, 1) + timedelta(days) for year in (2023, 2024) for days in (-1, 0, 1)]
GAPS = [0, 1, 30, 30, 90, 90, 179, 180, 181, 270, 363, 364, 365]
AIRWAY = [["J4540", "J45909"], ["J449", "J441", "J439"], ["J4540"] * 6 + ["J449"], ["J4540", "J449"]]
DIAGNOSES = ["J189", "J209", "R0602", "I4891", "A419", "J9601", "J930", "M545", "I10", "S2231XA"]
CONDITIONS = codes("E119 E1165 E1151 I509 I509 I4891 N184 N186 J9611 G4733 Z9981 F1020 F200 D66 C61 D849")
# Not in the HCC map: with a mapped parent, a parent with an edit, a parent that is barred, and only children.
CONDITIONS += codes("I4201 D661 J8282 I42")
EXCLUDING = ["E840", "D571", "C3490", "Z902"]
SERVICES = codes("99213 94010 71046 71250 85025 J2357 J0256 J1100 J0897 31500 97110 27447 99232 93000")
DRGS = ["190", "190", "202", "194", "177", "205", "208", "309", "871", "470", "164", None]
DRUGS = [ALBUTEROL, ALBUTEROL, PREDNISONE, LISINOPRIL, "00069046856", "00054327099", "00173071920"]
SPAN_CHANGES = [
    *[{"part_a_flag": 0}, {"part_b_flag": 0}, {"part_c_flag": 1}, {"lives_abroad_flag": 1}],
    *[{"part_d_flag": 0}, {"medicare_status_code": "11"}, {"dual_status_code": "02"}] * 4,
]


def after(day, days):
    return day + timedelta(days)


class RandomPatient:
    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.pick = self.dice.choice
        self.airway = self.pick(AIRWAY)
        self.visit_days = []

    def chance(self, probability):
        return self.dice.random() < probability

    def several(self, make, most):
        return [record for _ in range(self.dice.randint(0, most)) for record in make()]

    def amount(self, most=400):
        return self.pick([0, -0.5]) if self.chance(0.04) else round(self.dice.uniform(1, most), 2)

    def diagnosis(self):
        return self.pick(self.airway if self.chance(0.4) else DIAGNOSES)

    def start(self):
        """A likely first day of an episode."""
        return self.pick([*self.visit_days[:1] * 3, self.visit_days[-1], date(2024, 1, 1)])

    def edge(self):
        """A day at or next to a likely edge of an episode or its look-back."""
        offset = self.pick([-121, -120, -60, -1, 0, 1, 100, 200, 363, 364, 365])
        return after(self.start(), offset)

    def office_visit(self, day, tin):
        clinician = self.pick([0, 0, 0, 0, 1, 1, 2, 3])
        npi = None if self.chance(0.03) else f"{tin}{clinician}"
        lines = [line("99213" if self.chance(0.85) else "94010", self.amount(), day=day)]
        while self.chance(0.2):
            lines.append(line(self.pick(SERVICES), self.amount(), day=after(day, self.pick([0, 0, 0, 1, 20]))))
        diagnoses = self.pick(["{}", "{}", "{}", "I10 {}", "{} J4520", "I10"]).format(self.pick(self.airway))
        if self.chance(0.1):
            self.pick(lines)["line_diagnosis_code"] = self.diagnosis()
        return claims.professional(
            day,
            diagnoses,
            *lines,
            tin=tin,
            npi=npi,
            care_setting="professional",
            rendering_specialty_code=SPECIALTIES[int(npi) % len(SPECIALTIES)] if npi else None,
            claim_status="denied" if self.chance(0.02) else "paid",
        )

    def relationship(self):
        # The first group has over a fifth of the episodes.
        tin = self.pick(TINS + TINS[:1] * 3)
        day = after(self.pick(FIRST_VISITS), self.pick([-1, 0, 0, 1, 45, 120, 200]))
        records = []
        for visit in range(self.dice.randint(2, 9)):
            self.visit_days.append(day)
            records += self.office_visit(day, tin)
            year_ends = [end for end in YEAR_ENDS if 0 < (end - day).days <= 365]
            if visit and year_ends and self.chance(0.25):
                day = self.pick(year_ends)
            else:
                day = after(day, self.pick(GAPS if visit else GAPS[:9]))
        return records

    def service(self):
        day, diagnoses = self.edge(), f"{self.diagnosis()} {self.diagnosis()}"
        other = line(self.pick(SERVICES), self.amount(), "0320")
        setting, first_line = self.pick(
            [
                ("professional", line(self.pick(SERVICES), self.amount())),
                ("professional", line("99284", self.amount(), place_of_service_code="23")),
                ("dme", line(self.pick(["E1390", "E0570", "E0470", "K0001"]), self.amount())),
                ("outpatient", line("99284", self.amount(900), "0450")),
                ("outpatient", line(None, self.amount(), self.pick(["0510", "0250", "0948", "0360"]))),
                ("home_health", line("G0299", self.amount(900), "0551")),
            ]
        )
        if setting in ("professional", "dme"):
            return claims.professional(day, diagnoses, first_line, care_setting=setting)
        return claims.outpatient(day, diagnoses, first_line, other, care_setting=setting, bill_type=None)

    def condition(self):
        day = after(self.start(), self.pick([-121, -120, -120, -60, -60, -1, -1, 0]))
        diagnoses = " ".join(self.dice.sample(CONDITIONS, self.dice.randint(1, 4)))
        columns = {"care_setting": "professional", "rendering_specialty_code": self.pick(SPECIALTIES)}
        if self.chance(0.03):
            day, diagnoses = self.edge(), self.pick(EXCLUDING)
        elif self.chance(0.05):
            diagnoses, columns["diagnosis_code_type"] = "4280 25000 V462", "icd-9-cm"
        return claims.professional(day, diagnoses, line("11720"), **columns)

    def facility_stay(self, setting, first, length, **columns):
        room = line(None, self.amount(6000), "0120")
        columns |= {"care_setting": setting, "bill_type": None}
        return claims.inpatient(first, after(first, length - 1), self.diagnosis(), room, **columns)

    def snf_stay(self, first, **columns):
        """Half are billed in two claims, which may share a day."""
        columns |= {"admission_date": first, "discharge_disposition_code": self.pick(["01", "01", "30", None])}
        if self.chance(0.5):
            return self.facility_stay("snf", first, self.pick([1, 5, 30, 31, 32, 60]), **columns)
        days, more_days = self.pick([10, 30]), self.pick([5, 21, 30])
        second = after(first, days - self.pick([0, 0, 1]))
        ending = {
            "discharge_disposition_code": self.pick(["30", "30", "01", None]),
            "discharge_date": self.pick([None, after(second, more_days - 1)]),
        }
        interim = self.facility_stay("snf", first, days, **columns | ending)
        return interim + self.facility_stay("snf", second, more_days, **columns)

    def admission(self, first):
        length = self.dice.randint(2, 8)
        discharge = after(first, length - 1)
        procedures = self.pick(["", "", "5A09357", "5A1945Z"])
        records = self.facility_stay("inpatient", first, length, drg=self.pick(DRGS), procedures=procedures)
        for day in (after(first, self.pick([-1, 0])), after(discharge, self.pick([0, 1]))):
            rounds = line("99232", self.amount())
            records += claims.professional(day, self.diagnosis(), rounds, care_setting="professional")
        setting = self.pick(["snf", "snf", "irf", "ltch", None])
        if setting == "snf":
            begins, named = after(discharge, self.pick([0, 1, 30, 31])), self.pick([None, discharge])
            records += self.snf_stay(begins, qualifying_stay_end_date=named)
        elif setting:
            records += self.facility_stay(setting, after(discharge, self.pick([0, 1, 7, 8])), 14)
        return records

    def admissions(self):
        first = after(self.edge(), self.pick([0, 0, -3, -20]))
        starts = [first, after(first, 110)][: self.pick([0, 0, 1, 1, 2])]
        return [record for start in starts for record in self.admission(start)]

    def fill(self):
        # A group's fourth clinician never prescribes, and its third seldom does.
        npi = f"{self.pick(TINS)}{2 if self.chance(0.02) else self.pick([0, 1])}"
        return claims.fill(self.edge(), self.pick(DRUGS), self.amount(), npi)

    def enrolment(self):
        start = self.start()
        years = self.pick([17, 34, 35, 45, 55, 60, 65, 65, 67, 67, 70, 70, 75, 75, 80, 85, 90, 95])
        person = {
            "birth_date": after(date(start.year - years, start.month, min(start.day, 28)), self.pick([0, 1])),
            "sex": self.pick(["female", "male"]),
            "original_reason_entitlement_code": self.pick("0000123"),
            "part_d_flag": int(self.chance(0.7)),
            "dual_status_code": self.pick(["NA", "NA", "NA", "01", "08"]),
            "death_date": after(self.start(), self.pick([363, 364])) if self.chance(0.03) else None,
        }
        first = self.edge()
        last = after(first, self.pick([0, 0, 30]))
        around = claims.enrolment(last=after(first, -1), **person) + claims.enrolment(after(last, 1), **person)
        if self.chance(0.04):
            return self.pick([around, around, claims.NOT_ENROLLED])
        return around + claims.enrolment(first, last, **person | self.pick(SPAN_CHANGES))

    def residence(self):
        last, length = after(self.start(), self.pick([-1, 0, 5])), self.pick([39, 40, 90])
        earlier_end = after(last, -length - self.pick([13, 14]))
        earlier = claims.long_term_care(after(earlier_end, -49), earlier_end)
        return earlier + claims.long_term_care(after(last, 1 - length), last)

    def other_coverage(self):
        day = self.edge()
        return claims.other_coverage(day, day, primary_payer_flag=self.pick([0, 1]))

    def history(self):
        records = self.relationship() + (self.relationship() if self.chance(0.3) else [])
        records += self.several(self.service, 6) + self.several(self.condition, 4) + self.several(self.fill, 4)
        records += self.admissions() + self.enrolment()
        records += self.residence() if self.chance(0.25) else []
        return records + (self.other_coverage() if self.chance(0.05) else [])
