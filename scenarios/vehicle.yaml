name: Launch vehicle
about: A vehicle that is lost once in 400 flights has to come through a hundred in a row.
parts:
  flight: 399/400
system: {at_least: 100, of: 100 x flight}
claim: 0.779
