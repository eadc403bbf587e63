# Who does what is told by content words, so here C, T, D and "be" depend on the word that their phrase is about.
# The trees are not touched by this. docs/heads.md explains the notation.

heads:
  C': TP
  T': VP | NegP
  Neg': VP
  D': NP
  V': VP | AdjP after V[takes=predicate] | DP after V[takes=predicate] | PP after V[takes=predicate]
  DP: D'

relations:
  C':
    C[aux=copula]: copula
    C[kind=moved]: auxiliary
    C: complementizer
  TP:
    DP | CP: subject
  T':
    T[kind=to]: infinitive marker
    T[aux=copula]: copula
    T: auxiliary
  Neg':
    Neg: negation
  V':
    V[takes=predicate]: copula
    V: auxiliary
    DP after V[takes=trace]: predicate
    DP before DP: indirect object
    DP: object
    PP after V | CP after V | TP | AdjP | AdvP after V: complement
    PP | CP | AdvP: adjunct
  DP:
    DP before D': possessor
  D':
    D[takes=owner]: possessive marker
    D: determiner
  N':
    PP after N | CP after N: complement
    PP | CP | AdjP: adjunct
  P':
    DP: complement
  Adj' | Adv':
    PP | CP | TP | DP: complement
    DegP: adjunct
