"""Where BCDA v3 keeps each field that is used, as DuckDB SQL. Nothing else is parsed, so no name or address is copied.

Lists are searched by system and code. A system or URL is known by its last part.
"""

CONCEPT = "struct(coding struct(system text, code text)[])"
PERIOD = 'struct(start text, "end" text)'
REFERENCE = "struct(reference text)"
NUMBER = "struct(value text)"
IDENTIFIER = f"struct(type {CONCEPT}, system text, value text)"
EXTENSIONS = f"struct(url text, valueCoding struct(code text), valueIdentifier {NUMBER})[]"
AMOUNTS = f"struct(category {CONCEPT}, amount {NUMBER}, value text)[]"

ELEMENTS = {
    **dict.fromkeys(["resourceType", "id", "status", "use", "outcome", "created"], "text"),
    **dict.fromkeys(["gender", "birthDate", "deceasedDateTime"], "text"),
    **dict.fromkeys(["patient", "beneficiary", "provider"], REFERENCE),
    **dict.fromkeys(["billablePeriod", "preAuthRefPeriod", "period"], PERIOD),
    **dict.fromkeys(["adjudication", "total"], AMOUNTS),
    "meta": "struct(lastUpdated text, tag struct(system text, code text)[])",
    "type": CONCEPT,
    "identifier": f"{IDENTIFIER}[]",
    "extension": EXTENSIONS,
    "class": f"struct(type {CONCEPT}, value text)[]",
    "link": f"struct(type text, other {REFERENCE})[]",
    "contained": f"struct(id text, identifier {IDENTIFIER}[])[]",
    "related": f"struct(reference {IDENTIFIER})[]",
    "payment": f"struct(date text, amount {NUMBER})",
    "careTeam": f"struct(sequence int, provider struct(identifier {IDENTIFIER}), role {CONCEPT}, "
    f"qualification {CONCEPT})[]",
    "supportingInfo": f"struct(category {CONCEPT}, code {CONCEPT}, timingDate text, timingPeriod {PERIOD}, "
    f"valueQuantity {NUMBER})[]",
    "diagnosis": f"struct(sequence int, diagnosisCodeableConcept {CONCEPT}, type {CONCEPT}[])[]",
    "procedure": f"struct(sequence int, procedureCodeableConcept {CONCEPT}, type {CONCEPT}[])[]",
    "item": f"""struct(
        sequence text, careTeamSequence int[], diagnosisSequence int[], extension {EXTENSIONS}, revenue {CONCEPT},
        productOrService {CONCEPT}, modifier {CONCEPT}[], servicedDate text, servicedPeriod {PERIOD},
        locationCodeableConcept {CONCEPT}, quantity {NUMBER}, adjudication {AMOUNTS},
        detail struct(sequence int, productOrService {CONCEPT}, quantity {NUMBER})[]
    )[]""",
}

# `as_number` gives nine decimals, so that no convention reads the point as a thousands mark.
MACROS = """
create macro as_number(given) as coalesce(cast(try_cast(given as decimal(28, 9)) as text), given);
create macro last_part(url) as string_split(url, '/')[-1];
create macro coding_of(codings, systems) as [c for c in codings if list_contains(systems, last_part(c.system))][1];
create macro code_of(concept, systems) as coding_of(concept.coding, systems).code;
create macro has_code(concept, wanted) as list_contains([c.code for c in concept.coding], wanted);
create macro identifier_of(identifiers, wanted) as [i.value for i in identifiers if ends_with(i.system, wanted)][1];
create macro entry_of(entries, wanted) as [e for e in entries if has_code(e.category, wanted)][1];
create macro amount_of(entries, wanted) as as_number(entry_of(entries, wanted).amount.value);
create macro info_code(entries, wanted) as entry_of(entries, wanted).code.coding[1].code;
create macro extension_of(extensions, wanted) as [x for x in extensions if last_part(x.url) = wanted][1];
create macro extension_code(extensions, wanted) as extension_of(extensions, wanted).valueCoding.code;
create macro members_in(team, wanted) as [m for m in team if has_code(m.role, wanted)];
create macro is_of_type(types, wanted) as coalesce(list_bool_or([has_code(t, wanted) for t in types]), false);
create macro icd_of(concept) as [c for c in concept.coding if contains(lower(c.system), 'icd')][1];
"""

EVERY_RESOURCE = {"line_number": "line_number", "resource_id": "id", "last_updated": "meta.lastUpdated"}

PATIENT = {
    "birth_date": "birthDate",
    "death_date": "left(deceasedDateTime, 10)",
    "sex": "gender",
    "replaced_by": "last_part([l.other.reference for l in link if l.type = 'replaced-by'][1])",
    "replaces": "array_to_string([last_part(l.other.reference) for l in link if l.type = 'replaces'], '|')",
}

