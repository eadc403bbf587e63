name: arithmetic
description: Sums and products with no rule about which comes first.
examples:
  - 1 + 2 * 3
  - 1 + 2 * 3 - 4
  - (1 + 2) * 3

tokenize: chars

# There are no weights, so pcyk counts and lists the trees but gives no probabilities.
rules:
  - E -> E + E | E - E | E * E | E / E
  - E -> ( E )
  - E -> Num

lexicon:
  Num: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
