name: time-flies
description: Words that belong to more than one word class.
examples:
  - time flies like an arrow
  - fruit flies like a banana

# The weights are model-written.
rules:
  S:
    NP VP: 0.9     # a statement
    VP: 0.1        # an order
  NP:
    N: 0.45
    Det N: 0.35
    N N: 0.1       # a compound, such as "fruit flies"
    NP PP: 0.1
  VP:
    V: 0.3
    V NP: 0.4
    VP PP: 0.3
  PP: P NP

# "time", "flies" and "like" are each listed twice.
lexicon:
  N: {time: 0.3, flies: 0.1, fruit: 0.2, arrow: 0.2, banana: 0.2}
  V: {flies: 0.4, like: 0.5, time: 0.1}
  P: [like]
  Det: [a, an]

relations:
  S:
    NP: subject
  VP:
    NP: object