COVERAGE = {
    "patient_id": "last_part(beneficiary.reference)",
    "status": "status",
    "plan": "[p.value for p in class if has_code(p.type, 'plan')][1]",
    "start_date": "left(period.start, 10)",
    "end_date": "left(period.end, 10)",
    **{
        name.lower().replace("-", "_"): f"extension_code(extension, '{name}')"
        for name in ["BENE-MDCR-STUS-CD", "BENE-MDCR-ENTLMT-RSN-CD", "BENE-DUAL-STUS-CD"]
    },
}

# What several of a claim's fields are taken from. The principal diagnosis and procedure sort first.
CLAIM_PARTS = {
    "biller": "[o for o in contained if '#' || o.id = provider.reference][1].identifier",
    "bill": "entry_of(supportingInfo, 'typeofbill').code",
    "stay": "entry_of(supportingInfo, 'admissionperiod').timingPeriod",
    "diagnoses": """list_sort([
        {'is_other': not is_of_type(d.type, 'principal'), 'n': d.sequence, 'icd': icd_of(d.diagnosisCodeableConcept)}
        for d in diagnosis
        if is_of_type(d.type, 'principal')
            or not (is_of_type(d.type, 'admitting') or is_of_type(d.type, 'patientreasonforvisit'))
    ])""",
    "procedures": """list_sort([
        {'is_other': not is_of_type(p.type, 'principal'), 'n': p.sequence, 'icd': icd_of(p.procedureCodeableConcept)}
        for p in procedure
    ])""",
}

CLAIM = {
    "patient_id": "last_part(patient.reference)",
    "clm_uniq_id": "[i.value for i in identifier if has_code(i.type, 'uc')][1]",
    "clm_cntl_num": "identifier_of(identifier, '/CLM-CNTL-NUM')",
    "clm_orig_cntl_num": "identifier_of([r.reference for r in related], '/CLM-CNTL-NUM')",
    "system_type": "coding_of(meta.tag, ['System-Type']).code",
    "final_action": "coding_of(meta.tag, ['Final-Action']).code",
    "status": "status",
    "claim_use": "use",
    "outcome": "outcome",
    "created": "left(created, 10)",
    "eob_type": "code_of(type, ['EOB-TYPE'])",
    "clm_type_cd": "code_of(type, ['CLM-TYPE-CD'])",
    "clm_from_dt": "left(coalesce(billablePeriod.start, preAuthRefPeriod.start), 10)",
    "clm_thru_dt": "left(billablePeriod.end, 10)",
    "clm_pd_dt": "payment.date",
    "clm_pmt_amt": "as_number(payment.amount.value)",
    "billing_npi": "identifier_of(biller, '/us-npi')",
    "billing_ccn": "identifier_of(biller, '/CCN')",
    "billing_tin": "identifier_of(biller, 'urn:oid:2.16.840.1.113883.4.4')",
    "attending_npi": "members_in(careTeam, 'attending')[1].provider.identifier.value",
    "prescribing_npi": "members_in(careTeam, 'prescribing')[1].provider.identifier.value",
    "type_of_bill": "code_of(bill, ['TypeOfBill'])",
    "clm_bill_fac_type_cd": "code_of(bill, ['CLM-BILL-FAC-TYPE-CD'])",
    "clm_bill_clsfctn_cd": "code_of(bill, ['CLM-BILL-CLSFCTN-CD'])",
    "clm_bill_freq_cd": "code_of(bill, ['CLM-BILL-FREQ-CD'])",
    "admission_date": "left(stay.start, 10)",
    "discharge_date": "left(stay.end, 10)",
    "discharge_status": "info_code(supportingInfo, 'discharge-status')",
    "clm_qlfy_stay_thru_dt": "entry_of(supportingInfo, 'CLM_QLFY_STAY_THRU_DT').timingDate",
    "days_supply": "entry_of(supportingInfo, 'dayssupply').valueQuantity.value",
    "clm_instnl_cvrd_day_cnt": "entry_of(adjudication, 'CLM_INSTNL_CVRD_DAY_CNT').value",
    **{
        code.lower(): f"info_code(supportingInfo, '{code}')"
        for code in [
            "drg",
            "CLM_ADJSTMT_TYPE_CD",
            "CLM_CARR_PMT_DNL_CD",
            "CLM_MDCR_NPMT_RSN_CD",
            "CLM_NCH_PRMRY_PYR_CD",
        ]
    },
    **{
        code.lower(): f"amount_of(adjudication, '{code}')"
        for code in [
            "CLM_INSTNL_PER_DIEM_AMT",
            "CLM_MDCR_IP_BENE_DDCTBL_AMT",
            "CLM_BLOOD_LBLTY_AMT",
            "CLM_MDCR_INSTNL_PRMRY_PYR_AMT",
            "CLM_FINL_STDZD_PYMT_AMT",
        ]
    },
    **{
        code.lower(): f"amount_of(total, '{code}')"
        for code in ["CLM_MDCR_COINSRNC_AMT", "CLM_MDCR_DDCTBL_AMT", "CLM_BENE_PMT_AMT", "TOT_RX_CST_AMT"]
    },
    "diagnosis_system": "last_part(diagnoses[1].icd.system)",
    "procedure_system": "last_part(procedures[1].icd.system)",
    **{f"diagnosis_code_{number}": f"diagnoses[{number}].icd.code" for number in range(1, 29)},
    **{f"procedure_code_{number}": f"procedures[{number}].icd.code" for number in range(1, 26)},
}

