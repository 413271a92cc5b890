"""Takes what a provider need not know of a patient out of the data, before any page sees it."""

from respiratory_episodes.warehouse.marts import Row

# Every other exclusion is a diagnosis, and goes unnamed. Were HIV alone unnamed, the blank would name it.
NAMED_EXCLUSIONS = frozenset(
    """
    abroad age asthma_hospitalizations bronchiectasis chronic_bronchitis comorbidity copd cystic_fibrosis death
    dual_eligibility emphysema enrolment exempt_pap high_outlier hypersensitivity_pneumonitis incomplete_episode
    inconsistent_enrollment interstitial_lung_disease left_against_advice long_hospitalization long_term_care
    missing_drg multiple_comorbidities multiple_payers no_pap no_parts_a_b not_enrolled oral_steroids
    other_primary_payer pap_out_of_state part_c prior_lung_surgery short_window third_party_liability
    vocal_cord_dysfunction
    """.split()  # noqa: SIM905
)
UNNAMED_EXCLUSION = "another_diagnosis"
MASKED_RULE = "withheld"
TELLING_COLUMNS = (
    "service_code",
    "service_description",
    "diagnosis_code",
    "diagnosis_description",
    "billing_provider_id",
    "billing_provider_name",
)


def masked_episode(episode: Row) -> Row:
    given = episode["exclusion_reasons"].split(", ") if episode["exclusion_reasons"] else []
    reasons = sorted({reason if reason in NAMED_EXCLUSIONS else UNNAMED_EXCLUSION for reason in given})
    return episode | {"exclusion_reasons": ", ".join(reasons) or None, "comorbidities": None}


def masked_line(line: Row) -> Row:
    """Marts of an earlier release do not say which lines are sensitive, so none shows its codes."""
    if line.get("is_sensitive") is False:
        return line | {"is_masked": False}
    rule = MASKED_RULE if line.get("is_sensitive") and line["is_included"] else line["rule"]
    return line | dict.fromkeys(TELLING_COLUMNS) | {"rule": rule, "is_masked": True}


def unmasked_factors(factors: list[Row]) -> list[Row]:
    """A row in its place would tell that the patient has one."""
    return [factor for factor in factors if factor.get("is_sensitive") is False]
