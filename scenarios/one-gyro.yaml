name: One gyro
about: A gyro runs as long as either of its two Hall sensors does.
parts:
  sensor: 0.5255
system: {any_of: 2 x sensor}
claim: 0.774850
