name: Load-sharing pumps
about: Two of three pumps carry the flow for 500 hours. When one stops, the others work harder.
time: 500
parts:
  pump: {mttf: 1000}
system: {at_least: 2, of: 3 x pump}
claim: 0.657
contrasts:
  wear grows with load:
    - {model: load_sharing, parts: pump, exponent: 1}
  wear grows with its square:
    - {model: load_sharing, parts: pump, exponent: 2}
