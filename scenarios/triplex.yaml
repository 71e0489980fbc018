name: Triplex flight computer
about: >
  Two of three good channels should fail three times in a million. If one channel failure in twenty
  takes all three, that sets a floor which no further channel lowers.
parts:
  channel: 0.999
system: {at_least: 2, of: 3 x channel}
claim: 0.999997
target: 0.99999
contrasts:
  same software:
    - {model: beta, parts: channel, beta: 0.05}
