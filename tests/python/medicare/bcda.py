"""The histories as BCDA v3 exports: a full one, then several of what changed since."""

import gzip
import json
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from random import Random
from uuid import UUID

from medicare.histories import (
    ADJUSTMENT,
    BILL_TYPES,
    CANCELLATION,
    CCNS,
    CLAIM_TYPES,
    GIVEN_NAME,
    HOSPITALIST,
    ORIGINAL,
    PHARMACY_NPI,
    STREET,
    SUPPLIER_NPI,
    SUPPLIER_TIN,
    SURNAME,
    TOWN,
    frequency,
    versions,
)

EXPORTS = [date(2022, 6, 15), date(2022, 11, 15), date(2023, 3, 15), date(2023, 8, 15), date(2024, 4, 15)]
GZIPPED = EXPORTS[2]
CMS = "https://bluebutton.cms.gov/fhir/CodeSystem/"
EXTENSION = "https://bluebutton.cms.gov/fhir/StructureDefinition/"
CONTROL_NUMBER = "https://bluebutton.cms.gov/identifiers/CLM-CNTL-NUM"
CARIN = "http://hl7.org/fhir/us/carin-bb/CodeSystem/C4BB"
HL7 = "http://terminology.hl7.org/CodeSystem/"
SID = "http://hl7.org/fhir/sid/"
NUBC = "https://www.nubc.org/CodeSystem/"
MEDICARE = "https://www.cms.gov/Medicare/"
MS_DRG = MEDICARE + "Medicare-Fee-for-Service-Payment/AcuteInpatientPPS/MS-DRG-Classifications-and-Software"
PLACE = MEDICARE + "Coding/place-of-service-codes/Place_of_Service_Code_Set"
INSURER = {"resourceType": "Organization", "id": "insurer-org", "name": "Centers for Medicare & Medicaid Services"}


def write(people, folder):
    random = Random(3)
    for since, day in pairwise([date.min, *EXPORTS]):
        known = [person for person in people if person.entitled <= day]
        files = [
            [patient(person, day) for person in known],
            [resource for person in known for resource in coverages(person, day)],
            [resource for person in known for resource in claims(person, since, day)],
        ]
        job = folder / f"job_{random.randrange(10_000, 99_999)}"  # names do not show the order
        job.mkdir(parents=True)
        for resources in files:
            text = "".join(json.dumps(resource, default=plain) + "\n" for resource in shuffled(resources, random))
            path = job / f"{UUID(int=random.getrandbits(128), version=4)}.ndjson"
            if day == GZIPPED:
                path.with_suffix(".ndjson.gz").write_bytes(gzip.compress(text.encode()))
            else:
                path.write_text(text)
    return folder


def plain(value):
    return float(value) if isinstance(value, Decimal) else value.isoformat()


def shuffled(value, random):
    """Every list in another order, and without what is empty, as FHIR requires."""
    if isinstance(value, dict):
        return {key: shuffled(item, random) for key, item in value.items() if item not in (None, [])}
    if isinstance(value, list):
        return sorted((shuffled(item, random) for item in value if item), key=lambda _: random.random())
    return value


def coding(system, code):
    return {"system": system, "code": code}


def concept(code, *systems):
    return {"coding": [coding(system, code) for system in systems]}


def extension(name, code):
    return code and {"url": EXTENSION + name, "valueCoding": coding(CMS + name, code)}


def identifier(kind, system, value):
    return {"type": concept(kind, HL7 + "v2-0203"), "system": system, "value": value}


def info(name, **value):
    if name.islower():
        return {"category": concept(name, CARIN + "SupportingInfoType")} | value
    general = coding(HL7 + "claiminformationcategory", "info")
    return {"category": {"coding": [general, coding(CMS + "Supporting-Information", name)]}} | value


def coded_info(name, code, system=None):
    return code and info(name, code=concept(code, CMS + (system or name.replace("_", "-"))))


def money(name, value, general=None):
    system = CARIN + "Adjudication" if general in ("coinsurance", "paidbypatient") else HL7 + "adjudication"
    codings = [general and coding(system, general), coding(CMS + "Adjudication", name)]
    return {"category": {"coding": codings}, "amount": {"value": value, "currency": "USD"}}


def numbered(entries):
    return [{"sequence": number} | entry for number, entry in enumerate(filter(None, entries), 1)]