# A line names its own clinician. One that names none has the claim's, if the claim has only one.
LINE_PARTS = {
    "clinician": """coalesce(
        [m for m in clinicians if list_contains(line.careTeamSequence, m.sequence)][1],
        case when len(list_distinct([m.provider.identifier.value for m in clinicians])) = 1 then clinicians[1] end
    )""",
    "ingredient": """list_sort([
        {'n': d.sequence, 'ndc': code_of(d.productOrService, ['ndc']), 'quantity': d.quantity.value}
        for d in line.detail if code_of(d.productOrService, ['ndc']) is not null
    ])[1]""",
    "modifiers": "flatten([[c.code for c in m.coding] for m in line.modifier])",
}

LINE = {
    "clm_line_num": "line.sequence",
    "clm_line_from_dt": "left(coalesce(line.servicedPeriod.start, line.servicedDate), 10)",
    "clm_line_thru_dt": "left(coalesce(line.servicedPeriod.end, line.servicedDate), 10)",
    "hcpcs_code": "code_of(line.productOrService, ['cpt', 'HCPCSReleaseCodeSets'])",
    **{f"hcpcs_modifier_{number}": f"modifiers[{number}]" for number in range(1, 6)},
    "revenue_code": "code_of(line.revenue, ['CLM-REV-CNTR-CD', 'RevenueCodes'])",
    "place_of_service": "code_of(line.locationCodeableConcept, ['Place_of_Service_Code_Set'])",
    "quantity": "as_number(line.quantity.value)",
    "ndc_code": "coalesce(code_of(line.productOrService, ['ndc']), ingredient.ndc)",
    "ingredient_quantity": "as_number(ingredient.quantity)",
    "line_diagnosis_code": """[
        icd_of(d.diagnosisCodeableConcept).code for d in diagnosis if d.sequence = line.diagnosisSequence[1]
    ][1]""",
    "rendering_npi": "clinician.provider.identifier.value",
    "clinician_specialty": "code_of(clinician.qualification, ['CLM-PRVDR-SPCLTY-CD'])",
    "clm_prvdr_tax_num": "extension_of(line.extension, 'CLM-PRVDR-TAX-NUM').valueIdentifier.value",
    **{
        name.lower().replace("-", "_"): f"extension_code(line.extension, '{name}')"
        for name in ["CLM-PRVDR-SPCLTY-CD", "CLM-PRCSG-IND-CD", "CLM-PRMRY-PYR-CD"]
    },
    **{
        code.lower(): f"amount_of(line.adjudication, '{code}')"
        for code in [
            "CLM_LINE_ALOWD_CHRG_AMT",
            "CLM_LINE_CVRD_PD_AMT",
            "CLM_LINE_BENE_PMT_AMT",
            "CLM_BENE_PRMRY_PYR_PD_AMT",
            "CLM_LINE_MDCR_DDCTBL_AMT",
            "CLM_LINE_BLOOD_DDCTBL_AMT",
            "CLM_LINE_INSTNL_ADJSTD_AMT",
            "CLM_LINE_INSTNL_RDCD_AMT",
        ]
    },
    "line_rx_cst_amt": "amount_of(line.adjudication, 'TOT_RX_CST_AMT')",
}


def named(expressions: dict[str, str], template: str = "{}") -> str:
    return ", ".join(f'{template.format(expression)} as "{name}"' for name, expression in expressions.items())


def as_texts(expressions: dict[str, str]) -> str:
    return named(expressions, "cast({} as text)")


# Each query reads `resources`, which holds one type. A claim gives a row for each item, or one if it has none.
QUERIES = {
    "Patient": f"select {as_texts(EVERY_RESOURCE | PATIENT)} from resources",
    "Coverage": f"select {as_texts(EVERY_RESOURCE | COVERAGE)} from resources",
    "ExplanationOfBenefit": f"""
        select {", ".join(EVERY_RESOURCE | CLAIM)}, {as_texts(LINE)}
        from (
            select *, {named(LINE_PARTS)}
            from (
                select
                    {as_texts(EVERY_RESOURCE | CLAIM)}, diagnosis, members_in(careTeam, 'rendering') as clinicians,
                    unnest(case when len(item) > 0 then item else [null] end) as line
                from (select *, {named(CLAIM_PARTS)} from resources)
            )
        )
    """,
}
