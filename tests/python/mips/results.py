"""Reads a build's marts once, for look-up by person."""

from collections import defaultdict
from decimal import Decimal
from functools import cache


class Results:
    def __init__(self, build):
        self.table = cache(lambda name: [plain(row) for row in build.rows(f"select * from {name}")])
        self.grouped = cache(self._grouped)

    def _grouped(self, table, column):
        groups = defaultdict(list)
        for row in self.table(table):
            groups[row[column]].append(row)
        return groups

    def episodes(self, person):
        rows = self.grouped("fct_mips_episodes", "person_id")[person]
        return sorted(rows, key=lambda row: (row["episode_end_date"], row["tin"]))

    def episode(self, person):
        (only,) = self.episodes(person)
        return only

    def windows(self, person):
        columns = ("episode_start_date", "episode_end_date", "assigned_days")
        return [tuple(row[column] for column in columns) for row in self.episodes(person)]

    def of_episode(self, table, episode):
        return self.grouped(table, "episode_id")[episode["episode_id"]]

    def lines(self, person):
        return self.of_episode("fct_mips_episode_claim_lines", self.episode(person))

    def clinicians(self, person):
        return {row["npi"]: row for row in self.of_episode("fct_mips_episode_clinicians", self.episode(person))}

    def adjustors(self, person):
        """Before the 15-episode rule, which would hide one person's adjustors."""
        return {row["term"] for row in self.of_episode("int_mips_episode_adjustors", self.episode(person))}

    def risk_factors(self, episode):
        return {row["risk_factor"] for row in self.of_episode("fct_mips_episode_risk_factors", episode)}

    def model(self, stratum):
        """A stratum is a sub-group and a Part D status."""
        models = self.table("fct_mips_risk_models")
        (only,) = [row for row in models if (row["sub_group"], row["has_part_d"]) == stratum]
        return only

    def terms(self, table, stratum, column):
        rows = self.grouped(table, "stratum")[self.model(stratum)["stratum"]]
        return {row["risk_factor"]: row[column] for row in rows}

    def coefficients(self, stratum, column="coefficient"):
        return self.terms("fct_mips_risk_coefficients", stratum, column)

    def dropped(self, stratum, column="reason"):
        return self.terms("fct_mips_dropped_terms", stratum, column)

    def tin_score(self, tin):
        (only,) = self.grouped("fct_mips_tin_scores", "tin")[tin]
        return only


def plain(row):
    return {name: float(value) if isinstance(value, Decimal) else value for name, value in row.items()}


def exclusions(episode):
    prefix = "is_excluded_"
    return {name.removeprefix(prefix) for name, value in episode.items() if name.startswith(prefix) and value}
