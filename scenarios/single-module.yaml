name: Single module
about: What triple modular redundancy has to beat. Sweep the two together over module.reliability.
parts:
  module: 0.9
system: module
claim: 0.9
