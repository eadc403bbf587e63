# The head of each English phrase, and what the other children are to it. docs/heads.md explains the notation.
# A clause is headed by its main verb, so that auxiliaries and "that" depend on it, and a coordination by its first part.

heads:
  S[kind=wh]: last S after NP
  S[kind=outer]: S[kind=reporting] | S[kind=plain] | S[kind=tagged] | S[kind=order]
  S:
    - V
    - S
    - VP before Conj
    - last VP[form=fin]
    - last VP
    - Aux | CP[kind=correlative] after CP | NP | Interj
  CP: CP | V | S | VP | AP | PP | Aux | NP | Adv | Neg
  SC: NP before CP after NP | NP before VP[form=to] after NP | last VP | AP | PP | last NP
  VP[form=short] | VP[form=comment]: last V
  VP: V | VP | Aux | Inf
  NP[kind=joined] | NP[kind=with_self] | NP[kind=emphatic] | NP[kind=described]: NP
  NP[kind=name]: N[kind=label] | N[kind=word] | Name
  NP:
    - last Nom | last N | Name | Pro
    - NP | VP after Det
    - Num | last Adj | Det | VP | CP
  Nom[kind=joined] | Nom[kind=pair]: [Nom before Conj before N, N before Conj, Nom]
  Nom: Nom after Nom | Nom after N | last N | last Nom | Name
  PP: P | PP
  AP: [Adj before Conj before AP, AP before Conj, Adj, AP]
  AdvP: Adv[kind=ago] | Adv[kind=away] | Adv | AdvP | N | NP
  Det: NP | Pro | Adv
  Num: N | Num

relations:
  S | CP | SC | VP | NP | Nom | PP | AP | AdvP | Num | Det:
    Comma: punctuation
    Conj: conjunction
    Neg: negation
    Poss: possessive marker
    Aux: auxiliary
    C: complementizer
    Sub: subordinator
    Inf: infinitive marker
  S:
    S after Conj | VP after Conj after VP: conjunct
    NP after Conj after VP | NP after Aux after S: modifier
    CP[kind=free] before V | CP[kind=doing] before V | CP[kind=predicate] before V: subject
    NP after V after CP: predicate
    first NP after V: subject
    last NP before head after Aux | last NP after Aux: subject
    last NP before V before head: subject
    last NP before head before VP | last NP before Aux: subject
    CP before VP[form=fin] | VP before VP[form=fin]: subject
    NP after V | AP after V | AP before V: predicate
  CP:
    CP after Conj | VP after Conj: conjunct
    first NP after V | first NP after Aux | NP after C | NP after Sub before VP | NP before VP[form=fin]: subject
    NP after V | AP after V: predicate
  SC:
    first NP: subject
  VP[subj=there]:
    NP: complement
  VP:
    VP after Conj after VP | VP after VP before Conj | V after V: conjunct
    NP after V[takes=predicate] | NP after V[takes=title] | NP after V[takes=name]: predicate
    NP after V[takes=role] | NP after V[takes=counted]: predicate
    AP after V[takes=predicate] | AP after V[takes=ap] | AP after V[takes=result]: predicate
    NP[kind=reflexive] after NP after V[takes=np]: modifier
    first NP before NP after V[takes=np_np] | first NP before NP after V[takes=np_favor]: indirect object
    first NP before NP after V[takes=np_np_that] | first NP before NP after V[takes=tough]: indirect object
    NP after V: object
    Prt: particle
    CP[kind=adverbial] | CP[kind=purpose] | CP after Comma | VP after Comma: modifier
    CP after V | S after V | SC | VP after V: complement
    Adv after V[takes=np_place] | Adv after V[takes=place]: complement
    PP after V[takes=np_pp] | PP after V[takes=pp_pp] | PP after V[takes=prt_pp]: complement
    PP after VP | AP | CP: modifier
  NP[kind=joined] | NP[kind=with_self]:
    NP: conjunct
  NP[kind=wh]:
    NP after Conj: conjunct
  Nom[kind=joined] | Nom[kind=pair]:
    N | Nom: conjunct
  NP[kind=clause] | NP[kind=possessed]:
    Det: subject
  NP | Nom:
    Det: determiner
    PP after N[kind=taking] | CP after N[kind=taking] | VP after N[kind=taking] | S after N[kind=taking]: complement
    Adj | AP | N | Nom | Num | PP | CP | S | VP: modifier
  PP:
    PP after Conj | P after Conj: conjunct
    NP after P | CP after P | S after P | SC | VP after P | AP after P: complement
  AP:
    Adj after Conj after head | AP after Conj after head | Adj after head before Conj | AP after head before Conj: conjunct
    PP[kind=compared]: modifier
    NP after head | PP after head | CP | S | VP: complement
    NP: modifier
  AdvP:
    Adv after Conj | AdvP after Conj: conjunct
  S | CP | SC | VP | NP | PP | AP | AdvP:
    Adv | AdvP | Deg | CP[kind=adverbial]: modifier
