# Headlines: English without its articles and without "be". The weights are model-written.

name: headlines
description: English as newspaper headlines write it, where articles and "be" drop and ambiguity grows
examples:
  - British left waffles on Falklands
  - Squad helps dog bite victim
  - Teacher strikes idle kids
  - Enraged cow injures farmer with ax

include: [english]

rules: |
  # No article: [squad] helps [dog]
  NP[kind=common, num=sg, gender=?s, human=?h, det=some] -> _bare[num=sg, gender=?s, human=?h, -mass] [0.5]
  NP[kind=common, num=pl, det=the] -> Adj[kind=nounless, num=pl] [0.0005]  # British
  NP[kind=name, num=?n] -> Name[kind=the, num=?n] [0.04]  # Falklands

  # Longer compounds, even of a noun that is more often a verb: [dog bite] victim
  _first_noun[vowel=?v] -> Nom[kind=event, vowel=?v] [0.1]

  # No "be": painting [found by tree]; mayor [to resign]
  S[kind=outer, gap=no, +whole] -> _np[case=nom] _without_be [0.1]
  _without_be -> VP[form=pass, subj=real, gap=no] [0.5] | VP[form=to, subj=real, gap=no] [0.2]
    | VP[form=ing, subj=real, gap=no] [0.15] | _ap [0.15]

lemmas:
  noun:
    left 10: count animate pl=-
