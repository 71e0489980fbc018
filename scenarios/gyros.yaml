name: Spacecraft gyros
about: A gyro needs one of its two Hall sensors, and the craft needs two of its four gyros.
parts:
  sensor: {reliability: 0.5255}
blocks:
  gyro: {any_of: 2 x sensor}
system: {at_least: 2, of: 4 x gyro}
claim: 0.962
target: 0.95
contrasts:
  bad sensor lot:
    - {model: beta, parts: sensor, within: gyro, beta: 0.3}
  one lot for all gyros:
    - {model: beta, parts: sensor, beta: 0.3}
