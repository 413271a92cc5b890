selectors:
  - name: ohio_sharing
    description: >-
      After a full build, redoes only what depends on Ohio's sharing thresholds, share proportions and quality
      thresholds. Give the same variables otherwise.
    definition:
      union:
        - {method: fqn, value: int_parameters, indirect_selection: cautious}
        - {method: fqn, value: int_ohio_parameters, indirect_selection: cautious}
        - {method: fqn, value: int_ohio_pap_standings, children: true, indirect_selection: buildable}
        # Unit tests read neither the claims nor these variables, so they have nothing new to show.
        - exclude: [{method: resource_type, value: unit_test}]
