name: Failure logic
about: "Stated as a fault tree would: the system is lost when two of its three units are."
parts:
  unit: {unreliability: 0.2}
system: {fails_when: 2, of: 3 x unit}
claim: 0.896
