name: Ageing triple modular redundancy
about: Better than one module at first, and worse after ln 2 times a module's mean life.
time: 500
parts:
  module: {mttf: 1000}
system: {at_least: 2, of: 3 x module}
