name: Triple modular redundancy
about: Three modules vote. Two faulty ones are taken to outvote the good one.
parts:
  module: 0.9
system: {at_least: 2, of: 3 x module}
claim: 0.972
