name: while
description: A small programming language, with work for every step of the normal form.
examples:
  - "while ( x < 1 ) { x := x + 1 ; y := 0 }"
  - "if ( x < y ) if ( y < 1 ) x := 0 else y := 1"
  - "{ }"

# Put a space between every two symbols.
tokenize: space

# Try: pcyk cnf while --steps
# A statement can be empty. Call is unproductive, as it never ends, and nothing leads to Return.
rules: |
  Program -> Sequence
  Sequence -> Statement | Statement ';' Sequence
  Statement -> ε | Name ':=' Sum | '{' Sequence '}' | Call
  Statement -> 'while' Test Statement
  Statement -> 'if' Test Statement | 'if' Test Statement 'else' Statement
  Test -> '(' Sum '<' Sum ')'
  Sum -> Value | Sum '+' Value
  Value -> Name | Number
  Call -> Name '(' Call ')'
  Return -> 'return' Sum

lexicon:
  Name: [x, y]
  Number: [0, 1]
