name: astronomers
description: The weighted grammar of Manning and Schütze's textbook (1999, table 11.2).
examples:
  - astronomers saw stars with ears

rules:
  S: NP VP
  PP: P NP
  VP: V NP [0.7] | VP PP [0.3]
  NP: NP PP [0.4]

# The rules and the words of NP add up to 1 together.
lexicon:
  NP: {astronomers: 0.1, ears: 0.18, saw: 0.04, stars: 0.18, telescopes: 0.1}
  V: [saw]
  P: [with]
