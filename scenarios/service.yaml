name: Service in three zones
about: >
  The service needs two of its three zones, and a zone needs one of its two servers. Some outages
  take a whole zone, and a few, such as a bad release, take every server.
measure: availability
parts:
  server: {mttf: 1000 h, mttr: 12 h}
blocks:
  zone: {any_of: 2 x server}
system: {at_least: 2, of: 3 x zone}
target: 5 nines
contrasts:
  zone outages and bad releases:
    - {model: beta, parts: server, within: zone, beta: 0.1, over_time: true}
    - {model: beta, parts: server, beta: 0.02, over_time: true}