def member(role, npi):
    provider = {"type": "Practitioner", "identifier": identifier("NPI", SID + "us-npi", npi)}
    return {"provider": provider, "role": concept(role, HL7 + "claimcareteamrole", CARIN + "ClaimCareTeamRole")}


def biller(npi, ccn=None):
    identifiers = [identifier("NPI", SID + "us-npi", npi)]
    identifiers.append(ccn and {"system": "http://terminology.hl7.org/NamingSystem/CCN", "value": ccn})
    organization = {"resourceType": "Organization", "id": npi, "identifier": identifiers, "name": "Valley Health"}
    return {"contained": [INSURER, organization], "provider": {"reference": f"#{npi}"}}


def meta(day, **more):
    return {"lastUpdated": f"{day}T03:02:28.000000Z"} | more


def patient(person, day):
    starts = [person.entitled, *(change for change in person.mbi_changes if change <= day)]
    ends = [start - timedelta(1) for start in starts[1:]] + [None]
    return {
        "resourceType": "Patient",
        "id": person.id,
        "meta": meta(day),
        "identifier": [
            identifier("MB", SID + "us-mbi", person.mbi(start)) | {"period": {"start": start, "end": end}}
            for start, end in zip(starts, ends, strict=True)
        ],
        "name": [{"family": SURNAME, "given": [GIVEN_NAME]}],
        "gender": "male" if person.sex == "1" else "female",
        "birthDate": person.born,
        "deceasedDateTime": person.died if person.died and person.died < day else None,
        "address": [{"line": [f"{person.number} {STREET} Lane"], "city": TOWN, "state": "CA", "postalCode": "95814"}],
    }


def coverages(person, day):
    """One span per part, whose end shows once it has come."""
    entitlement = [
        extension("BENE-MDCR-STUS-CD", person.status),
        extension("BENE-BUYIN-CD", "C" if person.is_dual else "3"),
        extension("BENE-MDCR-ENTLMT-RSN-CD", str(int(person.is_disabled))),
    ]
    for part, start, end, extensions in [
        ("A", person.entitled, person.covered_to, entitlement),
        ("B", person.entitled, person.covered_to, entitlement),
        ("C", *(person.part_c or (None, None)), [{"url": EXTENSION + "BENE-CNTRCT-NUM", "valueString": "H0524"}]),
        ("D", person.part_d_from, person.covered_to, [{"url": EXTENSION + "BENE-CNTRCT-NUM", "valueString": "S5601"}]),
        ("DUAL", person.is_dual and person.entitled, person.covered_to, [extension("BENE-DUAL-STUS-CD", "02")]),
    ]:
        if start and start <= day:
            plan = "Dual Medicare/Medicaid" if part == "DUAL" else f"Part {part}"
            yield {
                "resourceType": "Coverage",
                "id": f"part-{part}-{person.id}",
                "meta": meta(day),
                "extension": extensions,
                "status": "active",
                "subscriberId": person.mbi(day),
                "beneficiary": {"reference": f"Patient/{person.id}"},
                "period": {"start": start, "end": end if end and end < day else None},
                "class": [{"type": concept("plan", HL7 + "coverage-class"), "value": plan}],
            }


def claims(person, since, day):
    """Only the latest version of a medical claim is sent, but every version of a fill."""
    for claim in person.claims:
        for version in [version for version in versions(claim) if since < version.processed <= day][-1:]:
            body = institutional(version) if claim.is_institutional else professional(claim)
            yield explanation(person, version, "NationalClaimsHistory", body)
            if claim.number % 40 == 0:
                yield explanation(person, version._replace(id=f"9{version.id}"), "SharedSystem", body)
    for fill in person.fills:
        for version in versions(fill):
            if since < version.processed <= day:
                yield explanation(person, version, "DDPS", pharmacy(version))


