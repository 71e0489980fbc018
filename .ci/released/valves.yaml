parts: {valve: 0.9}
system: {any_of: 2 x valve}
contrasts:
  batches: [{model: bad_batch, parts: valve, chance: 0.1}]
