name: Safety function
about: >
  Either of two channels can trip the plant. Their failures stay hidden until the yearly proof test.
  Independent channels reach SIL 3, and a beta of 0.1 costs that level.
measure: average_availability
time: 10 years
parts:
  channel: {failure_rate: 2.5e-6/h, test_interval: 1 year}
system: {at_least: 1, of: 2 x channel}
target: 0.999
contrasts:
  beta 0.1: {model: beta, parts: channel, beta: 0.1}
