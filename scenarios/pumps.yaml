name: Cooling pumps
about: >
  One of four pumps is enough. Alpha factors say how many pumps each past failure took with it, and
  the answer depends on how the pumps were tested.
parts:
  pump: {unreliability: 0.05}
system: {any_of: 4 x pump}
claim: 0.999994
contrasts:
  tested together:
    - {model: alpha, parts: pump, factors: [0.95, 0.03, 0.015, 0.005]}
  tested in turn:
    - {model: alpha, parts: pump, factors: [0.95, 0.03, 0.015, 0.005], testing: staggered}
