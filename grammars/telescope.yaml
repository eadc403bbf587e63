name: telescope
description: Who has the telescope? A prepositional phrase with two places to attach.
examples:
  - I saw the man with the telescope
  - I saw the man on the hill with the telescope

# The number in square brackets is a rule's weight. The weights of one category add up to 1.
# These are model-written: change them, and watch the readings change places.
rules:
  S: NP VP
  NP: Det N [0.5] | Pron [0.25] | NP PP [0.25]
  VP: V NP [0.6] | VP PP [0.4]
  PP: P NP

# Words without weights are equally likely.
lexicon:
  Pron: [I, you]
  Det: [the, a]
  N: [man, woman, dog, telescope, hill, park]
  V: [saw, found, followed]
  P: [with, on, in]
