# English verb phrases. docs/english.md explains the categories and features.

rules: |
  # form    fin (finite), base, en (past participle), ing, pass (passive), to (infinitive), unreal ("if I were")
  # num, per        what the verb asks of the subject
  # self, gender    what a reflexive in the phrase asks of it
  # other   me or you: which of these objects the subject leaves free: *I hurt me
  # stative + for a verb that has no progressive: *is knowing
  # mind    + where the verb wants a subject that can want: *to leave is eager, *it tries to be warm in May
  # subj    real, or an empty subject: there, it
  # aux     the first auxiliary: modal, do, perfect, be, or no
  # host    whether an adjunct may join: yes; most (all but a purpose, since the verb has an infinitive of its own);
  #         far (across a clause, which is rare); clause and last (only an adverbial clause);
  #         heavy (less often, since the object ends in a clause);
  #         no (it has a place lower down, so "will eat at noon" gets one tree)

  # ==== A verb and what it takes ====
  # Each verb's own weights say how often it takes what: see paradigms.yaml.

  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=no, aux=no] -> V[takes=nothing, form=?f, num=?n, per=?p] [0.107]
  VP[form=?f, num=?n, per=?p, self=?e, gender=?s, other=?u, subj=real, gap=?g, host=?h, aux=no, stative=?z, open=?o] -> \
      V[takes=?t, prep=?r, form=?f, num=?n, per=?p, host=?h, stative=?z] \
      _complement[takes=?t, prep=?r, num=?n, per=?p, self=?e, gender=?s, other=?u, gap=?g, open=?o] [0.13]
  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=?h, aux=no, stative=?z] -> \
      V[takes=?t, form=?f, num=?n, per=?p, host=?h, mind=?i, object=?o, stative=?z] \
      _clause[takes=?t, object=?o, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.13]
  VP[form=?f, num=?n, per=?p, subj=it, gap=no, host=yes, aux=no] -> V[takes=weather, form=?f, num=?n, per=?p] [0.017]
  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=heavy, aux=no, stative=?z] -> \
      V[takes=np, form=?f, num=?n, per=?p, stative=?z] NP[kind=heavy] [0.0051]
  VP[form=?f, num=?n, subj=there, gap=no, host=yes, aux=no] -> \
      V[takes=there, form=?f, num=?n, per=3] _indefinite[num=?n] [0.0017]
    | V[takes=there, form=?f, num=?n, per=3] _indefinite[num=?n] VP[form=to, subj=real, gap=no] [0.000056]
  VP[form=?f, num=?n, subj=there, gap=no, host=yes, aux=no] -> \
      V[takes=there, form=?f, num=?n, per=3] _free_pp[gap=no] _indefinite[num=?n] [0.00011]
  # bought and read it
  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=yes, aux=no] -> \
      V[takes=np, form=?f, num=?n, per=?p] _second_verb[form=?f, num=?n, per=?p] _object[gap=no] [0.00056]
  _second_verb[form=?f, num=?n, per=?p] -> _and V[takes=np, form=?f, num=?n, per=?p] [0.9]
  _second_verb[form=?f, num=?n, per=?p] -> Comma V[takes=np, form=?f, num=?n, per=?p] _second_verb[form=?f] [0.1]
  _just_verb -> V[takes=nothing, form=en] [0.6] | _adv[kind=verb] V[takes=nothing, form=en] [0.15]
    | Aux[kind=be, form=en] V[takes=nothing, form=pass] [0.25]
  VP[form=short, num=?n, subj=none, gap=none, host=no, aux=none] -> \
      V[takes=nothing, form=fin, num=?n, per=3, -comment] [0.0056]
    | V[takes=prt, prep=?r, form=fin, num=?n, per=3] Prt[prep=?r] [0.0056]
  VP[form=comment, num=?n, per=?p, subj=none, gap=none, host=no, aux=none] -> \
      _aux[kind=perfect, form=fin, num=?n, per=?p] V[takes=comment, form=en] [0.0056]
    | _aux[kind=modal, form=fin] V[takes=comment, form=base] [0.0056]
  VP[form=short, num=?n, subj=none, gap=none, host=no, aux=none] -> \
      Aux[kind=perfect, form=fin, num=?n, per=3] _just_verb [0.0017]
  VP[form=short, num=?n, subj=none, gap=none, host=no, aux=none] -> \
      Aux[kind=be, form=fin, num=?n, per=3] V[takes=nothing, form=pass] [0.0056]

  _complement[takes=nothing, gap=no] -> _adverbial [1]
  _complement[takes=np, other=?u, gap=?g] -> _object[is=?u, gap=?g, -heavy] [0.984]  # saw the man
  _complement[takes=np_have, gap=no] -> _np[case=acc] [0.331] | _unusual [0.0083]
  _complement[takes=np_have, gap=np] -> _object[gap=np] [0.331]
  _complement[takes=np_have, gap=neg] -> _object[gap=neg] [0.331]
  _complement[takes=result, gap=no] -> AP[kind=result] [1]
  _complement[takes=np_then, prep=?r, gap=?g] -> _object[gap=?g] Prt[prep=?r] [0.9]  # drove her back
  _complement[takes=np_then, prep=?r, gap=no] -> _argument Prt[prep=?r] _path[gap=no] [0.1]
  _complement[takes=np, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] [0.015]  # hurt herself
  _complement[takes=np, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      _plain_np NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] [0.0003]  # did it herself
  _complement[takes=np, gap=no] -> NP[kind=it] CP[kind=infinitive] [0.00007]
    | NP[kind=this] CP[kind=infinitive] [0.00003]  # bought it to read
  # met yesterday a man who knows you
  _complement[takes=np, gap=no] -> _adv[kind=end] NP[kind=heavy] [0.0002] | _free_pp[gap=no] NP[kind=heavy] [0.00002]
  _complement[takes=np_np, gap=no] -> _hearer _given [0.486]  # gave her a book
  _complement[takes=np_np, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] _given [0.019]
  _complement[takes=np_np, gap=no] -> _thing NP[kind=counted] [0.0068]  # gave the door a kick
  _thing -> NP[kind=thing] [0.6] | NP[kind=it] [0.4]
  NP[kind=thing] -> _det[num=?n] N[kind=common, num=?n, +thing] [0.8] | _det[num=?n] Nom[kind=thing, num=?n] [0.2]
  Nom[kind=thing, num=?n] -> _modifier N[kind=common, num=?n, +thing] [0.7]
    | _first_noun N[kind=common, num=?n, +thing] [0.3]
  _complement[takes=np_favor, gap=no] -> _hearer NP[kind=favor] [1]  # did me a favor
  _complement[takes=lasting, gap=no] -> AdvP[kind=compared] [0.4] | Adv[kind=long] [0.5]
    | Deg[kind=very] Adv[kind=long] [0.1]  # took longer than that
  _complement[takes=np_np, gap=np] -> _light_np _object[gap=np] [0.292]
  _complement[takes=np_np, gap=neg] -> _hearer NP[kind=any] [0.195]
  # gave Kim a book and Sandy a pen
  _complement[takes=np_np, gap=no] -> _hearer _full_np _and _hearer _full_np [0.00097]
  _complement[takes=pp, prep=?r, num=?n, per=?p, self=?e, gender=?s, gap=?g] -> \
      PP[kind=plain, prep=?r, num=?n, per=?p, self=?e, gender=?s, gap=?g] [0.997]  # relies on her
  _complement[takes=pp, prep=?r, gap=no] -> PP[kind=question, prep=?r] [0.003]  # depends on who comes
  # spoke at noon to her
  _complement[takes=late_pp, prep=?r, gap=?g] -> _interruption PP[kind=plain, prep=?r, gap=?g] [1]
  # relies heavily on her
  _complement[takes=adverb_pp, prep=?r, gap=?g] -> _adv[kind=within] PP[kind=plain, prep=?r, gap=?g] [1]
  _complement[takes=pp_gap, prep=?g, gap=?g] -> PP[kind=gap, gap=?g] [1]  # on whom does he [rely _]
  # talked to her about it
  _complement[takes=pp_pp, prep=?r, gap=?g] -> PP[kind=plain, prep=?r, gap=?g] _topic_pp[gap=no] [0.474]
  _complement[takes=pp_pp, prep=?r, gap=np] -> PP[kind=plain, prep=?r, gap=no] _topic_pp[gap=np] [0.421]
  _complement[takes=pp_pp, prep=?r, gap=obl] -> PP[kind=plain, prep=?r, gap=no] PP[kind=gap, gap=obl] [0.053]
  _complement[takes=pp_pp, prep=?r, gap=?g] -> _topic_pp[gap=?g] PP[kind=plain, prep=?r, gap=no] [0.053]
  _topic_pp[gap=?g] -> PP[kind=plain, prep=about, gap=?g] [0.85] | PP[kind=plain, prep=of, gap=?g] [0.05]
    | PP[kind=plain, prep=for, gap=?g] [0.1]
  _complement[takes=np_pp, prep=?r, gap=?g] -> _argument PP[kind=plain, prep=?r, gap=?g] [0.555]  # gave a book to her
  _complement[takes=np_pp, prep=?r, gap=np] -> _object[gap=np] PP[kind=plain, prep=?r, gap=no] [0.424]
  _complement[takes=np_pp, prep=?r, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] PP[kind=plain, prep=?r, gap=no] [0.015]
  _complement[takes=np_pp, prep=?r, gap=no] -> _argument _adv[kind=within] PP[kind=plain, prep=?r, gap=no] [0.003]
  # gave to her the book that I wrote
  _complement[takes=np_pp, prep=?r, gap=no] -> PP[kind=plain, prep=?r, gap=no] _weighty [0.001]
  _complement[takes=np_pp, prep=?r, gap=no] -> \
      _argument PP[kind=plain, prep=?r, gap=no] _and _argument PP[kind=plain, prep=?r, gap=no] [0.002]
  _complement[takes=np_pp_gap, prep=?g, gap=?g] -> _argument PP[kind=gap, gap=?g] [1]  # where did you [put it _]
  _complement[takes=place, gap=no] -> _where [1]  # belongs here
  _complement[takes=where, gap=no] -> CP[kind=place] [1]  # go where you like
  _complement[takes=via, gap=no] -> _via _path[gap=no] [0.5]  # flows through the valley into the sea
  _complement[takes=via, gap=no] -> PP[kind=along] [0.5]
  PP[kind=along] -> P[kind=along] NP[kind=pronoun, case=acc] [1]
  _via -> PP[kind=plain, prep=other, gap=no] [0.6] | PP[kind=plain, prep=through, gap=no] [0.25]
    | PP[kind=plain, prep=over, gap=no] [0.15]
  _complement[takes=np_place, gap=no] -> _argument _where [0.5]  # put it there
  _complement[takes=np_place, gap=np] -> _object[gap=np] _where [0.5]
  _where -> Adv[kind=relative] [0.005] | _adv[kind=place] [0.945] | CP[kind=place] [0.05]
  _complement[takes=stranded, prep=?r, gap=no] -> PP[kind=stranded, prep=?r] [1]  # was relied on
  _complement[takes=prt_stranded, prep=?r, gap=no] -> _particle PP[kind=stranded, prep=?r] [1]  # was put up with
  _complement[takes=np_stranded, gap=no] -> NP[kind=common, num=sg, det=some] PP[kind=stranded] [1]  # was taken care of
  _complement[takes=ap, gap=?g, open=?o] -> _adjectival[subj=real, gap=?g, open=?o] [1]  # broke open
  _complement[takes=title, gap=?g] -> _title[gap=?g] [0.952]  # was elected president
  _complement[takes=title, gap=no] -> NP[kind=heavy] [0.048]
  _complement[takes=name, gap=no] -> NP[kind=name] [1]
  _complement[takes=go, gap=no] -> VP[form=letting_go] [1]
  VP[form=letting_go, subj=none, gap=none, host=no, aux=none] -> V[takes=letting_go] [0.0023]
    | V[takes=letting_go] PP[kind=plain, prep=of, gap=no] [0.0034]
  _complement[takes=role, gap=no] -> NP[kind=role] [0.9] | _unlike [0.1]  # became president
  _complement[takes=reflexive, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] [1]  # behaved herself
  _complement[takes=self, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] AP[kind=predicative] [0.273]
    | NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] _path[gap=no] [0.091]  # shouted themselves hoarse
  # died a slow death; talked her way out
  _complement[takes=self, gap=no] -> NP[kind=cognate] [0.364] | NP[kind=way] _way_to [0.273]
  _way_to -> _particle [0.4] | _path[gap=no] [0.3] | PP[kind=plain, prep=other, gap=no] [0.2]
    | PP[kind=plain, prep=through, gap=no] [0.1]
  _complement[takes=counted, gap=no] -> NP[kind=counted] [1]  # seems a nice man
  _complement[takes=so, gap=no] -> Adv[kind=so] [1]  # thinks so; did so
  _complement[takes=not, gap=no] -> Neg[-clitic] [1]  # hopes not
  _complement[takes=quote, gap=no] -> Interj [1]
  _complement[takes=what, gap=np] -> NP[kind=gap] [1]
  _complement[takes=posture, gap=no] -> VP[form=ing, subj=real, gap=no] [0.7]
    | _adv[kind=place] VP[form=ing, subj=real, gap=no] [0.3]  # sat there knitting
  _interruption -> _adv[kind=within] [0.7] | _meanwhile [0.25] | AdvP[kind=noun] [0.05]
  _meanwhile -> PP[kind=plain, prep=in, gap=no] [0.361] | PP[kind=plain, prep=on, gap=no] [0.206]
    | PP[kind=plain, prep=at, gap=no] [0.155] | PP[kind=plain, prep=with, gap=no] [0.124]
  _meanwhile -> PP[kind=plain, prep=other, gap=no] [0.103] | PP[kind=plain, prep=after, gap=no] [0.021]
    | PP[kind=duration] [0.031]
  _weighty -> NP[kind=heavy] [0.9] | NP[kind=joined] [0.1]

  # Particles. A pronoun comes first: picked up the book, picked it up, *picked up it
  _complement[takes=prt, prep=?r, gap=no] -> _prt[prep=?r] [1]  # gave up
  _complement[takes=np_prt, prep=?r, gap=no] -> Prt[prep=?r] _given_out [0.35]
  _complement[takes=np_prt, prep=?r, gap=?g] -> _object[gap=?g] _prt[prep=?r] [0.55]
  _complement[takes=np_prt, prep=?r, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] Prt[prep=?r] [0.02]
  _complement[takes=np_prt, prep=?r, gap=no] -> _argument Prt[prep=?r] _path[gap=no] [0.04]
    | Prt[prep=?r] _full_np _path[gap=no] [0.03]  # gave it back to her
  _complement[takes=np_prt, prep=?r, gap=np] -> _object[gap=np] Prt[prep=?r] _path[gap=no] [0.01]
  _complement[takes=prt_pp, prep=?r, gap=?g] -> _particle PP[kind=plain, prep=?r, gap=?g] [1]  # put up with her
  _given_out -> _full_np [0.97] | NP[kind=any] [0.01] | NP[kind=elliptical] [0.01] | NP[kind=free] [0.01]
  _path[gap=?g] -> PP[kind=plain, prep=to, gap=?g] [0.6] | PP[kind=plain, prep=from, gap=?g] [0.2]
    | PP[kind=plain, prep=into, gap=?g] [0.2]
  _prt[prep=?r] -> Prt[prep=?r] [0.97] | Prt[prep=back] Prt[prep=?r] [0.01] | Deg[kind=right] Prt[prep=?r] [0.02]
  _particle -> Prt[prep=up] [0.252] | Prt[prep=out] [0.202] | Prt[prep=back] [0.141] | Prt[prep=down] [0.101]
    | Prt[prep=off] [0.061] | Prt[prep=away] [0.081]
  _particle -> Prt[prep=in] [0.02] | Prt[prep=on] [0.03] | Prt[prep=over] [0.03] | Prt[prep=around] [0.02]
    | Prt[prep=along] [0.02] | Prt[prep=forward] [0.03]
  _particle -> Prt[prep=through] [0.005] | Prt[prep=apart] [0.003] | Prt[prep=together] [0.003]

  # Finite clauses
  _clause[takes=that, subj=real, gap=?g] -> CP[kind=that, gap=?g] [0.969]  # said that she left
  _clause[takes=that, subj=real, gap=no] -> _interruption CP[kind=that, gap=no] [0.031]  # said on Monday that she left
  _clause[takes=clause, subj=real, gap=?g] -> _bare_that[gap=?g] [1]  # said she left
  _clause[takes=doubt, subj=real, gap=no] -> _doubted [1]  # doubts that she ever left
  _clause[takes=refuse, subj=real, gap=no] -> VP[form=to, subj=real, gap=neg] [1]
  _clause[takes=avoid, subj=real, gap=no] -> VP[form=ing, subj=real, gap=neg] [1]
  _clause[takes=to_that, subj=real, gap=?g] -> PP[kind=plain, prep=to, gap=no] CP[kind=that, gap=?g] [0.7]
  _clause[takes=to_that, subj=real, gap=np] -> PP[kind=plain, prep=to, gap=np] CP[kind=that, gap=no] [0.2]
  _clause[takes=to_that, subj=real, gap=no] -> PP[kind=plain, prep=to, gap=no] CP[kind=question] [0.08]
    | PP[kind=plain, prep=to, gap=no] CP[kind=subjunctive] [0.02]
  _clause[takes=np_that, subj=real, gap=?g] -> _hearer _that[gap=?g] [0.75]  # told me (that) she left
  _clause[takes=np_that, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] _that[gap=no] [0.03]
  _clause[takes=np_that, subj=real, gap=np] -> _object[gap=np] CP[kind=that, gap=no] [0.2]
  _clause[takes=np_that, subj=real, gap=no] -> _hearer _interruption CP[kind=that, gap=no] [0.02]
  _clause[takes=np_np_that, subj=real, gap=no] -> _hearer _given _that[gap=no] [1]  # bet me a dollar that she left
  _clause[takes=prt_that, subj=real, gap=?g] -> Prt[prep=out] _that[gap=?g] [1]  # found out that she left
  _clause[takes=subjunctive, subj=real, gap=no] -> CP[kind=subjunctive] [0.885] | S[kind=unreal] [0.104]
    | S[kind=subjunctive] [0.01]  # insisted that he leave
  _clause[takes=wh, subj=real, gap=no] -> _question [0.98] | _interruption CP[kind=question] [0.02]  # wondered who left
  _clause[takes=np_wh, subj=real, gap=no] -> _hearer _question [0.938]  # asked me who left
  _clause[takes=np_wh, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] _question [0.062]
  _clause[takes=prt_wh, subj=real, gap=no] -> Prt[prep=out] _question [1]
  _clause[takes=as_if, subj=real, gap=no] -> CP[kind=as_if] [1]
  _that[gap=?g] -> CP[kind=that, gap=?g] [0.55] | _bare_that[gap=?g] [0.45]
  # A subject can be missing only without "that": *who do you think that left
  _bare_that[gap=?g] -> _embedded[gap=?g, +light] [0.7] | S[kind=subjectless, gap=?g] [0.3]
  _doubted -> C[kind=that] S[kind=plain, gap=neg] [0.6] | S[kind=plain, gap=neg] [0.4]
  _question -> CP[kind=question] [0.97] | CP[kind=sluice] [0.03]
  CP[kind=sluice] -> Adv[kind=wh] [0.75] | PP[kind=wh] [0.1] | NP[kind=sluice] [0.15]  # I wonder [why]

  # Control: the subject of the infinitive is the verb's own subject or object, and so is never empty
  _clause[takes=control, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] -> \
      VP[form=to, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] [0.808]  # tried to leave
  _clause[takes=control, subj=real, gap=vp] -> VP[form=elided] [0.167]  # didn't want to
  _clause[takes=control, subj=animal, gap=no] -> \
      VP[form=to, num=sg, self=third, gender=neut, subj=real, gap=no] [0.0083]
  # tried hard to leave
  _clause[takes=control, subj=real, gap=?g] -> _interruption VP[form=to, subj=real, gap=?g] [0.017]
  _clause[takes=np_control, object=?o, subj=real, gap=?g] -> \
      _inner_subject[num=?n, per=?p, self=?e, gender=?s, mind=?o, subj=real] \
      VP[form=to, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] [0.713]  # persuaded her to leave
  _clause[takes=np_control, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] VP[form=to, subj=real, gap=no] [0.029]
  _clause[takes=np_control, subj=real, gap=vp] -> _hearer VP[form=elided] [0.048]
  _clause[takes=np_control, subj=real, gap=np] -> _object[gap=np] VP[form=to, subj=real, gap=no] [0.209]
  _clause[takes=np_control, subj=real, gap=no] -> NP[kind=elliptical] VP[form=to, subj=real, gap=no] [0.0019]
  # was urged by her to leave
  _clause[takes=by_control, subj=real, gap=no] -> PP[kind=plain, prep=by, gap=no] VP[form=to, subj=real, gap=no] [1]
  _clause[takes=np_promise, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] -> \
      _argument VP[form=to, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] [1]  # promised her to leave
  _clause[takes=pp_control, subj=real, gap=?g] -> \
      _controller[num=?n, per=?p, self=?e, gender=?s] \
      VP[form=to, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] [1]  # appealed to her to leave
  _clause[takes=stranded_control, subj=real, gap=no] -> PP[kind=stranded] VP[form=to, subj=real, gap=no] [1]
  _controller[num=?n, per=?p, self=?e, gender=?s] -> PP[kind=controller, num=?n, per=?p, self=?e, gender=?s] [1]
  # waited for her to leave
  _clause[takes=for_to, subj=real, gap=?g] -> CP[kind=for, gap=?g] [0.97] | _interruption CP[kind=for, gap=?g] [0.03]
  _clause[takes=ing, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] -> \
      VP[form=ing, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] [0.946]  # enjoys swimming
  _clause[takes=ing, subj=real, gap=no] -> _marked_ing [0.054]  # regrets not going
  _clause[takes=prt_ing, subj=real, gap=?g] -> _particle VP[form=ing, subj=real, gap=?g] [1]  # gave up smoking
  _clause[takes=worth, subj=real, gap=no] -> VP[form=ing, subj=real, gap=np] [1]  # needs washing
  _clause[takes=bare, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] -> \
      VP[form=base, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g, aux=no] [1]  # helped cook
  _clause[takes=passive, subj=real, gap=?g] -> VP[form=pass, subj=real, gap=?g, host=yes] [0.35]
    | VP[form=pass, subj=real, gap=?g, host=most] [0.15] | VP[form=pass, subj=real, gap=?g, host=no] [0.5]  # got caught
  _clause[takes=tough, subj=real, gap=no] -> NP[kind=common] CP[kind=infinitive] [0.5]
    | _hearer NP[kind=common] CP[kind=infinitive] [0.5]  # it took me an hour to read

  # Raising: the infinitive says what subject it needs
  # seems to be a problem
  _clause[takes=raising, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=to, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.795]
  # seems to me to be wrong
  _clause[takes=raising, num=?n, subj=?x, gap=no] -> _experiencer VP[form=to, num=?n, subj=?x, gap=no] [0.082]
  _clause[takes=raising, subj=real, gap=vp] -> VP[form=elided] [0.123]
  _clause[takes=np_raising, subj=real, gap=vp] -> _hearer VP[form=elided] [0.048]
  # turned out to be
  _clause[takes=prt_raising, num=?n, subj=?x, gap=?g] -> Prt[prep=out] VP[form=to, num=?n, subj=?x, gap=?g] [1]
  # expects there to be a riot
  _clause[takes=np_raising, subj=real, gap=?g] -> \
      _inner_subject[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x] \
      VP[form=to, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.713]
  _clause[takes=np_raising, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] VP[form=to, subj=real, gap=no] [0.038]
  _clause[takes=np_raising, subj=real, gap=np] -> _object[gap=np] VP[form=to, subj=real, gap=no] [0.2]
  _clause[takes=np_raising, subj=real, gap=no] -> NP[kind=elliptical] VP[form=to, subj=real, gap=no] [0.0019]
  _clause[takes=ing_raising, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=ing, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [1]  # kept raining
  _clause[takes=ap, subj=it, gap=?g] -> _adjectival[subj=it, gap=?g] [0.909]  # it seems odd that he left
  _clause[takes=ap, num=?n, subj=there, gap=no] -> _adjectival[num=?n, subj=there, gap=no] [0.091]
  _clause[takes=?t, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] -> \
      SC[kind=?t, num=?n, per=?p, self=?e, gender=?s, gap=?g] [1]  # saw her leave
  _experiencer -> PP[kind=plain, prep=to, gap=no] [0.31] | PP[kind=plain, prep=by, gap=no] [0.621]
    | _adv[kind=within] [0.069]

  # An empty "it" stands in for a clause that comes last
  _clause[takes=it_that, subj=it, gap=?g] -> _that[gap=?g] [0.85]  # it seems that he left
  _clause[takes=it_that, subj=it, gap=no] -> CP[kind=question] [0.04] | CP[kind=subjunctive] [0.01]
    | _experiencer _that[gap=no] [0.08] | Prt[prep=out] _that[gap=no] [0.02]
  _clause[takes=it_to_that, subj=it, gap=no] -> PP[kind=plain, prep=to, gap=no] _extraposed[gap=no] [0.9]
    | PP[kind=plain, prep=on, gap=no] CP[kind=that, gap=no] [0.1]  # it occurred to me to leave
  _clause[takes=it_np, subj=it, gap=?g] -> _object[gap=?g] _extraposed[gap=no] [0.842]  # it surprised me that he left
  _clause[takes=it_np, subj=it, gap=no] -> _hearer _particle _extraposed[gap=no] [0.0099]
    | _hearer _full_np _extraposed[gap=no] [0.069] | SC[kind=sc_ap, gap=no] _extraposed[gap=no] [0.03]
  _clause[takes=it_np, subj=it, gap=np] -> _argument _extraposed[gap=np] [0.05]
  _clause[takes=it_inf, subj=it, gap=?g] -> _infinitival[gap=?g] [1]  # it hurts to walk
  _clause[takes=it_object, subj=real, gap=no] -> NP[kind=it] _object_clause [0.9]
    | NP[kind=it] PP[kind=plain, prep=to, gap=no] _object_clause [0.1]  # regrets it that he left
  _object_clause -> CP[kind=that, gap=no] [1]
  _clause[takes=pp_it, subj=real, gap=no] -> PP[kind=it] _object_clause [1]  # saw to it that we ate
  PP[kind=it] -> P[kind=control] NP[kind=it] [1]
  _extraposed[gap=?g] -> CP[kind=that, gap=?g] [0.5] | _infinitival[gap=?g] [0.42]
  _extraposed[gap=no] -> CP[kind=question] [0.07] | CP[kind=subjunctive] [0.01]

  # ==== "Be" as a main verb ====

  VP[form=fin, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=most, aux=be, open=?o, located=?l] -> \
      _be[num=?n, per=?p] \
      _predicate[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o, located=?l] [0.028]
  VP[form=fin, num=?n, per=?p, subj=?x, gap=no, host=most, aux=be] -> \
      V[takes=predicate, form=fin, num=?n, per=?p] Neg[+clitic] _predicate[num=?n, subj=?x, gap=neg] [0.0017]
  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=most, aux=be, open=?o, located=?l] -> \
      V[takes=predicate, form=?f, -finite] \
      _predicate[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o, located=?l] [0.017]
  VP[form=en, subj=real, gap=?g, host=most, aux=be] -> \
      V[takes=predicate, form=en] PP[kind=plain, prep=to, gap=?g] [0.00056]  # has been to Rome
  _be[num=?n, per=?p] -> V[takes=predicate, form=fin, num=?n, per=?p] [0.95]
    | V[takes=predicate, form=fin, num=?n, per=?p, +contracts] Neg[+clitic] [0.05]
  # -open: it ends in a clause, which takes any adjunct. -located: it is a noun phrase, which takes a PP itself.
  # -ap and -pp mark the adverbs that join such a phrase themselves: is [quite tall], is [just behind you]
  _predicate[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o, located=?l] -> \
      _bare_predicate[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o, located=?l] \
      [0.839]
    | _before_predicate[ap=?a, pp=?b] \
      _bare_predicate[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, ap=?a, pp=?b] [0.118]
  _predicate[num=?n, subj=?x, gap=no] -> _negation _bare_predicate[num=?n, subj=?x, gap=neg] [0.02]
    | _negation _bare_predicate[num=?n, subj=?x, gap=no] Adv[kind=at_all] [0.003]
  _predicate[num=?n, subj=?x, gap=neg] -> Adv[kind=ever] _bare_predicate[num=?n, subj=?x, gap=no] [0.003]
  _predicate[num=?n, subj=?x, gap=neg] -> _bare_predicate[num=?n, subj=?x, gap=no] Adv[kind=at_all] [0.0099]
  _predicate[num=pl, subj=real, gap=?g] -> Adv[kind=float] _bare_predicate[subj=real, gap=?g] [0.0069]  # are all happy
  _before_predicate[ap=?a, pp=?b] -> _adv[kind=aux, ap=?a, pp=?b] [0.583]
    | Neg[-clitic] _adv[kind=aux, ap=?a, pp=?b] [0.03]
  _before_predicate -> Neg[-clitic] [0.352] | _adv[kind=aux] Neg[-clitic] [0.02]
  _before_predicate -> _adv[kind=aux] _adv[kind=aux] [0.01] | Comma _parenthesis Comma [0.005]
  _negation -> Neg[-clitic] [0.8] | Adv[kind=never] [0.2]
  _bare_predicate[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, +ap, open=?o] -> \
      _adjectival[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o] [1]
  _bare_predicate[subj=real, gap=no, open=?o, -located] -> _described[num=sg, open=?o] [0.264]
  _bare_predicate[subj=real, gap=no] -> _identity [0.054] | _adv[kind=place] [0.03] | _adv[kind=time] [0.0036]
  # *John is doctors
  _bare_predicate[gender=neut, subj=real, gap=no, open=?o, -located] -> _described[num=pl, open=?o] [0.06]
  _bare_predicate[subj=real, gap=pred] -> NP[kind=gap] [0.18]
  _bare_predicate[subj=real, gap=np] -> NP[kind=gap_inside] [0.012]
  _bare_predicate[subj=real, gap=of] -> NP[kind=of_gap] [0.06]
  _bare_predicate[subj=real, gap=neg] -> NP[kind=any] [0.024]
  _bare_predicate[subj=real, gap=?g, +pp] -> _free_pp[gap=?g] [0.144] | PP[kind=plain, prep=from, gap=?g] [0.0096]
    | PP[kind=plain, prep=about, gap=?g] [0.0072] | PP[kind=plain, prep=into, gap=?g] [0.00036]
  _bare_predicate[subj=real, gap=no] -> PP[kind=graded] [0.0012]
  PP[kind=graded] -> _how_much PP[kind=state] [1]  # very much in love
  PP[kind=state] -> P[kind=plain, prep=?r] NP[kind=state, prep=?r] [1]
  NP[kind=state, prep=?r] -> N[kind=state, prep=?r] [1]
  _how_much -> Deg[kind=very] [0.6] | Deg[kind=more] [0.2] | Adv[kind=amount, degree=plain] [0.2]
  _bare_predicate[subj=real, gap=?g] -> PP[kind=gap, gap=?g, +adjunct] [0.12]
  _bare_predicate[gender=neut, subj=real, gap=no, -open] -> _that_clause [0.0072] | CP[kind=question] [0.0072]
  _bare_predicate[subj=real, gap=no] -> _infinitival[gap=no] [0.006] | Prt[+predicate] [0.0048] | _unlike [0.0012]
  _bare_predicate[subj=real, gap=no] -> CP[kind=reason] [0.0006] | CP[kind=as_if] [0.00036] | NP[kind=role] [0.0024]
    | NP[kind=clause] [0.00012] | PP[kind=quality] [0.00024]
  _bare_predicate[subj=real, gap=np] -> VP[form=to, subj=real, gap=np] [0.0006]  # what am I to do
  _that_clause -> CP[kind=that, gap=no] [0.97] | CP[kind=subjunctive] [0.03]
  CP[kind=reason] -> Sub[kind=reason] S[kind=plain, gap=no] [1]  # that is [because she left]
  _described[num=?n] -> NP[kind=part, num=?n] [0.048] | NP[kind=common, num=?n] [0.846]
    | NP[kind=described, num=?n] [0.0096]
  _described[num=?n, -open] -> NP[kind=heavy, num=?n] [0.096]
  _identity -> NP[kind=name] [0.477] | NP[kind=pronoun, case=acc] [0.159] | NP[kind=joined, case=acc] [0.159]
    | NP[kind=elliptical] [0.159]
  _identity -> NP[kind=reflexive] [0.011] | NP[kind=definite_task] [0.032] | NP[kind=wh] [0.0032]
  _bare_predicate[subj=it, gap=no] -> NP[kind=nominative] [0.00028]
  # Unlike phrases can be joined if each is a predicate: is a doctor and proud of it
  _unlike -> _described _and _ap [0.2] | _ap _and _described [0.2] | _ap _and _free_pp[gap=no] [0.2]
    | _free_pp[gap=no] _and _ap [0.15]
  _unlike -> _described _and _free_pp[gap=no] [0.1] | _not_verbal _and _verbal [0.15]
  _not_verbal -> _described [0.3] | _ap [0.4] | _free_pp[gap=no] [0.3]
  _verbal -> VP[form=ing, subj=real, gap=no] [0.6] | VP[form=pass, subj=real, gap=no] [0.4]

  # After "there", the verb agrees with what follows it, which is mostly indefinite
  _bare_predicate[num=?n, subj=there, gap=no] -> _indefinite[num=?n, tail=other] [0.338]
    | _indefinite[num=?n] _coda [0.216] | _indefinite[num=?n] _coda _circumstance [0.022]
  _bare_predicate[num=?n, subj=there, gap=no] -> NP[kind=common, num=?n, det=the] [0.0036]
    | NP[kind=heavy, num=?n, det=the] [0.0011] | NP[kind=name, num=?n] [0.00036]
  _bare_predicate[subj=there, gap=no] -> NP[kind=joined, case=acc] [0.0036]
    | NP[kind=joined, case=acc] _circumstance [0.0036]
  _bare_predicate[num=?n, subj=there, gap=neg] -> NP[kind=any, num=?n] [0.108] | NP[kind=any, num=?n] _coda [0.108]
  _bare_predicate[subj=there, gap=np] -> NP[kind=gap] [0.18] | NP[kind=gap] _after_gap [0.018]  # how many [are there _]
  _after_gap -> _verbal [0.6] | CP[kind=infinitive] [0.3] | PP[kind=plain, prep=of, gap=no] [0.1]
  _circumstance -> PP[kind=plain, prep=in, gap=no] [0.347] | PP[kind=plain, prep=on, gap=no] [0.178]
    | PP[kind=plain, prep=at, gap=no] [0.079] | PP[kind=plain, prep=other, gap=no] [0.139]
    | PP[kind=plain, prep=over, gap=no] [0.005] | PP[kind=plain, prep=after, gap=no] [0.005] | _adverbial [0.248]
  _coda -> _circumstance [0.97] | AP[kind=predicative] [0.01] | VP[form=pass, subj=real, gap=no, host=no] [0.01]
    | VP[form=to, subj=real, gap=no] [0.01]  # nothing [to be seen]
  _indefinite[num=?n, tail=?t] -> NP[kind=common, num=?n, det=some, tail=?t] [0.55]
    | NP[kind=common, num=?n, det=no, tail=?t] [0.137] | NP[kind=elliptical, num=?n] [0.018]
  _indefinite[num=?n] -> NP[kind=heavy, num=?n, det=some] [0.165] | NP[kind=heavy, num=?n, det=no] [0.046]
  _indefinite[num=?n] -> NP[kind=part, num=?n, det=some] [0.055] | NP[kind=part, num=?n, det=no] [0.0092]
    | NP[kind=participial, form=ing, num=?n] [0.00092] | NP[kind=only, num=?n, case=acc] [0.018]

  # After an empty "it": it is a pity that he left. Clefts: it was Kim who left; it was on Monday that he left.
  _bare_predicate[subj=it, gap=?g] -> _verdict _extraposed[gap=?g] [0.281]
  _bare_predicate[subj=it, gap=no] -> _verdict _loose[form=ing] [0.014]  # it is no use crying
  _bare_predicate[subj=it, gap=no] -> _focus[num=?n, human=?h] CP[kind=relative, num=?n, human=?h] [0.422]
  _bare_predicate[subj=it, gap=no] -> _focus S[kind=plain, gap=np] [0.028]
    | NP[kind=reflexive] CP[kind=that, gap=np] [0.0028] | NP[kind=reflexive] S[kind=plain, gap=np] [0.00056]
    | NP[kind=reflexive] CP[kind=who_gap] [0.00056]
  _bare_predicate[subj=it, gap=no] -> _focused[gap=?g] CP[kind=that, gap=?g] [0.084] | _focused CP[kind=when] [0.0028]
  _bare_predicate[subj=it, gap=np] -> NP[kind=gap] CP[kind=relative] [0.084]
    | NP[kind=gap] S[kind=plain, gap=np] [0.014]  # who [was it _ that left]
  _bare_predicate[subj=it, gap=?g] -> PP[kind=gap, gap=?g] CP[kind=that, gap=?g] [0.056]
  _verdict -> NP[kind=part] [0.022] | NP[kind=common, num=sg, -human, det=some] [0.86]
    | NP[kind=common, num=sg, -human, det=no] [0.054] | NP[kind=duty] [0.065]
  _bare_predicate[subj=it, gap=no] -> _matter _infinitival[gap=no] [0.0084]  # it is up to you to ask
  _matter -> PP[kind=plain, prep=in, gap=no] [0.2] | PP[kind=plain, prep=other, gap=no] [0.2]
    | PP[kind=plain, prep=against, gap=no] [0.2] | PP[kind=up_to] [0.4]
  _focus[num=?n, human=?h] -> NP[kind=name, num=?n, human=?h] [0.455] | NP[kind=common, num=?n, human=?h] [0.354]
    | NP[kind=heavy, num=?n] [0.03]
  _focus -> NP[kind=part] [0.02] | NP[kind=pronoun] [0.101] | NP[kind=joined] [0.04]
  _focused[gap=pp] -> _free_pp[gap=no] [0.873] | _adv[kind=place] [0.127]
  _focused[gap=adv] -> _adv[kind=time] [0.316] | CP[kind=adverbial] [0.368] | AdvP[kind=noun] [0.211]
    | Adv[kind=manner] [0.105]
  _focused[gap=obl] -> _bound_pp[gap=no] [1]
  CP[kind=when] -> Adv[kind=setting] S[kind=plain, gap=adv] [1]
  CP[kind=who_gap] -> NP[kind=relative, +human] S[kind=plain, gap=np] [1]

  # ==== Auxiliaries, each of which fixes the form of the next verb ====

  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=no, aux=?k, modal=?m] -> \
      _aux[kind=?k, form=?f, num=?n, per=?p, modal=?m, -negative] \
      _next[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.051]
  VP[form=fin, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=no, aux=?k, +negative] -> \
      _negated[kind=?k, num=?n, per=?p] \
      _next[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.011]
  VP[form=base, subj=real, gap=no, host=no, aux=perfect] -> \
      Aux[kind=perfect, form=base] Neg[-clitic] VP[form=en, subj=real, gap=no, aux=no] [0.0000056]
  VP[form=fin, num=?n, per=?p, subj=?x, gap=no, host=no, aux=?k, +negative] -> \
      _negated[kind=?k, num=?n, per=?p] _next[kind=?k, num=?n, subj=?x, gap=neg] [0.011]
  VP[form=fin, subj=real, gap=no, host=no, aux=modal] -> \
      Aux[kind=modal, form=fin, -negative] _next[kind=modal, subj=real, gap=neg] [0.0000056]  # I would do anything
  VP[form=fin, num=?n, subj=?x, gap=?g, host=no, aux=modal] -> \
      Aux[kind=need] _denied _next[kind=modal, num=?n, subj=?x, gap=?g] [0.000056]  # need not go
  VP[form=fin, num=?n, subj=?x, gap=?g, host=no, aux=modal] -> _ought VP[form=to, num=?n, subj=?x, gap=?g] [0.00017]
    | Aux[kind=ought] Neg _next[kind=modal, num=?n, subj=?x, gap=?g] [0.0000056]
  VP[form=fin, subj=real, gap=no, host=no, aux=modal] -> \
      Aux[kind=need] Neg _next[kind=modal, subj=real, gap=neg] [0.000011] | Aux[kind=rather] _rather_than [0.000028]
  # would rather you stayed
  VP[form=fin, subj=real, gap=no, host=no, aux=modal] -> Aux[kind=rather] S[kind=light, gap=no] [0.000011]
  # she did too see it
  VP[form=fin, num=?n, per=?p, subj=real, gap=no, host=no, aux=?k] -> \
      Aux[kind=?k, form=fin, num=?n, per=?p, +alone, -negative] Adv[kind=insisting] _insisted[kind=?k] [0.0000028]
  _insisted[kind=modal] -> _next[kind=modal, subj=real, gap=no] [0.5]
  _insisted[kind=do] -> _next[kind=do, subj=real, gap=no] [0.5]
  VP[form=fin, subj=real, gap=vp, host=no, aux=modal] -> _ought VP[form=elided] [0.00011] | Aux[kind=need] Neg [0.00011]
  VP[form=to, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=no, aux=no] -> \
      _to VP[form=base, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.056]
  VP[form=to, subj=real, gap=no, host=no, aux=no] -> Neg[-clitic] Inf VP[form=base, subj=real, gap=neg] [0.0011]
  _to -> Inf [0.97] | Neg[-clitic] Inf [0.025] | Inf Neg[-clitic] [0.005]
  _ought -> Aux[kind=ought] [0.95] | Aux[kind=ought] Neg[+clitic] [0.05]
  _rather_than -> VP[form=base, subj=real, gap=no] P[kind=than, prep=than] VP[form=base, subj=real, gap=no] [1]
  _denied -> Neg [0.9] | Adv[kind=never] [0.1]
  _aux[kind=?k, form=?f, num=?n, per=?p, alone=?a, modal=?m, -negative] -> \
      Aux[kind=?k, form=?f, num=?n, per=?p, alone=?a, modal=?m, -negative] [0.651]
  _aux[kind=?k, form=fin, num=?n, per=?p, modal=?m, +negative] -> \
      Aux[kind=?k, form=fin, num=?n, per=?p, modal=?m, +alone, +contracts, -negative] Neg[+clitic] [0.111]
  _aux[kind=modal, form=fin, modal=?m, +negative] -> Aux[kind=modal, modal=?m, +negative] [0.238]
  _negated[kind=?k, num=?n, per=?p] -> _aux[kind=?k, form=fin, num=?n, per=?p, +negative] [0.5]
    | _aux[kind=?k, form=fin, num=?n, per=?p] Neg[-clitic] [0.49]
  _negated[kind=?k, num=?n, per=?p] -> \
      Aux[kind=?k, form=fin, num=?n, per=?p, -support] Adv[kind=aux] Neg[-clitic] [0.01]  # will probably not
  VP[form=fin, num=?n, per=?p, subj=real, gap=no, host=no, aux=?k] -> \
      Aux[kind=?k, form=fin, num=?n, per=?p] Comma _parenthesis Comma _next[kind=?k, subj=real, gap=no] [0.000056]
  # After the subject of a question
  _after[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      _next[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.88]
    | _not _next[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.08]
  _after[kind=?k, num=?n, subj=?x, gap=no] -> _not _next[kind=?k, num=?n, subj=?x, gap=neg] [0.04]
  _not -> Neg[-clitic] [0.97] | Adv[kind=aux] Neg[-clitic] [0.03]
  _next[kind=modal, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=base, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [1]
  # *does be happy
  _next[kind=do, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=base, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, aux=no] [1]
  _next[kind=perfect, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=en, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [1]
  _next[kind=be, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=ing, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, -stative] [0.45]
    | VP[form=pass, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.55]
  _next[kind=being, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=pass, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [1]

  # The rest may be left out after an auxiliary or "to": she can too; I didn't want to. The clause above settles gap=vp.
  VP[form=?f, num=?n, per=?p, subj=real, gap=vp, host=no, aux=?k] -> \
      _last_aux[kind=?k, form=?f, num=?n, per=?p] [0.017]
  VP[form=?f, num=?n, subj=there, gap=vp, host=no, aux=?k] -> _last_aux[kind=?k, form=?f, num=?n, per=3] [0.0056]
  VP[form=elided, subj=none, gap=none, host=no, aux=none] -> _to [0.056] | _to _afterthought [0.0056]
  _last_aux[kind=?k, form=?f, num=?n, per=?p] -> _stopping[kind=?k, form=?f, num=?n, per=?p] [0.7]
    | _stopping[kind=?k, form=?f, num=?n, per=?p] _afterthought [0.3]
  _stopping[kind=?k, form=?f, num=?n, per=?p] -> _aux[kind=?k, form=?f, num=?n, per=?p, +alone] [0.85]
  _stopping[kind=?k, form=fin, num=?n, per=?p] -> Aux[kind=?k, form=fin, num=?n, per=?p] Neg[-clitic] [0.15]
  _afterthought -> Adv[kind=also] [0.6] | Comma Adv[kind=also] [0.35] | Adv[kind=now] [0.05]

  # ==== Adjuncts ====

  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=yes, aux=?a] -> \
      VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=yes, aux=?a] _adjunct \
      [0.048]
  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=most, aux=no] -> \
      VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=most, aux=no, +open] \
      _adjunct [0.042]
  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=heavy, aux=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=heavy] _adjunct [0.017]
  VP[form=?f, num=?n, per=?p, subj=real, gap=?g, host=last, aux=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=?g, host=clause] _last_adjunct [0.0023]
  VP[form=?f, num=?n, per=?p, subj=real, gap=adv, host=no, aux=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=clause] PP[kind=gap, gap=adv] [0.025]
  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=last, aux=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=heavy] _last_adjunct [0.0045]
    | VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=heavy] CP[kind=purpose] [0.00056]
  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=real, gap=?g, host=most, aux=be] -> \
      VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=real, gap=?g, host=most, aux=be, +open, located=?l] \
      _adjunct[-agent, located=?l] [0.014]
    | VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=real, gap=?g, host=most, aux=be] \
      PP[kind=deadline] [0.00011]
  VP[form=?f, num=?n, per=?p, subj=there, gap=np, host=no, aux=be] -> \
      VP[form=?f, num=?n, per=?p, subj=there, gap=np, host=most, aux=be] _adjunct [0.01]
  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=last, aux=?a] -> \
      VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=yes, aux=?a] \
      _last_adjunct [0.0068]
    | VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=most, aux=?a] \
      _last_adjunct [0.0068]
  VP[form=?f, num=?n, per=?p, subj=?x, gap=no, host=last, aux=?a] -> \
      VP[form=?f, num=?n, per=?p, subj=?x, gap=no, host=last, aux=?a] _last_adjunct [0.0017]
  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=last, aux=no] -> \
      V[takes=nothing, form=?f, num=?n, per=?p, asks=?q] _last_adjunct[asks=?q] [0.0023]
  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=no, host=far, aux=?a] -> \
      VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=no, host=far, aux=?a] \
      _far_adjunct [0.0034]
  VP[form=?f, num=?n, per=?p, subj=real, gap=np, host=far, aux=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=np, host=far] _far_adjunct [0.0034]
  VP[form=pass, subj=real, gap=no, host=far, aux=no] -> \
      VP[form=pass, subj=real, gap=no, host=far] PP[kind=plain, prep=by, gap=no] [0.0045]
  VP[form=?f, num=?n, per=?p, gender=?s, subj=real, gap=no, host=far, aux=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=yes, aux=no] CP[kind=purpose, num=?n, gender=?s] [0.0017]
  VP[form=?f, num=?n, per=?p, subj=real, gap=np, host=far, aux=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=np, host=yes, aux=no] CP[kind=purpose] [0.00056]
  VP[form=?f, num=?n, per=?p, gender=?s, subj=real, gap=no, host=far, aux=no] -> \
      V[takes=nothing, form=?f, num=?n, per=?p, host=yes] CP[kind=purpose, num=?n, gender=?s] [0.0011]
  VP[form=?f, num=?n, per=?p, subj=real, gap=np, host=most, aux=?a] -> \
      _host[form=?f, num=?n, per=?p, subj=real, aux=?a] _free_pp[gap=np] [0.0085]  # what did you [cut it with _]
  # which did he [file _ without reading _]
  VP[form=?f, num=?n, per=?p, subj=real, gap=np, host=no, aux=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=np, host=yes] PP[kind=parasitic] [0.000011]
  VP[form=?f, num=?n, per=?p, subj=?x, gap=?g, host=no, aux=?a] -> \
      _host[form=?f, num=?n, per=?p, subj=?x, aux=?a] PP[kind=gap, gap=?g, +adjunct] [0.017]
  VP[form=?f, num=?n, per=?p, subj=real, gap=adv, host=no, aux=no] -> \
      V[takes=nothing, form=?f, num=?n, per=?p] PP[kind=gap, gap=adv] [0.0085]
  # "When" and "why" tend to the main clause: why do you [want to leave] _
  VP[form=?f, num=?n, per=?p, subj=?x, gap=?g, host=no, aux=?a] -> \
      VP[form=?f, num=?n, per=?p, subj=?x, gap=no, host=far, aux=?a] PP[kind=gap, gap=?g, +adjunct] [0.025]
  VP[form=?f, num=?n, per=?p, subj=real, gap=neg, host=no, aux=?a] -> \
      _finished[form=?f, num=?n, per=?p, aux=?a] Adv[kind=at_all] [0.0011]
  _finished[form=?f, num=?n, per=?p, aux=?a] -> _host[form=?f, num=?n, per=?p, subj=real, aux=?a] [0.509]
    | VP[form=?f, num=?n, per=?p, subj=real, gap=neg, host=yes, aux=?a] [0.139]
    | VP[form=?f, num=?n, per=?p, subj=real, gap=neg, host=most, aux=?a] [0.046]
  _finished[form=?f, num=?n, per=?p, aux=no] -> V[takes=nothing, form=?f, num=?n, per=?p] [0.278]
    | VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=far] [0.028]
  # met a man yesterday who knows you
  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=most, aux=no] -> \
      _host[form=?f, num=?n, per=?p, subj=real, aux=no] _when CP[kind=relative] [0.000023]
  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=most, aux=no] -> \
      V[takes=np, form=?f, num=?n, per=?p, +depictive] _object[gap=no] AP[kind=state] [0.000028]  # ate it raw
  VP[form=?f, num=?n, per=?p, subj=real, gap=no, host=most, aux=no] -> \
      V[takes=nothing, form=?f, num=?n, per=?p, +depictive] AP[kind=state] [0.000056]
  _when -> Adv[kind=time] [0.7] | AdvP[kind=noun] [0.3]
  _host[form=?f, num=?n, per=?p, subj=?x, aux=?a] -> \
      VP[form=?f, num=?n, per=?p, subj=?x, gap=no, host=yes, aux=?a] [0.4]
    | VP[form=?f, num=?n, per=?p, subj=?x, gap=no, host=most, aux=?a] [0.4]
    | VP[form=?f, num=?n, per=?p, subj=?x, gap=no, host=heavy, aux=?a] [0.2]
  _adjunct[agent=?a, +located] -> _free_pp[gap=no, agent=?a] [0.6]
  _adjunct -> _adverbial [0.4]
  _adverbial -> Adv[kind=amount] [0.013] | _adv[kind=end] [0.816] | AdvP[kind=noun] [0.145]
    | AdvP[kind=compared] [0.022]
  _last_adjunct[asks=?q] -> CP[kind=adverbial, asks=?q] [0.72]
  _last_adjunct -> Comma _tail [0.28]
  _far_adjunct -> _last_adjunct [0.388] | _adv[kind=time] [0.146] | Adv[kind=far] [0.029] | AdvP[kind=noun] [0.146]
  _far_adjunct -> PP[kind=plain, prep=in, gap=no] [0.097] | PP[kind=plain, prep=on, gap=no] [0.078]
    | PP[kind=plain, prep=at, gap=no] [0.049] | PP[kind=plain, prep=after, gap=no] [0.029]
    | PP[kind=plain, prep=other, gap=no] [0.039]
  _adverbial -> _adv[kind=end] Conj[kind=plain] _free_pp[gap=no] [0.0011] | Adv[kind=relative] [0.00022]
    | CP[kind=manner] [0.0011]
  _tail -> CP[kind=adverbial] [0.448] | _ing [0.168] | _adv[kind=aside] [0.168] | Adv[kind=also] [0.134]
    | _scene [0.034] | CP[kind=inverted] [0.022] | CP[kind=purpose] [0.011]
  _tail -> CP[kind=likewise] [0.011] | CP[kind=appositive, num=sg, -human] [0.0034]
  CP[kind=manner] -> Sub[kind=the_way] S[kind=plain, gap=no] [1]

  VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, host=no, aux=?a] -> \
      _preverbal[aux=?a] VP[form=?f, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, aux=?a] \
      [0.025]
  # was [well treated]
  VP[form=pass, subj=real, gap=no, host=no, aux=no] -> Deg[kind=well] VP[form=pass, subj=real, gap=no] [0.00017]
  VP[form=?f, num=?n, per=?p, subj=?x, gap=no, host=no, aux=?a, +negative] -> \
      Adv[kind=never] VP[form=?f, num=?n, per=?p, subj=?x, gap=neg, aux=?a] [0.0017]
  VP[form=?f, num=?n, per=?p, subj=it, gap=neg, host=no, aux=no] -> \
      V[takes=weather, form=?f, num=?n, per=?p] Adv[kind=at_all] [0.00017]
  VP[form=?f, num=?n, per=?p, subj=?x, gap=neg, host=no, aux=?a] -> \
      Adv[kind=ever] VP[form=?f, num=?n, per=?p, subj=?x, gap=no, aux=?a] [0.0011]
  VP[form=?f, num=?n, per=?p, subj=real, gap=neg, host=no, aux=no] -> \
      Adv[kind=ever] VP[form=?f, num=?n, per=?p, subj=real, gap=neg, aux=no] [0.00023]
  VP[form=?f, num=?n, per=?p, subj=real, gap=np, host=no, aux=?a] -> \
      Adv[kind=ever] VP[form=?f, num=?n, per=?p, subj=real, gap=np, aux=?a] [0.00017]  # the best I [ever saw _]
  VP[form=?f, num=pl, subj=real, gap=?g, host=no, aux=?a] -> \
      Adv[kind=float] VP[form=?f, num=pl, subj=real, gap=?g, aux=?a] [0.00056]  # they [all left]
  VP[form=fin, num=?n, per=?p, subj=real, gap=no, host=no, aux=?a] -> \
      Comma _parenthesis Comma VP[form=fin, num=?n, per=?p, subj=real, gap=no, aux=?a] [0.00017]
  _preverbal[aux=no] -> _adv[kind=verb] [0.545]
  _preverbal[aux=be] -> _adv[kind=aux] [0.091]
  _preverbal[aux=perfect] -> _adv[kind=aux] [0.091]
  _preverbal[aux=modal] -> _adv[kind=aux] [0.091]
  _preverbal[aux=do] -> _adv[kind=aux] [0.091]
  _preverbal[aux=being] -> _adv[kind=aux] [0.091]
  _parenthesis -> _adv[kind=aside] [0.45] | _scene [0.15] | S[kind=comment] [0.15] | CP[kind=adverbial] [0.15]
    | Adv[kind=also] [0.1]

  # ==== Coordination. A gap must be in both halves or in neither. ====

  VP[form=?f, num=?n, per=?p, subj=real, gap=?g, host=most, aux=no] -> \
      _first_vps[form=?f, num=?n, per=?p, gap=?g] VP[form=?f, num=?n, per=?p, subj=real, gap=?g] [0.0068]
  VP[form=?f, subj=it, gap=no, host=most, aux=no] -> \
      VP[form=?f, subj=it, gap=no] _and VP[form=?f, subj=it, gap=no] [0.00028]
  _first_vps[form=?f, num=?n, per=?p, gap=no] -> VP[form=?f, num=?n, per=?p, subj=real, gap=no] _and [0.784]
  _first_vps[form=?f, gap=np] -> VP[form=?f, subj=real, gap=np] _and [0.118]
  _first_vps[form=?f, gap=neg] -> VP[form=?f, subj=real, gap=no] _and [0.0098]
    | VP[form=?f, subj=real, gap=neg] _and [0.0098]
  _first_vps[form=?f, num=?n, per=?p, gap=no] -> \
      VP[form=?f, num=?n, per=?p, subj=real, gap=no] Comma _first_vps[form=?f, gap=no] [0.049]
  _first_vps[form=?f, num=?n, per=?p, gap=no] -> \
      Conj[kind=first, pair=?c] VP[form=?f, num=?n, per=?p, subj=real, gap=no] Conj[kind=second, pair=?c] [0.029]

  # ==== Verb phrases with no subject in sight, which may hold "any" ====

  _loose[form=?f] -> VP[form=?f, subj=real, gap=no] [0.9] | VP[form=?f, subj=real, gap=neg] [0.1]
  _ing -> _loose[form=ing] [0.96] | _marked_ing [0.04]
  _marked_ing -> _negation _loose[form=ing] [0.4] | VP[form=having] [0.45] | _negation VP[form=having] [0.15]
  VP[form=having, subj=none, gap=none, host=no, aux=none] -> \
      Aux[kind=having] _after[kind=perfect, subj=real, gap=no] [0.011]
