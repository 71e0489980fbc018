# A kofn scenario. Try it with: kofn run FILE
# For help in an editor, save 'kofn schema' as kofn.schema.json and keep the next line.
# yaml-language-server: $schema=kofn.schema.json
name: Cooling water
about: Two of three pump trains must run, and all draw on one power supply.

# Each kind of part, with the probability that it works: 0.95, 95% or 19/20.
# A part may have a lifetime instead, such as {mttf: 10 years} or {failure_rate: 100 FIT};
# then add the mission's length, such as 'time: 500 h'.
parts:
  pump: 0.95
  valve: {unreliability: 1e-3}
  power: {reliability: 0.999, shared: true}  # only ever one, even inside copies

# Named pieces of the system. 'N x name' makes N new copies.
blocks:
  train: {all_of: [pump, valve, power]}

# The rules are at_least, more_than, exactly, at_most, fewer_than and fails_when, each with 'of';
# and all_of, any_of and not.
system: {at_least: 2, of: 3 x train}

claim: 0.991   # optional: the figure that you worked out elsewhere, held to its digits
target: 0.99   # optional: the requirement

# Optional: more cases, in which parts do not fail independently.
contrasts:
  same maintenance crew:
    - {model: beta, parts: pump, beta: 0.1}
