# English noun phrases. docs/english.md explains the categories and features.

rules: |
  # num     sg or pl. "You" counts as plural, as it agrees like one.
  # per     1, 2 or 3
  # self    the reflexive that refers back to it: I, we, you or third
  # is      me (or us), or you. The subject's "other" must match an object's "is".
  # gender  masc, fem or neut, which a reflexive must match; unset for "doctor", "dog" and plurals
  # human   + or -, for "who" and "which"; unset for "dog" and "committee"
  # mass    + for what can stand without a determiner: mass nouns and plurals
  # vowel   + where the first word starts with a vowel sound, and so follows "an"
  # tail    place or other, where it ends in a prepositional phrase that is no complement
  # det     the (definite), some (indefinite), every, or no

  # ==== What may stand where ====

  _np[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, is=?w, case=?c, +pronoun] -> \
      NP[kind=pronoun, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, is=?w, case=?c] [0.351]
  _np[num=?n, per=?p, self=?e, case=?c] -> NP[kind=joined, num=?n, per=?p, self=?e, case=?c] [0.022]
  _np[num=?n, per=3, self=third, gender=?s, mind=?h] -> NP[kind=common, num=?n, gender=?s, human=?h] [0.431]
  _np[num=?n, per=3, self=third, gender=?s] -> NP[kind=name, num=?n, gender=?s] [0.141]
  _np[num=?n, per=3, self=third, gender=?s, +heavy] -> NP[kind=heavy, num=?n, gender=?s] [0.042]
  _np[num=?n, per=3, self=third, gender=?s] -> NP[kind=described, num=?n] [0.0026] | NP[kind=part, num=?n] [0.011]
  _np[num=pl, per=?p, case=?c] -> NP[kind=we, per=?p, case=?c] [0.000088]
  _full_np[num=?n] -> NP[kind=part, num=?n] [0.02] | NP[kind=common, num=?n] [0.711] | NP[kind=name, num=?n] [0.178]
    | NP[kind=heavy, num=?n] [0.059] | NP[kind=joined, num=?n, case=acc] [0.03] | NP[kind=described, num=?n] [0.003]
  _object[is=?u, gap=no, heavy=?h] -> _np[is=?u, case=acc, heavy=?h] [0.979]
  _object[gap=no] -> NP[kind=all] [0.000099] | NP[kind=activity] [0.003] | NP[kind=participial, form=en] [0.003]
    | _unusual [0.015]
  _object[gap=np] -> NP[kind=gap] [0.97] | NP[kind=gap_inside] [0.03]
  _object[gap=neg] -> NP[kind=any] [0.95] | NP[kind=any_alone] [0.05]
  NP[kind=any_alone] -> Det[kind=any] [1]
  NP[kind=all] -> Pro[kind=all] [1]
  _object[gap=of] -> NP[kind=of_gap] [1]
  _unusual[+wh] -> NP[kind=wh, case=acc, -long] [0.085]  # who saw [what]
  _unusual[his=?h] -> NP[kind=elliptical, his=?h] [0.532]
  _unusual -> NP[kind=only, case=acc] [0.106] | NP[kind=free] [0.213] | NP[kind=floated] [0.043]
  _unusual -> NP[kind=possessed] [0.011] | NP[kind=with_self] [0.011]
  _argument[pronoun=?o] -> _np[case=acc, pronoun=?o] [0.972]
  _argument[wh=?w] -> _unusual[wh=?w, -his] [0.015]
  _argument -> NP[kind=participial, form=en] [0.003] | NP[kind=any] [0.01]
  # An indirect object is never "this" or "that": *she told that he left. Before a gap, it has no clause in it.
  _hearer -> NP[kind=personal] [0.453] | NP[kind=name] [0.252] | NP[kind=common, +human] [0.252]
    | NP[kind=heavy, +human] [0.015] | NP[kind=joined, case=acc] [0.01]
  _hearer -> NP[kind=part] [0.008] | NP[kind=described] [0.001] | NP[kind=any] [0.008]
    | NP[kind=wh, case=acc, -long] [0.001] | NP[kind=floated] [0.001]
  _light_np -> NP[kind=personal] [0.5] | NP[kind=name] [0.25] | NP[kind=common, +human] [0.25]
  _plain_np -> NP[kind=pronoun, case=acc] [0.5] | NP[kind=name] [0.1] | NP[kind=common] [0.4]
  NP[kind=favor] -> _any_det N[kind=favor] [0.8] | _any_det _modifier N[kind=favor] [0.2]
  # The second of two objects is no personal pronoun: *she gave Kim it
  _given -> NP[kind=common] [0.865] | NP[kind=heavy] [0.059] | NP[kind=joined, case=acc] [0.025]
    | NP[kind=this] [0.0079] | _unusual [0.015]
  _given -> NP[kind=reflexive] [0.00098] | NP[kind=name, gender=neut, -human] [0.0029] | NP[kind=part] [0.025]
  _negative_np[num=?n] -> NP[kind=part, num=?n, det=no] [0.073] | NP[kind=common, num=?n, det=no] [0.688]
    | NP[kind=heavy, num=?n, det=no] [0.092] | NP[kind=nobodys, num=?n] [0.0092] | NP[kind=just, num=?n] [0.092]
    | NP[kind=not, num=?n] [0.046]

  # ==== Pronouns and names ====

  NP[kind=pronoun, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, is=?w, case=?c] -> \
      Pro[kind=personal, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, is=?w, case=?c] [1]
  NP[kind=personal] -> Pro[kind=hearer] [1]
  NP[kind=this] -> Pro[kind=this] [1]
  NP[kind=nominative] -> Pro[kind=nominative] [1]  # it is [I]
  NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] -> \
      Pro[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] [0.99]
    | Adv[kind=only] Pro[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] [0.01]
  NP[kind=emphatic, num=?n, per=?p, self=?e, gender=?s] -> \
      NP[kind=pronoun, num=?n, per=?p, self=?e, gender=?s, case=nom] \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] [0.4]
  NP[kind=emphatic, num=?n, per=3, self=third, gender=?s] -> \
      _named[num=?n, gender=?s] NP[kind=reflexive, num=?n, self=third, gender=?s] [0.6]  # John himself
  _named[num=?n, gender=?s] -> NP[kind=name, num=?n, gender=?s] [0.5] | NP[kind=common, num=?n, gender=?s] [0.5]
  NP[kind=floated] -> Pro[kind=personal, case=acc, num=pl] Adv[kind=float] [1]  # them all
  NP[kind=we, per=?p, case=?c] -> Pro[kind=we, per=?p, case=?c] _nominal[num=pl, +human] [1]  # we linguists
  NP[kind=there] -> Pro[kind=there] [1]
  NP[kind=it] -> Pro[kind=it] [1]
  NP[kind=that] -> Pro[kind=that] [1]
  NP[kind=gap] -> ε [1]

  NP[kind=name, num=sg, gender=?s, human=?h] -> _name[gender=?s, human=?h] [0.927]
  NP[kind=name, num=?n] -> Det[kind=the] Name[kind=the, num=?n] [0.04]  # the Nile
  NP[kind=name, num=pl] -> Name[kind=unknown_plural] [0.001]
  NP[kind=name, num=pl] -> Det[kind=the] Name[kind=family] [0.001]  # the Smiths
  NP[kind=name, num=sg] -> Title _name [0.02] | Title Name[kind=last] Name[kind=last] Name[kind=last] [0.0001]
  NP[kind=name, num=sg, gender=neut, -human] -> N[kind=label] Num [0.003] | _date [0.007]  # page 5
  NP[kind=name, num=sg, gender=neut, -human] -> Det[kind=the] N[kind=word] Nonword [0.0001]  # the word "goed"
  # Paris, France
  NP[kind=name, num=sg, gender=neut, -human] -> Name[kind=plain, -human] Comma Name[kind=region] [0.001]
  NP[kind=name, num=sg] -> Name[kind=last] PP[kind=of_name] [0.0003]  # Joan of Arc
  PP[kind=of_name] -> P[kind=plain, prep=of] NP[kind=name] [1]
  _name[gender=?s, human=?h] -> Name[kind=plain, gender=?s, human=?h] [0.92]
    | Name[kind=plain, gender=?s, human=?h] _surname [0.08]
  _surname -> Name[kind=last] [0.93] | Name[kind=last] Name[kind=last] [0.05] | Name[kind=numeral] [0.02]
  _date -> Name[kind=month] Num [0.5] | Name[kind=month] Num Comma Num [0.3] | Name[kind=day] Comma _date [0.05]
    | Num Name[kind=month] [0.1] | Name[kind=month] Comma Num [0.05]

  # ==== A determiner and a nominal ====

  # the dog; an owl
  NP[kind=common, num=?n, gender=?s, human=?h, det=?d] -> \
      _det[num=?n, mass=?m, vowel=?v, det=?d] _nominal[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [0.684]
  # dogs; old men
  NP[kind=common, num=?n, gender=?s, human=?h, det=some] -> _bare[num=?n, gender=?s, human=?h, +mass] [0.224]
  NP[kind=common, num=?n, human=?h, det=some] -> _number[num=?n] _nominal[num=?n, human=?h] [0.028]  # two dogs
  NP[kind=common, num=?n, human=?h, det=?d] -> \
      _before_number[num=?n, det=?d] _number[num=?n] _nominal[num=?n, human=?h] [0.0045]  # the two dogs
  # the Gorgon; the Boston office
  NP[kind=common, num=?n, det=the] -> Det[kind=the] _proper[num=?n] [0.0056]
    | Det[kind=possessive] _proper[num=?n] [0.00079] | Det[kind=this_name] _proper[num=?n] [0.00011]
  NP[kind=common, num=sg, det=some] -> _a _proper[num=sg] [0.00079]
  NP[kind=common, num=pl, det=some] -> _number[num=pl] Name[kind=plural] [0.000056]
    | Det[kind=some] Name[kind=plural] [0.000056] | Det[kind=these] Name[kind=plural] [0.000056]
  NP[kind=common, num=sg, det=some] -> Det[kind=this_name] Name[kind=listed] [0.000011]
    | _a Name[kind=listed] [0.000022]
  NP[kind=common, num=sg, human=?h, det=?d] -> Pro[kind=indefinite, human=?h, det=?d] [0.02]
    | Pro[kind=indefinite, human=?h, det=?d] _after_pronoun [0.0011]  # someone (else)
  # each of the books
  NP[kind=part, num=?n, det=?d] -> Pro[kind=part, num=?n, of=?w, det=?d] PP[kind=whole, num=?w] [0.228]
  NP[kind=part, num=?n, det=?d] -> Pro[kind=share, det=?d] PP[kind=whole, num=?n] [0.228]  # most of the book(s)
  NP[kind=part, num=?n, det=some] -> _number[num=?n] PP[kind=whole, num=pl] [0.183]  # one of the books
  NP[kind=part, num=pl, det=?d] -> _before_number[num=pl, det=?d] Num[num=pl] PP[kind=whole, num=pl] [0.0091]
  NP[kind=part, num=?n, det=some] -> Pro[kind=lot] PP[kind=amount, num=?n] [0.183]  # a lot of books
  NP[kind=part, num=pl, det=some] -> _amount PP[kind=amount, num=pl] [0.032]  # a number of books are
  NP[kind=common, num=?n, det=the] -> Det[kind=the] Adj[kind=nounless, num=?n] [0.00056]
    | Det[kind=possessive] Adj[kind=side, num=?n] [0.000022]  # the poor
  NP[kind=common, num=?n, det=the] -> _definite[num=?n] Nom[kind=very, num=?n] [0.00011]  # the very idea
  # a bus ride
  NP[kind=common, num=sg, gender=neut, -human, det=some] -> _a[vowel=?v] Nom[kind=event, vowel=?v] [0.0011]
  NP[kind=common, num=sg, gender=neut, -human, det=the] -> _owner Nom[kind=event] [0.0011]
  _owner -> Det[kind=the] [0.75] | Det[kind=possessive] [0.25]
  Nom[kind=event, vowel=?v] -> N[kind=common, num=sg, vowel=?v, +first] N[kind=simple, num=sg, -one, +first] [0.85]
    | _modifier[vowel=?v] Nom[kind=event] [0.15]
  Nom[kind=very, num=?n] -> Adj[kind=very] N[kind=common, num=?n, +first] [1]
  NP[kind=elliptical] -> _definite _superlative [0.095] | _definite _superlative _among [0.048]  # the best (of them)
  NP[kind=common, num=?n, det=the] -> Pro[kind=those, num=?n] _of_or_adjunct [0.00034]  # those in the room
  # the shooting of the hunters
  NP[kind=common, num=sg, gender=neut, -human, det=the] -> _any_det[num=sg] _action [0.00034]
  # too big a car
  NP[kind=common, num=sg, det=some] -> AP[kind=big_a] _a[vowel=?v] _nominal[num=sg, -mass, vowel=?v] [0.00011]
  NP[kind=common, det=some] -> N[kind=currency] Num [0.00056]
  NP[kind=common, num=?n, det=no] -> NP[kind=common, num=?n, det=no] Adv[kind=whatsoever] [0.0034]  # no money at all
  _among -> PP[kind=whole] [0.45] | PP[kind=plain, prep=in, gap=no] [0.25] | CP[kind=relative] [0.15]
    | S[kind=light, gap=np] [0.15]
  _amount -> _a[vowel=?v] N[kind=amount, vowel=?v] [0.7] | _a Adj[kind=attributive] N[kind=amount] [0.2]
    | Det[kind=the] N[kind=amount] [0.1]
  _after_pronoun -> Adv[kind=else] [0.5] | AP[kind=predicative] [0.48] | Adv[kind=else] AP[kind=predicative] [0.02]
  _of_or_adjunct -> PP[kind=plain, prep=of, gap=no] [0.5] | _noun_pp [0.5]
  _superlative -> Adj[kind=attributive, degree=est] [0.561] | Deg[kind=most] Adj[kind=attributive, degree=plain] [0.102]
    | Adj[kind=rank] [0.337]
  _action -> _action_noun [0.15] | _action_noun PP[kind=plain, prep=of, gap=no] [0.85]
  _action_noun -> N[kind=action] [0.85] | _modifier N[kind=action] [0.15]
  NP[kind=activity] -> N[kind=activity] [0.85] | _modifier N[kind=activity] [0.15]
  _proper[num=?n] -> Name[kind=noun, num=?n] [0.35] | Nom[kind=named, num=?n] [0.65]
  Nom[kind=named, num=?n] -> _naming _nominal[num=?n] [0.698]
  Nom[kind=named, num=sg] -> Name[kind=noun] _surname [0.15] | _modifier _name [0.05]
    | Name[kind=noun] PP[kind=plain, prep=of, gap=no] [0.05] | Name[kind=listed] _surname [0.01]
  # my friend Kim
  Nom[kind=named, num=sg] -> Name[kind=noun] Num [0.01] | N[kind=apposed] _name [0.03] | N[kind=year] Num [0.003]
  _naming -> Name[kind=noun] [0.6] | Name[kind=listed] [0.15] | Name[kind=plain] _surname [0.25]

  _det[det=the] -> Det[kind=the] [0.364] | Det[kind=possessive] [0.139]
  _det[num=sg, det=the] -> Det[kind=this] [0.039]
  _det[num=pl, det=the] -> Det[kind=those] [0.039]
  _det[num=sg, -mass, vowel=?v, det=some] -> Det[kind=a, vowel=?v] [0.26]
  _det[det=some] -> Det[kind=some] [0.017]
  _det[num=sg, -mass, det=some] -> Det[kind=another] [0.0069]
  _det[num=sg, +mass, det=some] -> Det[kind=much] [0.0087] | Deg[kind=very] Det[kind=much, +graded] [0.0017]
  _det[num=pl, det=some] -> Det[kind=these] [0.03] | Deg[kind=very] Det[kind=these, +graded] [0.0017]
  _det[+mass, det=some] -> Det[kind=enough] [0.0052] | Det[kind=more] [0.0087] | _by_how_much Det[kind=more] [0.00052]
    | Num Det[kind=more] [0.00035]
  _det[det=no] -> Det[kind=no] [0.014]
  _det[num=sg, -mass, det=no] -> Det[kind=neither] [0.00087]
  _det[num=pl, det=no] -> Det[kind=few] [0.0026] | Deg[kind=very] Det[kind=few] [0.00087]
  _det[num=sg, +mass, det=no] -> Det[kind=little] [0.0013] | Deg[kind=very] Det[kind=little] [0.00043]
  _det[num=sg, -mass, det=every] -> Det[kind=every] [0.022] | Det[kind=possessive] Det[kind=every] [0.000043]
  _det[+mass, det=every] -> Det[kind=most] [0.022]
  _det[num=pl, det=every] -> Det[kind=both] [0.0035]
  _det[num=pl, det=the] -> _owner_or_the Det[kind=count] [0.00087]
    | _owner_or_the _superlative Det[kind=count] [0.00043]  # the many admirers
  _owner_or_the -> Det[kind=the] [0.6] | Det[kind=possessive] [0.3] | Det[kind=those] [0.1]
  _det[num=?n, det=every] -> Det[kind=all, num=?n] _definite[num=?n] [0.0087]
  _definite -> Det[kind=the] [0.667] | Det[kind=possessive] [0.19]
  _definite[num=pl] -> Det[kind=those] [0.095]
  _definite[num=sg] -> Det[kind=this_one] [0.048]
  _a[vowel=?v] -> Det[kind=a, vowel=?v] [1]
  _any_det[num=?n] -> _det[num=?n] [1]
  _before_number[num=?n, det=the] -> _definite[num=?n] [0.8] | _definite[num=?n] _superlative [0.2]
  _before_number[det=every] -> Det[kind=any] [0.3] | Det[kind=every] [0.3] | Det[kind=all] [0.4]
  _before_number[det=some] -> Det[kind=another] [1]
  _before_number[det=no] -> Det[kind=no] [1]
  Det[kind=possessive] -> _possessor Poss[+s] [0.14] | _possessor_in_s Poss[-s] [0.01]  # John's
  _possessor -> NP[kind=part] [0.002] | NP[kind=common, tail=no] [0.418] | NP[kind=name] [0.547]
    | NP[kind=joined] [0.01] | NP[kind=heavy] [0.001] | NP[kind=any] [0.005] | Pro[kind=reciprocal] [0.01]
    | NP[kind=day] [0.007]
  _possessor_in_s -> NP[kind=common, num=pl, tail=no] [0.7] | NP[kind=name] [0.3]
  _number[num=?n] -> Num[num=?n] [0.902] | Deg[kind=about] Num[num=?n] [0.08]
  _number[num=pl] -> Num Conj[kind=second, pair=or] Num [0.015] | Num Inf Num [0.0001]
    | Num Conj[kind=second, pair=or] Det[kind=more] [0.003]
  Num[num=pl, -round] -> Num N[kind=hundred] [0.03] | Num[+round] Num [0.01] | Num N[kind=hundred] Num [0.002]
    | Num N[kind=hundred] Conj[kind=second, pair=and] Num [0.001]  # two hundred; twenty two

  # With no noun: two left; many agree; it is John's
  NP[kind=elliptical, num=pl] -> _number[num=pl] [0.198]
  NP[kind=elliptical, num=sg] -> Pro[kind=one] [0.119] | Deg[kind=about] Pro[kind=one] [0.004]
  NP[kind=elliptical, num=?n] -> Num[num=?n] Adv[kind=clock] [0.04] | Pro[kind=alone, num=?n] [0.317]
    | _definite[num=?n] Num[num=?n] [0.016]
  # +short: before a verb, it would be taken for a determiner: wrote his plays
  NP[kind=elliptical, +short] -> _possessor Poss[+s] [0.048]
  NP[kind=short] -> _possessor Poss[+s] [0.7] | Pro[kind=his] [0.3]
  NP[kind=his] -> Pro[kind=his] [1]
  NP[kind=elliptical, short=?s, his=?h] -> Pro[kind=possessive, short=?s, his=?h] [0.111]
  NP[kind=elliptical] -> Deg[kind=about] Num Adv[kind=clock] [0.004] | Num PP[kind=clock] [0.0024]
  PP[kind=clock] -> P[kind=clock] Num [1]

  # "Any" needs a licence (see clauses.yaml), unless something follows the noun: anyone who knows
  NP[kind=any, num=?n] -> Det[kind=any] _nominal[num=?n] [0.521] | Det[kind=any] PP[kind=whole, num=?n] [0.062]
  NP[kind=any, num=sg] -> Pro[kind=any] [0.385] | Pro[kind=any] _after_pronoun [0.031]
  NP[kind=only, num=?n, case=?c] -> Adv[kind=only] _np[num=?n, case=?c] [0.85] | NP[kind=not, num=?n, case=?c] [0.1]
    | Adv[kind=only] _number[num=?n] [0.05]  # only John
  NP[kind=just, num=?n] -> Adv[kind=just] _np[num=?n] [1]
  NP[kind=nobodys, num=?n] -> Det[kind=nobodys] _nominal[num=?n] [1]
  Det[kind=nobodys] -> NP[kind=common, det=no, tail=no] Poss[+s] [1]
  NP[kind=not, num=?n, case=nom] -> Det[kind=not, num=?n] _nominal[num=?n] [0.8] | Pro[kind=not, num=?n] [0.15]
    | Det[kind=not, num=?n] PP[kind=whole] [0.05]  # not many dogs

  # ==== Nom: all of a noun phrase but the determiner ====

  _nominal[human=?h, vowel=?v] -> N[kind=invariant, human=?h, vowel=?v] [0.326]
  _nominal[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      N[kind=common, num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [0.326]
    | N[kind=simple, num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [0.178]
    | Nom[kind=full, num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [0.168]
  _nominal[num=?n, mass=?m, vowel=?v] -> Nom[kind=joined, num=?n, mass=?m, vowel=?v] [0.0031]
  Nom[kind=full, num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      _phrase[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [0.97]
    | _participle_first[vowel=?v] _nominal[num=?n, mass=?m, gender=?s, human=?h] [0.03]
  _bare[num=?n, mass=?m, gender=?s, human=?h] -> N[kind=common, num=?n, mass=?m, gender=?s, human=?h] [0.394]
    | _phrase[num=?n, mass=?m, gender=?s, human=?h] [0.212]
  _bare[num=pl, +mass, human=?h] -> N[kind=invariant, human=?h] [0.394]
  _phrase[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      _modifier[vowel=?v] _nominal[num=?n, mass=?m, gender=?s, human=?h] [0.47]  # old dog
  _phrase[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      _modifier[vowel=?v] Comma Nom[kind=listed, num=?n, mass=?m, gender=?s, human=?h] [0.0028]  # big, red ball
  _phrase[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      _compound[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [0.188]
    | _complemented[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [0.339]
  Nom[kind=listed, num=?n, mass=?m, gender=?s, human=?h] -> \
      _modifier _nominal[num=?n, mass=?m, gender=?s, human=?h] [0.85]
    | _modifier Comma Nom[kind=listed, num=?n, mass=?m, gender=?s, human=?h] [0.15]
  _compound[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      _first_noun[vowel=?v] _head_noun[num=?n, mass=?m, gender=?s, human=?h] [1]  # bus driver
  _head_noun[num=?n, mass=?m, gender=?s, human=?h] -> N[kind=common, num=?n, mass=?m, gender=?s, human=?h] [0.749]
    | Nom[kind=compound, num=?n, mass=?m, gender=?s, human=?h] [0.029]
    | Nom[kind=complemented, num=?n, mass=?m, gender=?s, human=?h] [0.058]
  _head_noun -> N[kind=invariant] [0.165]
  Nom[kind=compound, num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      _compound[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [1]
  Nom[kind=complemented, num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      _complemented[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [1]
  Nom[kind=modified, vowel=?v] -> _modifier[vowel=?v] N[kind=common, num=sg, +first] [1]
  _first_noun[vowel=?v] -> N[kind=common, num=sg, vowel=?v, +first] [0.819]
    | Nom[kind=compound, num=sg, vowel=?v] [0.033] | Nom[kind=modified, vowel=?v] [0.037]
  # sports car
  _first_noun[vowel=?v] -> N[kind=invariant, vowel=?v, +first] [0.093] | N[kind=modifier, vowel=?v] [0.019]
  Nom[kind=joined, num=pl, mass=?m, vowel=?v] -> \
      _nominal[mass=?m, vowel=?v] Conj[kind=second, pair=and] _nominal[mass=?m] [0.753]
  Nom[kind=joined, num=?n, mass=?m, vowel=?v] -> \
      _nominal[mass=?m, vowel=?v] Conj[kind=second, pair=or] _nominal[num=?n, mass=?m] [0.215]
  Nom[kind=joined, num=pl, +mass] -> _nominal[+mass] Comma _nominal[+mass] _and _nominal[+mass] [0.032]
  # One thing under two names, and each of two things: my friend and colleague; every dog and cat
  NP[kind=common, num=sg, det=every] -> Det[kind=every] Nom[kind=pair] [0.00011]
  NP[kind=common, num=sg, det=some] -> _a[vowel=?v] Nom[kind=pair, vowel=?v] [0.00011]
  NP[kind=subject, num=sg] -> _definite[num=sg] Nom[kind=pair, +human] [0.0068]
  Nom[kind=pair, vowel=?v, human=?h] -> \
      _nominal[num=sg, -mass, vowel=?v, human=?h] Conj[kind=second, pair=and] _nominal[num=sg, -mass, human=?h] [1]
  # A noun's complement is its sister, and any noun may have one with "of": a student of physics
  _complemented[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      _any_noun[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] PP[kind=plain, prep=of, gap=no, -wh] [0.498]
  _complemented[num=?n, mass=?m, vowel=?v] -> \
      N[kind=taking, takes=pp, prep=?r, num=?n, mass=?m, vowel=?v] _noun_complement[takes=pp, prep=?r] [0.498]
  _complemented[num=?n, -mass, vowel=?v] -> N[kind=sort, num=?n, vowel=?v] PP[kind=sort] [0.003]  # that kind of actor
  PP[kind=sort] -> P[kind=plain, prep=of] NP[kind=sort] [1]
  NP[kind=sort] -> _counted [1]
  _counted -> N[kind=common, num=sg, -mass] [0.8] | _modifier N[kind=common, num=sg, -mass] [0.2]
  _complemented[num=sg, -mass, -vowel] -> N[kind=way] _direction [0.0005]  # his way out
  _direction -> _particle [0.7] | Adv[kind=place] [0.3]
  _any_noun[num=?n, mass=?m, gender=?s, human=?h, vowel=?v] -> \
      N[kind=common, num=?n, mass=?m, gender=?s, human=?h, vowel=?v] [0.506]
    | N[kind=simple, num=?n, mass=?m, gender=?s, human=?h, vowel=?v, -one] [0.321]
  _any_noun[vowel=?v] -> N[kind=invariant, vowel=?v] [0.169]
  _any_noun[num=?n, mass=?m, vowel=?v] -> Nom[kind=joined, num=?n, mass=?m, vowel=?v] [0.0042]
  _noun_complement[takes=pp, prep=?r] -> PP[kind=plain, prep=?r, gap=no] [0.93]
    | PP[kind=plain, prep=of, gap=no] PP[kind=plain, prep=?r, gap=no] [0.05]  # a gift of money to the school
  _noun_complement[takes=pp, prep=?r] -> PP[kind=plain, prep=by, gap=no] PP[kind=plain, prep=?r, gap=no] [0.01]
    | PP[kind=plain, prep=from, gap=no] PP[kind=plain, prep=?r, gap=no] [0.01]
  # the fact that he lied
  _noun_clause[takes=that] -> CP[kind=that, gap=no] [0.997] | S[kind=plain, gap=no, +light] [0.0031]
  _noun_clause[takes=subjunctive] -> CP[kind=subjunctive] [1]
  _noun_clause[takes=wh] -> CP[kind=question] [0.8] | PP[kind=question] [0.2]
  _noun_clause[takes=inf] -> _infinitival[gap=no] [1]  # her decision to leave
  _noun_clause[takes=setting] -> CP[kind=setting] [0.5] | S[kind=plain, gap=adv] [0.5]  # the day (when) she left

  # ==== What may follow a noun phrase: prepositional phrases, and then a clause ====
  # Names and personal pronouns take neither.

  NP[kind=common, num=?n, gender=?s, human=?h, det=?d, tail=?t] -> \
      _modifiable[num=?n, gender=?s, human=?h, det=?d] _noun_pp[tail=?t] [0.022]
  NP[kind=heavy, num=?n, gender=?s, human=?h, det=?d] -> \
      _modifiable[num=?n, gender=?s, human=?h, det=?d, tail=?t] _relative_clause[num=?n, human=?h, tail=?t] [0.554]
  NP[kind=heavy, num=?n, det=?d] -> _open_to[num=?n, det=?d] CP[kind=infinitive] [0.029]  # a book to read
  # the fact that he lied
  NP[kind=heavy, num=?n, gender=neut, -human, det=?d] -> \
      _det[num=?n, mass=?m, vowel=?v, det=?d] Nom[kind=clausal, num=?n, mass=?m, vowel=?v] [0.288]
  NP[kind=heavy, num=?n, gender=neut, -human, det=some] -> _clausal[num=?n, +mass] [0.087]
    | _number[num=?n] Nom[kind=clausal, num=?n] [0.0058] | Det[kind=any] Nom[kind=clausal, num=?n] [0.0058]
  Nom[kind=clausal, num=?n, mass=?m, vowel=?v] -> _clausal[num=?n, mass=?m, vowel=?v] [1]
  _clausal[num=?n, mass=?m, vowel=?v] -> \
      N[kind=taking, takes=?t, num=?n, mass=?m, vowel=?v] _noun_clause[takes=?t] [0.812]
    | _modifier[vowel=?v] Nom[kind=clausal, num=?n, mass=?m] [0.183]
    | _first_noun[vowel=?v] Nom[kind=clausal, num=?n, mass=?m] [0.0051]
  _open_to[num=?n, det=some] -> _modifiable[num=?n, det=some, tail=no] [0.8]
  _open_to[num=?n, det=no] -> _modifiable[num=?n, det=no] [0.2]
  NP[kind=definite_task, num=?n] -> NP[kind=common, num=?n, det=the] CP[kind=infinitive] [1]  # the book to read
  # it is [my job] to ask
  NP[kind=duty] -> _owner_or_the N[kind=duty] [0.85] | _owner_or_the _modifier N[kind=duty] [0.15]
  NP[kind=heavy, num=?n, gender=?s, human=?h, det=?d] -> \
      NP[kind=heavy, num=?n, gender=?s, human=?h, det=?d] CP[kind=relative, num=?n, human=?h] [0.0035]
  NP[kind=heavy, num=?n, human=?h, det=the] -> \
      _antecedent[num=?n, human=?h] CP[kind=relative, num=?n, human=?h] [0.0069]  # those who left
  NP[kind=heavy, num=sg, det=the] -> Pro[kind=all] S[kind=light, gap=np] [0.0012]
    | Pro[kind=all] S[kind=named] [0.00017] | Det[kind=the] Name[kind=listed] S[kind=plain, gap=np] [0.00017]
  NP[kind=heavy, num=pl, det=the] -> Pro[kind=those, num=pl] _reduced [0.0012]
  NP[kind=heavy, num=sg, det=the] -> Pro[kind=ever] _finite[num=sg] [0.0023]
    | Pro[kind=ever] _gapped[kind=plain, num=sg] [0.0023]  # whoever wins
  NP[kind=heavy, num=?n, det=the] -> Det[kind=ever] _nominal[num=?n] _gapped[kind=plain, num=?n] [0.00058]
    | Det[kind=ever] _nominal[num=?n] _finite[num=?n] [0.00058]
  NP[kind=heavy, num=?n, det=the] -> \
      _definite[num=?n] Adj[kind=rank] _nominal[num=?n] VP[form=to, subj=real, gap=no] [0.0017]  # the last man to leave
  NP[kind=heavy, det=the] -> _definite _superlative VP[form=to, subj=real, gap=no] [0.00058]
  NP[kind=heavy, num=?n, det=some] -> \
      NP[kind=comparing, num=?n, prep=?r] PP[kind=compared, prep=?r, gap=amount] [0.0069]  # more tea than I
  NP[kind=heavy, num=?n, det=some] -> \
      _det[num=?n, mass=?m] AP[kind=comparing, prep=?r] _nominal[num=?n, mass=?m] \
      PP[kind=compared, prep=?r, gap=amount] [0.0017]  # a bigger car than mine
  NP[kind=heavy, det=some] -> Det[kind=more] PP[kind=compared, prep=than, gap=amount] [0.0012]
  NP[kind=comparing, num=?n, prep=than] -> Det[kind=more] _nominal[num=?n, +mass] [0.513]
    | _by_how_much Det[kind=more] _nominal[num=?n, +mass] [0.068] | Num Det[kind=more] _nominal[num=?n] [0.017]
    | AP[kind=comparing, prep=than] _nominal[num=?n, +mass] [0.128]
  NP[kind=comparing, num=?n, prep=as] -> Det[kind=as, num=?n] _nominal[num=?n, +mass] [0.171]
  NP[kind=comparing, num=?n, prep=as] -> \
      Deg[kind=as] Adj[kind=attributive, degree=plain] _a _nominal[num=?n, -mass] [0.017]
  # so many dogs that I ran
  NP[kind=comparing, num=?n, prep=that] -> Det[kind=so, num=?n, mass=?m] _nominal[num=?n, mass=?m] [0.085]
  _modifiable[num=?n, gender=?s, human=?h, det=?d, tail=?t] -> \
      NP[kind=common, num=?n, gender=?s, human=?h, det=?d, tail=?t] [0.965]
  _modifiable[num=?n, det=some] -> NP[kind=joined, num=?n, case=acc] [0.02] | NP[kind=any, num=?n] [0.015]
  _relative_clause[num=?n, human=?h] -> CP[kind=relative, num=?n, human=?h] [0.579]
  _relative_clause[num=?n, tail=no] -> _contact[num=?n] [0.242]
  _relative_clause -> _reduced [0.179]
  # A participle alone would let in too much: *the parcel brought lay on the mat
  _reduced -> _loose[form=ing] [0.421] | _longer_passive [0.505]
    | AP[kind=heavy, subj=real, gap=no, -participle] [0.053] | AP[kind=post] [0.021]
  _longer_passive -> VP[form=pass, subj=real, gap=no, host=yes] [0.65]
    | VP[form=pass, subj=real, gap=no, host=most] [0.15] | VP[form=pass, subj=real, gap=no, host=far] [0.15]
  _longer_passive -> _adv[kind=verb] VP[form=pass, subj=real, gap=no] [0.05]
  _contact -> S[kind=plain, gap=np] [0.773] | S[kind=light, gap=pred] [0.045]
  _contact[num=sg] -> S[kind=plain, gap=sg] [0.091]
  _contact[num=pl] -> S[kind=plain, gap=pl] [0.091]
  _antecedent[num=?n, human=?h] -> Pro[kind=antecedent, num=?n, human=?h] [0.9]
    | Det[kind=the] Name[kind=listed, num=?n] [0.03] | Num[num=?n] [0.07]
  # Only as a subject, where they cannot belong to the verb
  NP[kind=subject, num=?n] -> NP[kind=common, num=?n] _when_or_where [0.548]
    | NP[kind=common, num=?n] VP[form=to, subj=real, gap=no] [0.034]
    | NP[kind=common, num=?n, det=the] CP[kind=infinitive] [0.411]
  _when_or_where -> _adv[kind=place] [0.444] | _adv[kind=time] [0.278] | AdvP[kind=noun] [0.278]

  # Between commas, a relative clause or a second noun phrase may follow a name too
  NP[kind=described, num=?n] -> _appositive[num=?n] [0.45] | _appositive[num=?n] Comma [0.45]
  NP[kind=described, num=?n] -> NP[kind=common, num=?n, det=the] Comma NP[kind=name] Comma [0.06]
    | _referent[num=?n] Comma _participle Comma [0.04]
  _appositive[num=?n] -> _referent[num=?n, human=?h] Comma CP[kind=appositive, num=?n, human=?h] [0.7]
  _appositive[num=?n] -> NP[kind=name, num=?n] Comma _described [0.25]
    | _referent[num=?n] Comma PP[kind=including] [0.05]  # Tom, my friend,
  _referent[num=?n, human=?h] -> NP[kind=common, num=?n, human=?h, det=the] [0.297]
    | NP[kind=common, num=?n, human=?h, det=some] [0.149] | NP[kind=name, num=?n, human=?h] [0.495]
  _referent[num=?n] -> NP[kind=part, num=?n] [0.02] | NP[kind=heavy, num=?n, det=the] [0.02]
    | NP[kind=joined, num=?n] [0.02]

  # ==== Coordination: "and" makes a plural, and "or" agrees with its last part ====

  NP[kind=joined, num=pl, case=?c] -> _first_nps[case=?c, pair=and] _last_np[per=3, case=?c] [0.739]
  NP[kind=joined, num=pl, per=2, self=you] -> _first_nps[pair=and] NP[kind=pronoun, per=2] [0.01]
  NP[kind=joined, num=pl, per=1, self=we, case=?c] -> \
      _first_nps[case=?c, pair=and] NP[kind=pronoun, per=1, case=?c] [0.05]
  NP[kind=joined, num=?n, case=?c] -> _first_nps[case=?c, pair=or] _last_np[num=?n, case=?c] [0.2]
  NP[kind=joined, num=?n] -> NP[kind=common] Conj[kind=second, pair=but] NP[kind=common, num=?n, det=no] [0.001]
  _first_nps[case=?c, pair=and] -> _conjuncts[case=?c] Conj[kind=second, pair=and] [0.95]
    | Conj[kind=first, pair=and] _conjunct[case=?c] Conj[kind=second, pair=and] [0.05]
  _first_nps[case=?c, pair=or] -> _conjuncts[case=?c] Conj[kind=second, pair=or] [0.7]
    | Conj[kind=first, pair=?j, -both] _conjunct[case=?c] Conj[kind=second, pair=?j] [0.25]
  _first_nps[case=?c, pair=or] -> _conjunct[case=?c] Conj[kind=contrast] [0.03]
    | _conjunct[case=?c] Comma Conj[kind=contrast] [0.02]  # Kim but not Sandy
  _conjuncts[case=?c] -> _conjunct[case=?c] [0.92] | _list[case=?c] [0.04] | _list[case=?c] Comma [0.04]
  _list[case=?c] -> _conjunct[case=?c] Comma _conjunct[case=?c] [0.8] | _list[case=?c] Comma _conjunct[case=?c] [0.2]
  _conjunct[case=?c] -> _np[case=?c] [0.995] | NP[kind=participial, form=en] [0.002] | NP[kind=clause] [0.002]
    | NP[kind=time_or_number] [0.001]
  _last_np[num=?n, per=?p, case=?c] -> _np[num=?n, per=?p, case=?c] [0.994]
  _last_np[num=?n, per=3] -> NP[kind=possessed] [0.001] | NP[kind=elliptical, num=?n] [0.003]
    | NP[kind=participial, form=en, num=?n] [0.002]
  NP[kind=time_or_number] -> Pro[kind=possessive] [0.5] | _possessor Poss[+s] [0.5]
  NP[kind=with_self] -> NP[kind=reflexive] Conj[kind=plain] _np[case=acc] [0.5]
    | _np[case=acc] Conj[kind=plain] NP[kind=reflexive] [0.5]

  # ==== Clauses as noun phrases ====

  NP[kind=gerund] -> _ing [1]  # swimming is fun
  NP[kind=clause] -> _his_going [0.9] | SC[kind=acc_ing] [0.1]  # his leaving; him leaving
  SC[kind=acc_ing, gap=no] -> NP[kind=personal] _ing [0.05] | NP[kind=name] _ing [0.017]
    | NP[kind=there] VP[form=ing, subj=there, gap=no] [0.017]
  NP[kind=possessed] -> _his_going [1]
  _his_going -> Det[kind=possessive] _ing [1]
  NP[kind=free] -> CP[kind=free] [1]  # ate [what she cooked]

  # ==== Question words and relative words ====
  # +echo: may stay behind another question word: which book did [which boy] read

  NP[kind=wh, num=sg, case=?c, formal=?o, -echo] -> Pro[kind=wh, case=?c, formal=?o] [0.716]
    | Pro[kind=wh, case=?c] Adv[kind=on_earth] [0.018]
  NP[kind=wh, num=?n] -> _wh_det[num=?n, mass=?m] _nominal[num=?n, mass=?m] [0.22]
  NP[kind=wh, num=?n, +long] -> _wh_det[num=?n, mass=?m] _nominal[num=?n, mass=?m] _noun_pp [0.014]
  NP[kind=wh, num=?n, +long] -> _wh_det[num=?n, mass=?m] _nominal[num=?n, mass=?m] CP[kind=relative, num=?n] [0.0018]
  NP[kind=wh, num=?n] -> Pro[kind=which, num=?n] PP[kind=whole] [0.014]
  NP[kind=wh, num=sg] -> AP[kind=how_big] _a[vowel=?v] _nominal[num=sg, -mass, vowel=?v] [0.00092]
  NP[kind=wh, num=?n, -echo, +long] -> Pro[kind=which, num=?n] [0.014]
  NP[kind=wh, num=pl] -> NP[kind=wh] Conj[kind=second, pair=and] NP[kind=wh] [0.00092]
  _wh_det[num=?n, mass=?m] -> Det[kind=wh, num=?n, mass=?m] [0.99]
  _wh_det -> NP[kind=which] Poss[+s] [0.01]  # which dog's
  NP[kind=which] -> Det[kind=wh, num=?n, mass=?m] _nominal[num=?n, mass=?m] [1]
  NP[kind=sluice] -> Pro[kind=wh] [0.6] | Det[kind=wh, num=?n, mass=?m] _nominal[num=?n, mass=?m] [0.3]
    | Pro[kind=which] [0.1]
  NP[kind=who] -> Pro[kind=who] [1]
  NP[kind=which_one] -> Pro[kind=which] [1]
  NP[kind=what] -> Pro[kind=what] [1]
  NP[kind=relative, case=?c, human=?h, formal=?o] -> Pro[kind=relative, case=?c, human=?h, formal=?o] [1]
  # whose car; some of whom
  NP[kind=whose, num=?n] -> Det[kind=whose] _nominal[num=?n] [0.8] | _owning[num=?n] PP[kind=of_whom] [0.2]
  _owning[num=?n] -> NP[kind=common, num=?n] [0.5] | NP[kind=elliptical, num=?n] [0.5]
  NP[kind=exclaimed] -> Det[kind=exclaimed, vowel=?v] _nominal[num=sg, -mass, vowel=?v] [0.876]
    | Det[kind=what] Nom[kind=listed, num=pl] [0.124]

  # Who did you see [a picture of _]? A possessor blocks this: *who did you see Kim's picture of
  NP[kind=gap_inside] -> \
      _open_det[num=?n, mass=?m, vowel=?v] Nom[kind=gapped, num=?n, mass=?m, vowel=?v, gap=np] [0.722]
    | _gapped_nom[+mass, gap=np] [0.258]
  NP[kind=gap_inside] -> NP[kind=elliptical] PP[kind=plain, prep=of, gap=np] [0.021]
  NP[kind=of_gap] -> _open_det[num=?n, mass=?m, vowel=?v] Nom[kind=gapped, num=?n, mass=?m, vowel=?v, gap=of] [0.75]
    | _gapped_nom[+mass, gap=of] [0.25]
  _open_det[num=?n, mass=?m, vowel=?v] -> _det[num=?n, mass=?m, vowel=?v, det=some] [0.7] | Det[kind=the] [0.25]
    | Det[kind=any] [0.05]
  Nom[kind=gapped, num=?n, mass=?m, vowel=?v, gap=?g] -> _gapped_nom[num=?n, mass=?m, vowel=?v, gap=?g] [1]
  _gapped_nom[num=?n, mass=?m, vowel=?v, gap=np] -> \
      _any_noun[num=?n, mass=?m, vowel=?v] PP[kind=plain, prep=of, gap=np] [0.4]
    | N[kind=taking, takes=pp, prep=?r, num=?n, mass=?m, vowel=?v] PP[kind=plain, prep=?r, gap=np] [0.45]
  _gapped_nom[num=?n, mass=?m, vowel=?v, gap=of] -> _any_noun[num=?n, mass=?m, vowel=?v] PP[kind=gap, gap=of] [0.02]
  _gapped_nom[num=?n, mass=?m, vowel=?v, gap=?g] -> \
      _modifier[vowel=?v] Nom[kind=gapped, num=?n, mass=?m, gap=?g] [0.13]

  # ==== Nouns of special patterns ====

  NP[kind=role] -> N[kind=role] [0.8] | N[kind=role] PP[kind=plain, prep=of, gap=no] [0.2]  # elected her [president]
  # barking dogs; melted snow
  NP[kind=participial, form=?f, num=?n] -> _participle_first[form=?f] _nominal[num=?n, +mass] [1]
  NP[kind=claim, num=?n] -> _det[num=?n] N[kind=taking, takes=that, num=?n] [0.8]
    | N[kind=taking, takes=that, num=?n, +mass] [0.2]
  NP[kind=cognate] -> _any_det[num=sg] _modifier N[kind=cognate] [0.8] | _any_det[num=sg] N[kind=cognate] [0.15]
    | Det[kind=the] N[kind=cognate] PP[kind=plain, prep=of, gap=no] [0.05]
  NP[kind=way] -> Det[kind=possessive] N[kind=way] [1]
  NP[kind=counted] -> _a[vowel=?v] _nominal[num=sg, -mass, vowel=?v] [0.8] | Det[kind=the] Nom[kind=full] [0.2]
  NP[kind=bare, prep=?r] -> N[kind=bare, prep=?r] [1]  # by [bus]
  NP[kind=time] -> Det[kind=time] N[kind=time] [0.867] | Det[kind=the] Adj[kind=when] N[kind=time] [0.079]
    | Det[kind=time] Name[kind=day] [0.02] | Det[kind=time] Name[kind=month] [0.0099]  # last night
  NP[kind=time] -> _when_or_day N[kind=time] [0.02] | Det[kind=every] _number N[kind=unit] [0.0049]
  NP[kind=next] -> Det[kind=next] N[kind=time] [0.85] | Det[kind=next] Name[kind=day] [0.08]
    | Det[kind=next] Name[kind=month] [0.02] | _when_or_day N[kind=time] [0.05]  # until [next year]
  NP[kind=per] -> Det[kind=one, vowel=?v] N[kind=per, vowel=?v] [1]
  NP[kind=part, num=pl, det=some] -> NP[kind=measure, num=pl] NP[kind=per] [0.137]  # ten dollars [an hour]
  NP[kind=day] -> Adv[kind=today] [0.7] | Det[kind=next] N[kind=time] [0.3]
  _when_or_day -> Adv[kind=day] [0.6] | Name[kind=day] [0.4]
  NP[kind=measure, num=?n] -> _number[num=?n] N[kind=unit, num=?n] [0.61]
  NP[kind=measure, num=vague] -> Det[kind=these] N[kind=unit, num=pl] [0.122] | N[kind=unit, num=pl] [0.0031]
  NP[kind=measure, num=sg] -> _a[vowel=?v] N[kind=unit, num=sg, vowel=?v] [0.203]
    | _a Adj[kind=attributive] N[kind=unit, num=sg] [0.061]
  NP[kind=span] -> _number[num=?n] N[kind=span, num=?n] [0.612] | Det[kind=these] N[kind=span, num=pl] [0.153]
    | Det[kind=one, vowel=?v] N[kind=span, num=sg, vowel=?v] [0.153]
  NP[kind=span] -> Det[kind=one] Adj[kind=attributive] N[kind=span, num=sg] [0.082]
