name: Unequal items
about: Any two of four items will do, and no two of them are equally good.
parts:
  item 1: 0.70
  item 2: 0.80
  item 3: 0.75
  item 4: 0.90
system: {at_least: 2, of: [item 1, item 2, item 3, item 4]}
claim: 0.971
