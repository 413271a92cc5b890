"""How inpatient claims link (glossary). The first claim triggers, so the trigger window ends with the stay."""

import pytest

from ohio import histories as h
from ohio.histories import HOME, INTERIM, TRANSFER, each_case, other_stay, stay

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

# A status, and the longest gap that links with another admission date and with the same one.
LONGEST_GAPS = {
    "interim": (INTERIM, 1, 30),
    "reserved": ("10", 1, 30),
    "missing": (None, 1, 30),
    "transfer": (TRANSFER, 1, 1),
    "home": (HOME, -1, -1),
    "nursing_facility": ("03", -1, -1),
}
PAIRS = {
    f"{name}_{admission}_admission_gap_{gap}": (
        stay(0, 3, status=status) + other_stay(3 + gap, 5 + gap, admitted=admitted),
        5 + gap if gap <= longest else 3,
    )
    for name, (status, other, same) in LONGEST_GAPS.items()
    for admission, admitted, longest, gap in (("other", None, other, 1), ("same", 0, same, 30))
}

CHAINS = {
    "sixty_claims": (
        stay(0, 1, status=INTERIM) + h.joined(other_stay(n, n + 1, INTERIM) for n in range(2, 120, 2)),
        119,
    ),
    "130_one_day_claims_in_reverse": (
        h.joined(other_stay(n, n, TRANSFER) for n in range(129, 0, -1)) + stay(0, 0, status=TRANSFER),
        129,
    ),
    "links_past_a_nested_claim": (stay(0, 9, status=TRANSFER) + other_stay(2, 3) + other_stay(10, 14), 14),
    "two_chains_merge_in_one_claim": (
        other_stay(-3, 4, TRANSFER) + stay(0, 5, status=TRANSFER) + other_stay(5, 8, TRANSFER) + other_stay(9, 12),
        12,
    ),
    "transferred_on_the_day_of_admission": (
        stay(0, 0, status=TRANSFER, claim_id="2") + other_stay(0, 4, claim_id="1"),
        4,
    ),
    "one_day_claims_that_link_each_other": (
        stay(0, 0, status=TRANSFER) + other_stay(0, 0, TRANSFER) + other_stay(1, 3),
        3,
    ),
    "a_nursing_home_does_not_link": (stay(0, 2, status=TRANSFER) + h.nursing_home(3, 9), 2),
    "a_denied_claim_does_not_link": (
        stay(0, 2, status=TRANSFER) + other_stay(3, 5, TRANSFER, claim_status="denied") + other_stay(6, 8),
        2,
    ),
}

# An emergency visit on day 0 comes first. One excluded DRG excludes every claim that is linked to it.
MERGED = {
    "merged_chains_share_a_verdict": (
        other_stay(3, 9, TRANSFER, drg=h.HIP_DRG) + other_stay(5, 10, TRANSFER) + other_stay(10, 12),
        500,
    ),
    "unmerged_chains_do_not": (
        other_stay(3, 8, TRANSFER, drg=h.HIP_DRG) + other_stay(5, 10, TRANSFER) + other_stay(10, 12),
        6500,
    ),
}


def add_people(people):
    h.add_cases(people, PAIRS, CHAINS)
    h.add_cases(people, MERGED, base=h.emergency())


@each_case(PAIRS)
def test_glossary_the_shipped_statuses_link_two_claims(boundaries, person, expected):
    assert [window[:2] for window in boundaries.windows(person)] == [(0, expected)]


@each_case(CHAINS)
def test_glossary_chains(boundaries, person, expected):
    assert boundaries.windows(person) == [(0, expected, expected + 30)]


@each_case(MERGED)
def test_glossary_chains_that_merge(boundaries, person, expected):
    assert boundaries.episode(person)["spend"] == expected