def explanation(person, version, system, body):
    """A facility's later version has a control number of its own, and names the original's."""
    control, related = f"2{version.claim.number}7", None
    if "subType" in body and version.type != ORIGINAL:
        related = {"relationship": concept("prior", HL7 + "ex-relatedclaimrelationship")}
        related["reference"] = {"system": CONTROL_NUMBER, "value": control}
        control = f"2{version.id}"
    action = "NotFinalAction" if version.type == CANCELLATION else "FinalAction"
    tags = [coding(CMS + "System-Type", system), system != "DDPS" and coding(CMS + "Final-Action", action)]
    source = {"NationalClaimsHistory": "NCH", "SharedSystem": "FISS" if "subType" in body else "MCS"}.get(
        system, system
    )
    return {
        "resourceType": "ExplanationOfBenefit",
        "id": version.id,
        "meta": meta(version.processed, source=source, tag=tags),
        "identifier": [
            {"type": concept("uc", CARIN + "IdentifierType"), "value": version.id},
            {"system": CONTROL_NUMBER, "value": control},
        ],
        "status": "active",
        "use": "claim",
        "outcome": "complete",
        "patient": {"reference": f"Patient/{person.id}"},
        "created": version.processed,
        "insurer": {"reference": "#insurer-org"},
        "related": [related],
        **body,
        "supportingInfo": numbered([coded_info("CLM_ADJSTMT_TYPE_CD", version.type), *body["supportingInfo"]]),
    }


def claim_type(general, code, name):
    codings = [coding(HL7 + "claim-type", general), coding(CMS + "CLM-TYPE-CD", code), coding(CMS + "EOB-TYPE", name)]
    return {"coding": codings}


def diagnosis(code, kind):
    system = HL7 + "ex-diagnosistype" if kind in ("principal", "admitting") else CARIN + "ClaimDiagnosisType"
    dotted = f"{code[:3]}.{code[3:]}".rstrip(".")
    return {"diagnosisCodeableConcept": concept(dotted, SID + "icd-10-cm"), "type": [concept(kind, system)]}


def medical(claim):
    """The principal diagnosis comes again among the others, as in CMS's examples."""
    general, other = ("institutional", "other") if claim.is_institutional else ("professional", "secondary")
    diagnoses = [claim.is_stay and diagnosis("R0602", "admitting"), diagnosis(claim.diagnoses[0], "principal")]
    return {
        "type": claim_type(general, CLAIM_TYPES[claim.kind], claim.kind.replace("irf", "inpatient").upper()),
        "billablePeriod": {"start": claim.first, "end": claim.last},
        "diagnosis": numbered(diagnoses + [diagnosis(code, other) for code in claim.diagnoses]),
        "payment": {"amount": {"value": claim.paid, "currency": "USD"}},
    }


def item(line, *amounts):
    if not line.hcpcs:
        service = concept("not-applicable", HL7 + "data-absent-reason")
    elif line.hcpcs.isdigit():
        service = concept(line.hcpcs, "http://www.ama-assn.org/go/cpt")
    else:
        service = concept(line.hcpcs, MEDICARE + "Coding/HCPCSReleaseCodeSets")
    charge, paid = money("CLM_LINE_SBMT_CHRG_AMT", line.charge, "submitted"), line.paid
    adjudication = [charge, money("CLM_LINE_CVRD_PD_AMT", paid, "benefit"), *amounts]
    return {"productOrService": service, "quantity": {"value": 1.0}, "adjudication": adjudication}


def professional(claim):
    clinician = claim.lines[0].clinician
    tin = identifier("TAX", "urn:oid:2.16.840.1.113883.4.4", clinician.tin if clinician else SUPPLIER_TIN)
    items = [
        item(line, money("CLM_LINE_ALOWD_CHRG_AMT", line.allowed, "eligible"))
        | {
            "extension": [
                {"url": EXTENSION + "CLM-PRVDR-TAX-NUM", "valueIdentifier": tin},
                extension("CLM-PRCSG-IND-CD", "N" if line.denied else "S" if claim.primary_payer == "A" else "A"),
                extension("CLM-PRMRY-PYR-CD", claim.primary_payer),
                extension("CLM-PRVDR-SPCLTY-CD", clinician and clinician.specialty),
            ],
            "careTeamSequence": clinician and [2],
            "diagnosisSequence": [claim.diagnoses.index(line.diagnosis) + 2],
            "locationCodeableConcept": concept(claim.place, PLACE),
        }
        | (
            {"servicedPeriod": {"start": claim.first, "end": claim.last}}
            if clinician
            else {"servicedDate": claim.first}
        )
        for line in claim.lines
    ]
    denial = ("0", "D", "12")[claim.number % 3] if claim.denied else "1"
    return {
        **medical(claim),
        **biller(f"1{clinician.tin}" if clinician else SUPPLIER_NPI),
        "careTeam": numbered([member("referring", HOSPITALIST.npi), clinician and member("rendering", clinician.npi)]),
        "supportingInfo": [coded_info("CLM_CARR_PMT_DNL_CD", denial)],
        "item": numbered(items),
        "total": [money("CLM_SBMT_CHRG_AMT", claim.charge, "submitted")],
    }


