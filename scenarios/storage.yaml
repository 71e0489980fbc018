name: Storage stripe
about: >
  Data is spread over 20 drives, of which any 17 can restore it. Independent drives give ten nines
  a year. A shock once a century, which fails each drive with 5%, leaves fewer than four.
time: 1 year
parts:
  drive: {afr: 0.4%, mttr: 6.5 days}
system: {at_least: 17, of: 20 x drive}
contrasts:
  a shock a century: {model: shock, parts: drive, rate: 0.01/year, fails: 0.05}
  repair in 2 days: {model: change, parts: drive, to: {mttr: 2 days}}
