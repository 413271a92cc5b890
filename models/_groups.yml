# A measure's intermediate models are private to its group, but for those that shared models or analyses read.
groups:
  - name: mips
    description: CMS's MIPS asthma and COPD cost measure, and its 2020 field test.
    owner: {name: Maintainers}

  - name: ohio
    description: Ohio Medicaid's asthma and COPD acute exacerbation episodes.
    owner: {name: Maintainers}

  - name: abms
    description: ABMS's one-year asthma episode.
    owner: {name: Maintainers}
