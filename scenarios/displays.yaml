name: Air traffic displays
about: Controllers can work the sector as long as three of their four displays do.
parts:
  display: 0.9
system: {at_least: 3, of: 4 x display}
claim: 0.9477
target: 0.94
contrasts:
  one power feed:
    - {model: beta, parts: display, beta: 0.1}
