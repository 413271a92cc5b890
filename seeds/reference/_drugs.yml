seeds:
  - name: ndc_additions
    description: >
      One row per ingredients and route, with 453 products that FDA's 2019 directory lacks and four that it files under
      the wrong route. The codes are from public copies of CMS's State Drug Utilization Data and ASP crosswalk (2025),
      and its NADAC and Federal Upper Limits files (2022). The copies were not compared with the originals, and a model
      transcribed the utilization rows. Their ingredients and routes are model-labelled. An ndc_products.csv in
      config_dir decides the products that it names, and these supply the rest.
    config:
      meta: {required_columns: [ingredients, route, product_codes]}
      column_types: {ingredients: string, route: string, product_codes: string, origin: string}

  - name: drug_brands
    description: |
      One row per brand that a drug's name may start with. The route is blank where the brand has several. rebuild-seeds
      rewrites the public rows and keeps the rest. The public rows are from FDA's 2019 directory, and the rest from
      memory. Devices and most store brands are not recognised.

      On the CMS files behind ndc_additions, with the NDC hidden, 154 names (520 NDCs) are resolved rightly, none
      wrongly, and 31 (1,238 NDCs) not at all, since they give no form (drugs/test_recognition.py). That is no
      independent test: the answers are model-labelled, a third of the names were seen before the seeds were written,
      and one form was added afterwards.
    config:
      meta: {required_columns: [brand, ingredients], replace_by: brand}
      column_types: {brand: string, ingredients: string, route: string, origin: string}

  - name: drug_forms
    description: >
      Dosage forms and route words, for drug_name and drug_route alike. The lowest precedence decides. A phrase under
      10 leaves no doubt. One over 10 yields to the brand, and counts only where the drug is sold by its route.
      A row with substances applies only to those drugs. A combination is its substances in alphabetical order.
    config:
      meta: {required_columns: [phrases, route, precedence]}
      column_types: {phrases: string, substances: string, route: string, precedence: integer, origin: string}

  - name: drug_name_words
    description: >
      One row per abbreviation or synonym of a substance. A word with no substance, such as a salt, names none. A
      substance may also be cut to five letters or more that begin no other word.
    config:
      meta: {required_columns: [word], replace_by: word}
      column_types: {word: string, substance: string, origin: string}
