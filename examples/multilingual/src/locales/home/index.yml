# One for each of the features, in their order.
figures:
  - { value: 50000, format: {} }
  - { value: 4, format: { style: unit, unit: minute, unitDisplay: long } }
  - { value: 0.85, format: { style: percent } }
