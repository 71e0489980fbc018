name: Standby generator
about: >
  One of two generators must run for three days. Keeping the second in reserve saves it from wear,
  but it then has to start.
time: 72
parts:
  generator: {mttf: 500}
system: {any_of: 2 x generator}
claim: 0.982
contrasts:
  perfect switch:
    - {model: standby, parts: generator, active: 1}
  imperfect switch:
    - {model: standby, parts: generator, active: 1, dormant: 0.1, switch: 0.9}
