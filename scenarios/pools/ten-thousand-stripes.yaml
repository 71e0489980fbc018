name: Pool of 10,000 stripes
about: The pool loses data if any stripe does. It has too many drives for a quick run, so use exact.
time: 1 year
parts:
  drive: {afr: 0.4%, mttr: 6.5 days}
blocks:
  stripe: {at_least: 17, of: 20 x drive}
system: {all_of: 10000 x stripe}
contrasts:
  shocks in each stripe: {model: shock, parts: drive, within: stripe, rate: 0.01/year, fails: 0.05}
