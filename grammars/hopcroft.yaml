name: hopcroft
description: The CYK exercise of Hopcroft, Motwani and Ullman's textbook (example 7.34).
examples:
  - baaba
  - aaaaa

# Each character is a word. Try: pcyk chart hopcroft baaba --steps
tokenize: chars

# Already in Chomsky normal form: every right side is two categories or one word.
rules:
  - S -> A B | B C
  - A -> B A | a
  - B -> C C | b
  - C -> A B | a
