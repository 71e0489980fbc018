name: Displays with one technician
about: >
  Three of four displays must be up. The usual sum has every repair start at once, but with one
  technician a second failure has to wait.
measure: availability
parts:
  display: {mttf: 1000, mttr: 20}
system: {at_least: 3, of: 4 x display}
claim: 0.99775
contrasts:
  one technician:
    - {model: crews, parts: display, crews: 1}
