name: Three legs
about: A system has three alike legs and needs two. Needing one gives 0.999, and all three 0.729.
parts:
  leg: 0.9
system: {at_least: 2, of: 3 x leg}
claim: 0.972
