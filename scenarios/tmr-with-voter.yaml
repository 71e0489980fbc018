name: Triple modular redundancy with a voter
about: The voter can fail too, and there is only one of it.
parts:
  module: 0.9
  voter: 0.99
system:
  all_of:
    - {at_least: 2, of: 3 x module}
    - voter
claim: 0.96228
