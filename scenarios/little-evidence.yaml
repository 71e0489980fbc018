name: Valves known from little evidence
about: >
  Any of three valves will do, and each fails once in fifty. If that figure comes from few tests, it
  is wrong for all three at once.
parts:
  valve: {unreliability: 1/50}
system: {any_of: 3 x valve}
claim: 0.999992
contrasts:
  from 50 tests:
    - {model: uncertain, parts: valve, evidence: 50}
  from 500 tests:
    - {model: uncertain, parts: valve, evidence: 500}
