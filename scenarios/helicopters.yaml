name: Rescue helicopters
about: >
  Eight helicopters set out, and the rescue goes ahead only if six arrive. Each makes it four times
  in five.
parts:
  helicopter: 0.8
system: {at_least: 6, of: 8 x helicopter}
claim: 0.797
contrasts:
  # A hazard that the figure of 0.8 left out.
  sandstorm:
    - {model: shock, parts: helicopter, chance: 0.1, fails: 0.6, extra: true}
  # Each still arrives four times in five, but some failures now come all at once.
  shared maintenance:
    - {model: beta, parts: helicopter, beta: 0.1}
