# A little Japanese, in Latin letters with spaces between the words. The rules and weights are model-written.
#
# The verb comes last, a particle after each noun marks its role, and a subject or object that is understood is left
# out. A relative clause stands before its noun, with no word like "who" to open it. So two things can be unclear that
# never are in English: where the clause begins, and whether its noun is its subject or its object.

name: japanese
description: A small verb-final grammar; nothing marks where a relative clause begins
examples:
  - Hanako ga katta hon o yonda
  - hometa sensei ga kita
  - Taroo ga kita to itta

start: S

rules: |
  S -> NP[case=nom] VP [0.65] | VP [0.35]

  VP -> V[takes=nothing] [0.25]
  VP -> NP[case=acc] V[takes=np] [0.4] | V[takes=np] [0.1]
  VP -> CP V[takes=clause] [0.1]
  VP -> PP VP [0.15]
  CP -> S C [1]

  NP[case=?c] -> _noun Case[case=?c] [1]
  PP -> _noun P [1]
  _noun -> N [0.55] | Name [0.25] | Nom [0.2]
  Nom -> SubjRC N [0.55] | ObjRC N [0.45]

  # Relative clauses, named for the part that their noun plays in them
  SubjRC -> VP [1]  # [hon o katta] gakusei: the student who bought the book
  ObjRC -> NP[case=nom] V[takes=np] [0.7] | V[takes=np] [0.3]  # [Hanako ga katta] hon: the book that Hanako bought

lexicon:
  Name: [Hanako, Taroo, Ken]
  N: [sensei, gakusei, kodomo, inu, neko]  # teacher, student, child, dog, cat
  N: [hon, tegami, sakana, kooen, gakkoo]  # book, letter, fish, park, school
  V[takes=nothing]: [kita, neta, hashitta, waratta]  # came, slept, ran, laughed
  V[takes=np]: [katta, yonda, kaita, mita, tabeta, hometa]  # bought, read, wrote, saw, ate, praised
  V[takes=clause]: [itta, omotta]  # said, thought
  Case[case=nom]: [ga]  # marks the subject
  Case[case=acc]: [o]  # marks the object
  P: [de, kara]  # at, from
  C: [to]  # that

heads:
  CP: S
  ObjRC: V
relations:
  S | ObjRC:
    NP: subject
  VP:
    NP: object
    CP: complement
  NP | CP:
    Case | C: marker
