"""The names that official files give to code systems."""

import re

from respiratory_episodes.importing.text import meaning, words

# A diagnosis whose ICD revision is not stated, and a CCS whose kind is not.
ANY_DIAGNOSIS = "diagnosis"
ANY_CCS = "any_ccs"

_DIAGNOSIS = r"(dx|dgn|diagnosis|diagnoses)"
_PROCEDURE = r"(px|prc|proc|procedures?|surgical procedures?)"
NAMES = {
    "icd10cm": rf"icd ?10( ?cm)?( {_DIAGNOSIS})?|{_DIAGNOSIS} icd ?10( ?cm)?",
    "icd9cm": rf"icd ?9( ?cm)?( {_DIAGNOSIS})?|{_DIAGNOSIS} icd ?9( ?cm)?",
    "icd10pcs": rf"icd ?10 ?(pcs|(pcs )?{_PROCEDURE})",
    "icd9pcs": rf"icd ?9( ?cm)? ?(pcs|{_PROCEDURE})",
    ANY_DIAGNOSIS: rf"(icd )?{_DIAGNOSIS}",
    "hcpcs": rf"(cpt|hcpcs)(( or| and)? (cpt|hcpcs))?( {_PROCEDURE})?",
    "revenue": r"rev(enue)?( center)?",
    "base_drg": r"base (ms )?drg|(ms )?drg (base|family)",
    "ms_drg": r"ms ?drg",
    "apr_drg": r"apr ?drg",
    "ndc": r"ndc( ?11)?|national drug",
    "hic3": r"hic ?3|hierarchical ingredient level 3",
    "ingredient": r"(active )?ingredient",
    "specialty": r"((hcfa|cms|provider|clinician) )?specialty",
    "place_of_service": r"place of service|pos",
    "discharge_status": r"(patient )?(discharge )?status( indicator)?",
    "bill_type": r"bill type|type of bill",
    "provider_type": r"(billing )?provider type",
    "aid_category": r"aid",
    "coverage_type": r"(tpl )?coverage( type)?",
    "ccs_services": r"ccs (for )?services( and procedures)?",
    "ccs_multilevel": r"multi ?level ccs|ccs multi ?level",
    "ccs": r"single level ccs|ccs single level",
    ANY_CCS: r"ccs",
}
# How a header tells a diagnosis's three-character category from the whole code.
DIGITS = r"((first )?(3|three) (digits?|characters?)( of)?( the)?|long|full)"
_FILLER = r"\b(codes?|category|categories|number)\b"

# The option that loads each grouping.
GROUPINGS = {
    "ccs": "",
    "ccs_multilevel": "--ccs-multilevel",
    "ccs_services": "--ccs-services",
    "hic3": "--hic3",
    "base_drg": "--ms-drg-table",
}
DIAGNOSES = frozenset({"icd10cm", "icd9cm", "ccs", "ccs_multilevel"})
PROCEDURES = frozenset({"icd10pcs", "icd9pcs"})
SERVICES = frozenset({"hcpcs", "ccs_services"})
DRUGS = frozenset({"ndc", "hic3", "ingredient"})


def system_named(text: str) -> str | None:
    # In official files a bare "CCS" is never the shipped single-level grouping.
    plain = " ".join(re.sub(_FILLER, "", words(text)).split())
    return ANY_CCS if plain == "ccs" else meaning(plain, NAMES)


def header_pattern(*systems: str) -> str:
    """Matches the header of a column that holds codes of one of these systems."""
    return rf"({'|'.join(NAMES[system] for system in systems)})( category)?( codes?| number)?"
