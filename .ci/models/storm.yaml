parts: {pump: 0.9}
system: {at_least: 2, of: 3 x pump}
contrasts:
  bad weather: [{model: storm, parts: pump, chance: 0.05, fails: 0.5}]
