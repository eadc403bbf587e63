name: opendsa
description: The CYK exercise of the OpenDSA textbook, where every a needs two b's.
examples:
  - aacbbbb
  - accbb

# Each character is a word. Try: pcyk chart opendsa aacbbbb --blank
tokenize: chars

rules:
  - S -> C D | C F
  - B -> H B | c
  - C -> a
  - D -> S E
  - E -> G G
  - F -> B E
  - G -> b
  - H -> c
