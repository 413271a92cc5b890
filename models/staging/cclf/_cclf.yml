models:
  - name: stg_cclf__file_counts
    description: One row per file that a summary lists and copy of it that was found, and one per empty summary.

  - name: stg_cclf__deliveries
    description: One row per file of the feed that was read.

  - name: stg_cclf__mbi_links
    description: One row per previous MBI, with the next. closes_circle marks the link that is not followed.

  - name: stg_cclf__current_mbis
    description: One row per MBI that is no longer current.

  - name: stg_cclf__part_a_claims
    description: One row per version of an institutional claim.

  - name: stg_cclf__part_a_codes
    description: One row per version of an institutional claim that has a diagnosis or procedure.

  - name: stg_cclf__part_a_lines
    description: One row per delivered revenue line, and per header whose lines do not add up to its payment.

  - name: stg_cclf__part_b_rows
    description: One row per delivered professional or DME line.

  - name: stg_cclf__cancelled_claims
    description: One row per cancellation, and per claim that one cancels.

  - name: stg_cclf__institutional_lines
    description: One row per institutional line, under the standard names.

  - name: stg_cclf__professional_lines
    description: One row per delivered professional or DME line, under the standard names.

  - name: stg_cclf__medical_claim
    description: One row per institutional or professional line.

  - name: stg_cclf__pharmacy_claim
    description: One row per delivered Part D event.

  - name: stg_cclf__beneficiaries
    description: One row per person and run of deliveries with the same Medicare, dual and buy-in status.

  - name: stg_cclf__entitlements
    description: One row per person and span with the same parts and statuses.

  - name: stg_cclf__given_eligibility
    description: One row per row of a standard eligibility file beside the feed.

  - name: stg_cclf__eligibility
    description: One row per span of enrolment. enrolment_basis says where it came from.

  - name: stg_cclf__other_coverage
    description: One row per span of another payer's coverage.

  - name: stg_cclf__long_term_care_stay
    description: One row per row of a standard long_term_care_stay file beside the feed.

  - name: stg_cclf__checks
    description: One row per check of the feed and subject, for rpt_input_acceptance.
