seeds:
  - name: input_vocabulary
    description: >
      The words that extracts use for blanks, flags, claim types and statuses, payer types, states and specialties.
      Apart from the states and diagnosis codes, they are model-labelled. Where CMS's crosswalk gives a taxonomy code
      several specialties, it has the narrowest.
    config:
      column_types:
        vocabulary: string
        word: string
        meaning: string
        origin: string
      meta:
        required_columns: [vocabulary, word]

  - name: fitness_checks
    description: Each check of the input, the values beyond which it is a caution or unfit, and its words.
    config:
      column_types:
        check_name: string
        measures: string
        worse: string
        caution_beyond: double
        unfit_beyond: double
        minimum_rows: integer
        finding: string
        remedy: string
        origin: string

  - name: fitness_settings
    description: The fewest claims of each kind that people with a chronic illness have in two years, and its rough share of cost.
    config:
      column_types:
        setting: string
        measures: string
        least_per_100_people: double
        share_of_cost: double
        origin: string

  - name: fitness_prices
    description: The dollars between which nearly every real service of a kind costs.
    config:
      column_types:
        service: string
        lowest: double
        highest: double
        origin: string
