"""The histories as the standard input: only what stands, so that no rule on versions is relied on."""

from datetime import timedelta

from support.files import write_tables

from medicare.histories import BILL_TYPES, SUPPLIER_NPI, SUPPLIER_TIN, standing

SETTINGS = {"carrier": "professional", "hha": "home_health"}


def write(people, folder, as_cclf=False):
    """`as_cclf` leaves out what CCLF cannot carry.

    That is drug cost, and so Part D; Part C months; the end of enrolment; a DME claim's diagnoses and TIN; admission,
    discharge and qualifying-stay dates; and what a facility was allowed beyond Medicare's payment.
    """
    tables = {"medical_claim": [], "pharmacy_claim": [], "eligibility": [], "other_coverage": []}
    for person in people:
        rows = {
            "medical_claim": [row for version in standing(person.claims) for row in medical(version, as_cclf)],
            "pharmacy_claim": [pharmacy(version, as_cclf) for version in standing(person.fills)],
            "eligibility": spans(person, as_cclf),
            "other_coverage": [
                {"coverage_start_date": claim.first, "coverage_end_date": claim.last, "primary_payer_flag": 1}
                for *_, claim in standing(person.claims)
                if claim.primary_payer == "A"
            ],
        }
        for name, table in tables.items():
            table += [{"person_id": person.id} | row for row in rows[name]]
    return write_tables(folder, **tables)


def shares(total, claim):
    amounts = [round(total * line.charge / claim.charge, 2) for line in claim.lines[1:]]
    return [total - sum(amounts), *amounts]


def medical(version, as_cclf):
    claim = version.claim
    is_bare = as_cclf and claim.kind == "dme"
    header = {
        "claim_id": version.id,
        "claim_type": "institutional" if claim.is_institutional else "professional",
        "care_setting": SETTINGS.get(claim.kind, claim.kind),
        "claim_start_date": claim.first,
        "claim_end_date": claim.last,
        "diagnosis_code_1": None,
    }
    if not is_bare:
        header |= {f"diagnosis_code_{n}": code for n, code in enumerate(claim.diagnoses, 1)}
    paid, allowed = [line.paid for line in claim.lines], [line.allowed for line in claim.lines]
    if claim.is_stay:
        paid = shares(claim.paid, claim)
        allowed = shares(claim.paid + claim.deductible + claim.coinsurance + claim.per_diem * claim.days, claim)
    if claim.is_institutional:
        header |= {"bill_type_code": f"{BILL_TYPES[claim.kind]}1", "facility_npi": claim.facility_npi}
        header |= {"drg_code": claim.drg, "procedure_code_1": claim.procedure}
        header["discharge_disposition_code"] = claim.status
        if as_cclf:
            allowed = [None] * len(paid)
        else:
            header |= {"admission_date": claim.admitted, "discharge_date": claim.discharged}
            header["qualifying_stay_end_date"] = claim.qualifying_stay[1]
    else:
        header["place_of_service_code"] = claim.place
    if claim.kind == "dme":
        header |= {"billing_npi": SUPPLIER_NPI, "billing_tin": None if is_bare else SUPPLIER_TIN}
    for n, line in enumerate(claim.lines):
        row = {
            "claim_line_number": n + 1,
            "claim_status": "denied" if claim.denied or line.denied else "paid",
            "hcpcs_code": line.hcpcs,
            "revenue_center_code": line.revenue,
            "line_diagnosis_code": None if is_bare else line.diagnosis,
            "allowed_amount": allowed[n],
            "paid_amount": paid[n],
        }
        if not claim.is_stay:
            row |= {"claim_line_start_date": claim.first, "claim_line_end_date": claim.first}
        if line.clinician:
            row |= zip(("billing_tin", "rendering_npi", "rendering_specialty_code"), line.clinician, strict=True)
        yield header | row


def pharmacy(version, as_cclf):
    fill = version.claim
    return {
        "claim_id": version.id,
        "dispensing_date": fill.last,
        "ndc_code": fill.ndc,
        "days_supply": 30,
        "prescribing_provider_npi": fill.prescriber,
        "allowed_amount": None if as_cclf else fill.cost,
    }


def spans(person, as_cclf):
    starts = {person.entitled}
    if not as_cclf:
        starts.add(person.part_d_from or person.entitled)
        if person.part_c:
            starts |= {person.part_c[0], person.part_c[1] + timedelta(1)}
    starts = sorted(starts)
    ends = [start - timedelta(1) for start in starts[1:]] + [None if as_cclf else person.covered_to]
    for start, end in zip(starts, ends, strict=True):
        yield {
            "birth_date": person.born,
            "death_date": person.died,
            "sex": "male" if person.sex == "1" else "female",
            "state": "CA",
            "payer_type": "medicare",
            "enrollment_start_date": start,
            "enrollment_end_date": end,
            "original_reason_entitlement_code": int(person.is_disabled),
            "medicare_status_code": person.status,
            "dual_status_code": "02" if person.is_dual else None,
            "part_c_flag": int(not as_cclf and person.has_part_c(start)),
            "part_d_flag": int(not as_cclf and person.has_part_d(start)),
        }
