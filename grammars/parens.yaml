name: parens
description: Balanced parentheses, where an empty rule gives every string infinitely many trees.
examples:
  - ()()()
  - (()())

# Each character is a word.
tokenize: chars

# ε is the empty right side. S -> S S with one S empty goes round in a circle.
rules:
  - S -> ε [0.4]
  - S -> ( S ) [0.4]
  - S -> S S [0.2]
