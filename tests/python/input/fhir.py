"""Small BCDA v3 resources, laid out as CMS's field dictionary has them."""

import gzip
import json

CMS = "https://bluebutton.cms.gov/fhir"
CONTROL_NUMBER = "https://bluebutton.cms.gov/identifiers/CLM-CNTL-NUM"
US_NPI = "http://hl7.org/fhir/sid/us-npi"
TIN, NPI = "100000001", "1000000001"
JANUARY, FEBRUARY, MARCH = (f"2025-{month}-01T00:00:00.000Z" for month in ("01", "02", "03"))
# No copy or model may hold these.
FAMILY_NAME, STREET, CLINIC = "Quibblesworth", "Larkspur Crescent", "Zebulon Clinic"


def concept(system, code):
    """Another system's coding comes first, so that nothing can be found by position."""
    return {"coding": [{"system": "http://example.org/other", "code": "zz"}, {"system": system, "code": code}]}


def cms(system, code):
    return concept(f"{CMS}/CodeSystem/{system}", code)


def amounts(**values):
    return [{"category": cms("Adjudication", code), "amount": {"value": value}} for code, value in values.items()]


def info(category, code):
    return {"category": cms("Supporting-Information", category), "code": {"coding": [{"code": code}]}}


def extensions(**codes):
    return [
        {"url": f"{CMS}/StructureDefinition/{name.replace('_', '-')}", "valueCoding": {"code": code}}
        for name, code in codes.items()
    ]


def member(sequence, role, npi):
    provider = {"identifier": {"system": US_NPI, "value": npi}, "display": FAMILY_NAME}
    return {"sequence": sequence, "role": concept("claimcareteamrole", role), "provider": provider}


def diagnosis(sequence, code, kind):
    coded = concept("http://hl7.org/fhir/sid/icd-10-cm", code)
    return {"sequence": sequence, "diagnosisCodeableConcept": coded, "type": [concept("ex-diagnosistype", kind)]}


def patient(person, updated=JANUARY, **elements):
    names = {"name": [{"family": FAMILY_NAME}], "address": [{"line": [STREET], "state": "TX"}]}
    resource = {"resourceType": "Patient", "id": person, "meta": {"lastUpdated": updated}}
    return resource | names | {"gender": "female", "birthDate": "1950-02-03"} | elements


def coverage(person, part, start="2015-01-01", end=None, updated=JANUARY, status="active", **codes):
    return {
        "resourceType": "Coverage",
        "id": f"part-{part}-{person}",
        "meta": {"lastUpdated": updated},
        "status": status,
        "extension": extensions(**codes),
        "beneficiary": {"reference": f"Patient/{person}"},
        "period": {"start": start} | ({"end": end} if end else {}),
        "class": [
            {"type": concept("coverage-class", "rxid"), "value": "M1"},
            {
                "type": concept("coverage-class", "plan"),
                "value": "Dual Medicare/Medicaid" if part == "DUAL" else f"Part {part}",
            },
        ],
    }


def claim(person, claim_id, kind, day, items, *, control=None, original=None, updated=JANUARY, **more):
    """`more` holds the tags `system` and `action`, the `adjustment` type, `infos`, a `ccn`, and any other elements."""
    tags = {
        "System-Type": more.pop("system", "NationalClaimsHistory"),
        "Final-Action": more.pop("action", "FinalAction"),
    }
    biller = [{"system": US_NPI, "value": "1999999999"}]
    biller.append({"system": "http://terminology.hl7.org/NamingSystem/CCN", "value": more.pop("ccn", "220002")})
    return {
        "resourceType": "ExplanationOfBenefit",
        "id": claim_id,
        "meta": {
            "lastUpdated": updated,
            "tag": [{"system": f"{CMS}/CodeSystem/{name}", "code": code} for name, code in tags.items() if code],
        },
        "contained": [{"id": "insurer-org"}, {"id": "biller", "name": CLINIC, "identifier": biller}],
        "identifier": [
            {"system": CONTROL_NUMBER, "value": control or f"control-{claim_id}"},
            {"type": concept("C4BBIdentifierType", "uc"), "value": claim_id},
        ],
        "related": [{"reference": {"system": CONTROL_NUMBER, "value": original}}] if original else [],
        "status": "active",
        "use": "claim",
        "outcome": "complete",
        "type": cms("EOB-TYPE", kind),
        "patient": {"reference": f"Patient/{person}"},
        "provider": {"reference": "#biller"},
        "billablePeriod": {"start": day, "end": day},
        "careTeam": [member(1, "referring", "1888888888"), member(2, "rendering", NPI), member(3, "prescribing", NPI)],
        "supportingInfo": [info("CLM_ADJSTMT_TYPE_CD", more.pop("adjustment", "0")), *more.pop("infos", [])],
        "diagnosis": [
            diagnosis(1, "R05", "admitting"),
            diagnosis(2, "I10", "other"),
            diagnosis(3, "J45.40", "principal"),
        ],
        "item": [item | {"sequence": number} for number, item in enumerate(items, 1)],
    } | more


def visit(person, claim_id, allowed=100, day="2023-07-01", codes=None, **more):
    tin = {"url": f"{CMS}/StructureDefinition/CLM-PRVDR-TAX-NUM", "valueIdentifier": {"value": TIN}}
    item = {
        "extension": [*extensions(CLM_PRVDR_SPCLTY_CD="29", **codes or {}), tin],
        "careTeamSequence": [1, 2],
        "diagnosisSequence": [3],
        "productOrService": concept("http://www.ama-assn.org/go/cpt", "99213"),
        "modifier": [{"coding": [{"code": "25"}, {"code": "GT"}]}],
        "servicedDate": day,
        "locationCodeableConcept": concept("https://www.cms.gov/Place_of_Service_Code_Set", "11"),
        "adjudication": amounts(CLM_LINE_SBMT_CHRG_AMT=999, CLM_LINE_CVRD_PD_AMT=allowed * 0.8)
        + amounts(CLM_LINE_ALOWD_CHRG_AMT=allowed),
    }
    return claim(person, claim_id, "CARRIER", day, [item], **more)


def facility(person, claim_id, kind, paid, lines, **more):
    """`lines` maps each revenue code to its own payment."""
    items = [
        {"revenue": cms("CLM-REV-CNTR-CD", code), "adjudication": amounts(CLM_LINE_CVRD_PD_AMT=payment)}
        for code, payment in lines.items()
    ]
    return claim(person, claim_id, kind, "2023-08-01", items, payment={"amount": {"value": paid}}, **more)


def fill(person, claim_id, cost=300, day="2023-07-05", **more):
    item = {
        "productOrService": concept("http://hl7.org/fhir/sid/ndc", "00173068220"),
        "servicedDate": day,
        "quantity": {"value": 8.125},
        "adjudication": amounts(CLM_LINE_BENE_PMT_AMT=10, TOT_RX_CST_AMT=cost),
    }
    supply = {"category": concept("C4BBSupportingInfoType", "dayssupply"), "valueQuantity": {"value": 30}}
    return claim(person, claim_id, "PDE", day, [item], **{"system": "DDPS", "action": None, "infos": [supply]} | more)


def ndjson(resources):
    return "".join(f"{json.dumps(resource)}\n" for resource in resources)


def save(path, resources):
    path.parent.mkdir(parents=True, exist_ok=True)
    text = ndjson(resources).encode()
    path.write_bytes(gzip.compress(text) if path.suffix == ".gz" else text)
