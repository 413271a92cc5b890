"""Reads a build's marts once, for look-up by person."""

from collections import defaultdict
from functools import cache

from mips.results import plain


class Results:
    def __init__(self, build):
        self.build = build
        self.table = cache(lambda name: [plain(row) for row in build.rows(f"select * from {name}")])
        self.grouped = cache(self._grouped)

    def _grouped(self, table, column):
        groups = defaultdict(list)
        for row in self.table(table):
            groups[row[column]].append(row)
        return groups

    def keyed(self, table, *columns):
        return {tuple(row[column] for column in columns): row for row in self.table(table)}

    def has_episode(self, person):
        return bool(self.grouped("fct_abms_episodes", "person_id")[person])

    def episode(self, person):
        (only,) = self.grouped("fct_abms_episodes", "person_id")[person]
        return only

    def of(self, person, detail):
        return self.grouped(f"fct_abms_episode_{detail}", "episode_id")[self.episode(person)["episode_id"]]

    def cost(self, person):
        return self.episode(person)["observed_cost"]

    def category_costs(self, person):
        return {row["cost_category"]: row["cost"] for row in self.of(person, "costs") if row["cost"]}

    def hccs(self, person):
        return {row["risk_factor"] for row in self.of(person, "risk_factors")}

    def providers(self, person):
        return {row["npi"]: row["attribution_type"] for row in self.of(person, "providers")}
