name: Ageing single module
time: 500
parts:
  module: {mttf: 1000}
system: module