def institutional(version):
    claim = version.claim
    bill = BILL_TYPES[claim.kind] + frequency(version)
    parts = zip(("CLM-BILL-FAC-TYPE-CD", "CLM-BILL-CLSFCTN-CD", "CLM-BILL-FREQ-CD"), bill, strict=True)
    bill_codings = [coding(NUBC + "TypeOfBill", f"0{bill}"), *(coding(CMS + name, digit) for name, digit in parts)]
    items = []
    for line in claim.billed_lines:
        revenue = concept(line.revenue, CMS + "CLM-REV-CNTR-CD", NUBC + "RevenueCodes")
        revenue["coding"].append(coding(CMS + "CLM-DDCTBL-COINSRNC-CD", "0"))
        share = money("CLM_LINE_INSTNL_ADJSTD_AMT", line.allowed - line.paid)
        items.append(item(line, share) | {"revenue": revenue, "servicedDate": line.hcpcs and claim.first})
    procedure = claim.procedure and {
        "type": [concept("principal", CARIN + "ClaimProcedureType")],
        "date": claim.first,
        "procedureCodeableConcept": concept(claim.procedure, "http://www.cms.gov/Medicare/Coding/ICD10"),
    }
    stay_amounts = [
        money("CLM_INSTNL_PER_DIEM_AMT", claim.per_diem),
        {"category": concept("CLM_INSTNL_CVRD_DAY_CNT", CMS + "Adjudication"), "value": claim.days},
        money("CLM_MDCR_IP_BENE_DDCTBL_AMT", claim.deductible),
        money("CLM_BLOOD_LBLTY_AMT", 0.0),
    ]
    setting = "outpatient" if claim.kind == "outpatient" else "inpatient"
    return {
        **medical(claim),
        **biller(claim.facility_npi, CCNS[claim.kind]),
        "subType": concept(setting, CARIN + "InstitutionalClaimSubType"),
        "careTeam": numbered([member("attending", HOSPITALIST.npi)]),
        "supportingInfo": [
            info("typeofbill", code={"coding": bill_codings}),
            info(
                "discharge-status", code=concept(claim.status, NUBC + "PatDischargeStatus", CMS + "BENE-PTNT-STUS-CD")
            ),
            claim.is_stay and info("admissionperiod", timingPeriod={"start": claim.admitted, "end": claim.discharged}),
            claim.drg and info("drg", code=concept(claim.drg, MS_DRG)),
            claim.kind == "snf" and info("CLM_QLFY_STAY_THRU_DT", timingDate=claim.qualifying_stay[1]),
            coded_info("CLM_MDCR_NPMT_RSN_CD", claim.denied and "N"),
            coded_info("CLM_NCH_PRMRY_PYR_CD", claim.primary_payer, "CLM-PRMRY-PYR-CD"),
        ],
        "procedure": numbered([procedure]),
        "item": numbered(items),
        "adjudication": stay_amounts if claim.is_stay else [],
        "total": [
            money("CLM_SBMT_CHRG_AMT", claim.charge, "submitted"),
            money("CLM_MDCR_DDCTBL_AMT", claim.deductible, "deductible"),  # the inpatient deductible, again
            money("CLM_MDCR_COINSRNC_AMT", claim.coinsurance, "coinsurance"),
        ],
    }


def pharmacy(version):
    fill = version.claim
    cost = money("TOT_RX_CST_AMT", fill.cost, "submitted")
    line = {
        "productOrService": concept(fill.ndc, SID + "ndc"),
        "servicedDate": fill.last,
        "quantity": {"value": 18},
        "adjudication": [
            cost,
            money("CLM_LINE_CVRD_PD_AMT", fill.cost - fill.copay, "benefit"),
            money("CLM_LINE_BENE_PMT_AMT", fill.copay, "paidbypatient"),
        ],
    }
    return {
        **biller(PHARMACY_NPI),
        "type": claim_type("pharmacy", {ORIGINAL: "1", ADJUSTMENT: "2", CANCELLATION: "3"}[version.type], "PDE"),
        "billablePeriod": {"start": fill.last, "end": fill.last},
        "careTeam": numbered([member("prescribing", fill.prescriber)]),
        "supportingInfo": [info("dayssupply", valueQuantity={"value": 30, "unit": "days"})],
        "item": numbered([line]),
        "total": [cost],
        "payment": {"date": version.processed},
    }
