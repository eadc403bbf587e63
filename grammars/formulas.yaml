name: formulas
description: Formulas of logic with no rule about which sign binds more tightly.
examples:
  - x = y ∧ z
  - ¬ x ∨ y
  - (x = y) ∧ z

tokenize: chars

# Is x = y ∧ z an equation, or a conjunction? There are no weights, so both trees rank alike.
rules:
  - Formula -> Formula '=' Formula
  - Formula -> Formula '∧' Formula | Formula '∨' Formula
  - Formula -> '¬' Formula
  - Formula -> '(' Formula ')'
  - Formula -> Variable

lexicon:
  Variable: [x, y, z]
