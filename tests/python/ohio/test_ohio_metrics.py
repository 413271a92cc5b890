"""The seven quality metrics (4.7). A case lists the numbers of those that hold."""

import pytest
from reference.ohio_sharing import METRICS

from ohio import histories as h
from ohio.histories import INHALED_STEROID, OFFICE_VISIT, UNRELATED, each_case, emergency, fill, line, service, stay

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

COUNSELING, XRAY = "99406", "71046"


# The trigger window is days 0 to 2, and the episode ends on day 32.
ASTHMA_CASES = {
    "office_visit": (service(3, OFFICE_VISIT), [1, 7]),
    "visit_during_an_excluded_stay": (h.other_stay(4, 6, drg=h.HIP_DRG) + service(5, OFFICE_VISIT), [1, 7]),
    "inhaled_steroid": (fill(-30, INHALED_STEROID), [2]),
    "reliever_and_nasal_steroid": (fill(5) + fill(5, h.NASAL_STEROID), []),
    "included_repeat_visit": (emergency(5), [3]),
    "included_repeat_stay": (stay(5, 7), [3]),
    "repeat_with_an_excluded_drg": (stay(5, 7, drg=h.HIP_DRG), []),
    "repeat_during_an_excluded_stay": (h.other_stay(4, 7, drg=h.HIP_DRG) + emergency(5), []),
    "overlap_is_no_repeat": (stay(2, 7), []),
    "straddler_is_no_repeat": (h.outpatient(h.ASTHMA, line(32, revenue="0450"), line(33)), []),
    "counseling": (service(0, COUNSELING), [5]),
    "xray": (service(2, XRAY), [6]),
    "outpatient_xray": (h.outpatient(UNRELATED, line(2, hcpcs=XRAY), line(3)), [6]),
    "xray_in_a_trigger_stay": (stay(0, 3, procedures="3E0F7GC BW03ZZZ"), [4, 6]),
    "xray_in_a_later_stay": (h.other_stay(2, 3, procedures="BW03ZZZ"), []),
    "xray_hcpcs_on_a_stay": (stay(0, 3, lines=[line(hcpcs=XRAY, revenue="0324")]), [4]),
}


def add_people(people):
    h.add_cases(people, ASTHMA_CASES, base=emergency(0, 2))
    care = service(0, XRAY) + service(3, OFFICE_VISIT) + service(3, COUNSELING) + fill(3, INHALED_STEROID)
    people.add("copd_with_everything", stay(0, 2, h.COPD) + emergency(9, diagnoses=h.COPD) + care)


@each_case(ASTHMA_CASES)
def test_4_7_asthma_metrics(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert [episode[f"has_{name}"] for name in METRICS] == [number in expected for number in range(1, 8)]


def test_4_7_copd_lacks_metrics_2_and_6(boundaries):
    episode = boundaries.episode("copd_with_everything")
    assert [episode[f"has_{name}"] for name in METRICS] == [True, None, True, True, True, None, True]
