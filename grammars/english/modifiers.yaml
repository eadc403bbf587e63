# English prepositional, adjective and adverb phrases. docs/english.md explains the categories and features.

rules: |
  # ==== Prepositional phrases ====
  # prep is the preposition itself, so that a word can select it; the rarer ones share prep=other.

  PP[kind=plain, prep=?r, gap=?g, wh=?w] -> \
      _p[prep=?r, pronoun=?o] _prepositional_object[gap=?g, pronoun=?o, wh=?w] [0.849]
  PP[kind=plain, prep=?r, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      P[kind=plain, prep=?r] NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] [0.0053]
  PP[kind=plain, prep=?r, gap=no] -> P[kind=plain, prep=?r] NP[kind=bare, prep=?r] [0.013]  # by bus
  PP[kind=plain, prep=?r, gap=?g] -> PP[kind=plain, prep=?r, gap=?g] _and _any_pp[gap=?g] [0.0053]
  PP[kind=plain, prep=?r, gap=no] -> \
      Conj[kind=first, pair=?c] PP[kind=plain, prep=?r, gap=no] Conj[kind=second, pair=?c] _any_pp[gap=no] [0.00053]
  PP[kind=plain, prep=?r, gap=no] -> _before_p PP[kind=plain, prep=?r, gap=no] [0.0044]  # right behind you
  PP[kind=plain, prep=from, gap=no] -> P[kind=plain, prep=from] _argument PP[kind=plain, prep=to, gap=no] [0.0018]
    | P[kind=plain, prep=from] _source [0.00088]  # from Paris to Rome; from under it
  # regard him as smart
  PP[kind=plain, prep=as, gap=no] -> P[kind=plain, prep=as] _ap [0.007] | P[kind=plain, prep=as] NP[kind=role] [0.0018]
  PP[kind=plain, prep=of, gap=no] -> P[kind=plain, prep=of] NP[kind=his] [0.00088]  # a friend of his
  PP[kind=plain, prep=with, gap=no] -> P[kind=plain, prep=with] SC[kind=sc_ap, gap=no] [0.000044]
    | P[kind=plain, prep=with] SC[kind=having] [0.000018]
  SC[kind=having, gap=none] -> _plain_np VP[form=having] [0.000083]
    | NP[kind=name] VP[form=pass, subj=real, gap=no] [0.000083]
  PP[kind=plain, prep=?r, gap=no] -> P[kind=here, prep=?r] Adv[kind=here] [0.0026]  # over there
  PP[kind=plain, prep=other, gap=no] -> P[kind=until] _when [0.0018]
    | P[kind=until] PP[kind=plain, prep=after, gap=no] [0.000088]  # until tomorrow
  _p[prep=other, -pronoun] -> P[kind=along] [0.119]  # before a pronoun, only with a verb of motion: *called up him
  # for and with Kim
  _p[prep=?r] -> P[kind=plain, prep=?r] [0.881] | P[kind=plain, prep=?r] Conj[kind=plain] P[kind=any] [0.00026]
  _any_pp[gap=?g] -> _free_pp[gap=?g] [0.7] | _bound_pp[gap=?g] [0.3]
  PP[kind=plain, prep=?r, gap=no] -> NP[kind=measure] _measured[prep=?r] [0.00035]  # two miles from here
  _measured[prep=other] -> PP[kind=plain, prep=other, gap=no] [0.5]
  _measured[prep=after] -> PP[kind=plain, prep=after, gap=no] [0.2]
  _measured[prep=from] -> PP[kind=plain, prep=from, gap=no] [0.2]
  _measured[prep=into] -> PP[kind=plain, prep=into, gap=no] [0.05]
  _measured[prep=over] -> PP[kind=plain, prep=over, gap=no] [0.05]
  _before_p -> Deg[kind=right] [0.762] | Adv[kind=only] [0.238]
  _source -> PP[kind=plain, prep=other, gap=no] [0.5] | Adv[kind=place] [0.5]
  _prepositional_object[gap=no, pronoun=?o, wh=?w] -> _argument[pronoun=?o, wh=?w] [0.953]
  _prepositional_object[gap=no] -> NP[kind=gerund] [0.038] | SC[kind=sc_ing, gap=no] [0.0005] | CP[kind=about] [0.003]
    | Adv[kind=now] [0.001] | NP[kind=next] [0.004]
  _prepositional_object[gap=np] -> _object[gap=np] [0.97] | NP[kind=gerund_gap] [0.03]
  NP[kind=gerund_gap] -> VP[form=ing, subj=real, gap=np] [1]
  PP[kind=question, prep=?r] -> P[kind=question, prep=?r] CP[kind=who] [1]
  PP[kind=gap, gap=pp, +adjunct] -> ε [1]
  PP[kind=gap, gap=adv, +adjunct] -> ε [1]
  PP[kind=gap, gap=obl, -adjunct] -> ε [1]
  PP[kind=gap, gap=of, -adjunct] -> ε [1]
  PP[kind=stranded, prep=?r] -> P[kind=plain, prep=?r] [1]
  PP[kind=duration] -> P[kind=plain, prep=for] NP[kind=measure] [1]
  PP[kind=deadline] -> P[kind=plain, prep=by] _deadline [1]  # be here [by six]
  _deadline -> NP[kind=hour] [0.5] | Adv[kind=now] [0.25] | NP[kind=time] [0.1] | NP[kind=bare, prep=by] [0.01]
    | NP[kind=name, gender=neut, -human] [0.14]
  NP[kind=hour] -> Num [0.55] | Num Adv[kind=clock] [0.25] | N[kind=hour] [0.2]
  PP[kind=parasitic] -> P[kind=parasitic] NP[kind=gerund_gap] [1]
  PP[kind=plain, prep=from, gap=pp] -> P[kind=plain, prep=from] NP[kind=gap] [0.088]  # where is she [from _]
  PP[kind=plain, prep=to, gap=pp] -> P[kind=plain, prep=to] NP[kind=gap] [0.018]
  PP[kind=controller, num=?n, per=?p, self=?e, gender=?s] -> \
      P[kind=control] _np[num=?n, per=?p, self=?e, gender=?s, +mind, case=acc] [1]
  PP[kind=whole, num=?n] -> P[kind=plain, prep=of] _whole[num=?n] [1]  # some [of the books], *some of books
  PP[kind=amount, num=?n] -> P[kind=plain, prep=of] _np[num=?n, case=acc] [1]
  PP[kind=quality] -> P[kind=plain, prep=of] _quality [1]  # is [of no use]
  PP[kind=up_to] -> P[kind=up_to] _np[case=acc] [1]
  PP[kind=including] -> P[kind=including] _np[case=acc] [1]
  PP[kind=negative] -> P[kind=any] _negative_np [0.8] | P[kind=not_until] _argument [0.1]
    | P[kind=not_until] _when [0.05] | P[kind=not_until] S[kind=plain, gap=no] [0.05]  # at no time
  _quality -> _det[det=no] _nominal[num=sg] [0.5] | _modifier N[kind=common, num=sg, +mass] [0.5]
  _whole[num=?n] -> NP[kind=common, num=?n, det=the] [0.721] | NP[kind=heavy, num=?n, det=the] [0.06]
    | NP[kind=pronoun, num=?n, case=acc] [0.18]
  _whole[num=?n] -> NP[kind=name, num=?n] [0.02] | NP[kind=joined, num=?n, case=acc] [0.01]
    | NP[kind=elliptical, num=?n] [0.003] | NP[kind=free] [0.005]

  # These attach freely, to verbs and to nouns, each at its own rate. The others must be selected.
  _free_pp[gap=?g] -> PP[kind=plain, prep=in, gap=?g] [0.275] | PP[kind=plain, prep=on, gap=?g] [0.122]
    | PP[kind=plain, prep=at, gap=?g] [0.102] | PP[kind=plain, prep=with, gap=?g] [0.122]
    | PP[kind=plain, prep=for, gap=?g] [0.132]
  _free_pp[gap=?g, +agent] -> PP[kind=plain, prep=by, gap=?g] [0.041]
  _free_pp[gap=?g] -> PP[kind=plain, prep=like, gap=?g] [0.02] | PP[kind=plain, prep=after, gap=?g] [0.02]
    | PP[kind=plain, prep=against, gap=?g] [0.0071] | PP[kind=plain, prep=over, gap=?g] [0.013]
    | PP[kind=plain, prep=through, gap=?g] [0.013] | PP[kind=plain, prep=other, gap=?g] [0.132]
  _noun_pp[tail=place] -> PP[kind=plain, prep=in, gap=no, -wh] [0.306] | PP[kind=plain, prep=on, gap=no, -wh] [0.133]
    | PP[kind=plain, prep=at, gap=no, -wh] [0.061] | PP[kind=plain, prep=other, gap=no, -wh] [0.082]
  _noun_pp[tail=other] -> PP[kind=plain, prep=with, gap=no, -wh] [0.122] | PP[kind=plain, prep=for, gap=no, -wh] [0.133]
    | PP[kind=plain, prep=by, gap=no, -wh] [0.01] | PP[kind=plain, prep=from, gap=no, -wh] [0.102]
    | PP[kind=plain, prep=like, gap=no, -wh] [0.015] | PP[kind=plain, prep=after, gap=no, -wh] [0.0041]
    | PP[kind=plain, prep=against, gap=no, -wh] [0.0061] | PP[kind=plain, prep=over, gap=no, -wh] [0.0071]
    | PP[kind=plain, prep=through, gap=no, -wh] [0.0041] | PP[kind=such_as] [0.015]
  PP[kind=such_as] -> P[kind=such_as] _argument [0.95] | P[kind=such_as] NP[kind=gerund] [0.05]
  _bound_pp[gap=?g] -> PP[kind=plain, prep=to, gap=?g] [0.55] | PP[kind=plain, prep=of, gap=?g] [0.1]
    | PP[kind=plain, prep=about, gap=?g] [0.12] | PP[kind=plain, prep=from, gap=?g] [0.13]
    | PP[kind=plain, prep=into, gap=?g] [0.07] | PP[kind=plain, prep=as, gap=?g] [0.03]

  # At the front of a clause, it leaves gap=pp if it could attach freely, gap=obl if it must be selected, and gap=of
  # if it belongs to a noun. "When", "why" and "how" leave gap=adv, which no word selects.
  PP[kind=wh, gap=?g] -> P[kind=fronted, gap=?g] NP[kind=wh, case=acc, +formal] [1]  # to whom
  # in which
  PP[kind=relative, gap=?g, human=?h] -> P[kind=fronted, gap=?g] NP[kind=relative, case=acc, human=?h, +formal] [0.9]
  PP[kind=relative, gap=?g] -> P[kind=fronted, gap=?g] NP[kind=whose] [0.1]
  PP[kind=of_whom] -> P[kind=any] NP[kind=relative, case=acc, +formal] [1]

  # What a comparison leaves out is an amount after a noun (more books than [I read _]), and otherwise a degree.
  PP[kind=compared, prep=?r, gap=amount] -> P[kind=than, prep=?r] _standard [0.308]
    | P[kind=than, prep=?r] _amount_clause [0.179]
  PP[kind=compared, prep=?r, gap=degree] -> P[kind=than, prep=?r] _standard [0.462]
    | P[kind=than, prep=?r] _degree_clause [0.026]
  PP[kind=compared, prep=that, gap=amount] -> CP[kind=that, gap=no] [0.026]
  _standard -> _argument [0.54] | NP[kind=nominative] [0.009] | NP[kind=reflexive] [0.0045] | _licensed [0.36]
    | S[kind=comment] [0.027] | _when [0.014] | _any_pp[gap=no] [0.014] | Adj[kind=standard] [0.014]
  _standard -> NP[kind=his] [0.0009] | _ap [0.0027] | NP[kind=gerund] [0.0045] | _loose[form=to] [0.0027]
    | _inverted[+alone] [0.0045] | NP[kind=name] _bound_pp[gap=no] [0.0009] | V[takes=comment, form=pass] [0.0027]
  _amount_clause -> _contact [0.9] | VP[form=fin, per=3, subj=real, gap=no, aux=be] [0.05]
    | VP[form=fin, per=3, subj=real, gap=no, aux=modal] [0.02] | V[takes=nothing, form=fin, per=3] [0.03]
  _degree_clause -> _np[num=?n, per=?p, case=nom] V[takes=ap, form=fin, num=?n, per=?p] [1]  # older than [he looks]

  # ==== Adjective phrases ====
  # kind    attributive (before a noun) or predicative; heavy, with a complement, is never before a noun

  _modifier[vowel=?v] -> Adj[kind=attributive, vowel=?v] [0.918] | AP[kind=attributive, vowel=?v] [0.082]
  _participle_first[form=?f, vowel=?v] -> Adj[kind=participle, form=?f, vowel=?v] [0.85]
    | AP[kind=participle, form=?f] [0.15]
  AP[kind=participle, form=?f] -> _how_done Adj[kind=participle, form=?f] [1]
  AP[kind=result] -> Adj[kind=result] [0.9] | Deg[kind=very] Adj[kind=result] [0.1]
  _adjectival[subj=real, gap=no] -> AP[kind=predicative] [1]
  _adjectival[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o] -> \
      AP[kind=heavy, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o] [1]
  _adjectival[subj=real, gap=ap] -> AP[kind=gap] [1]
  _ap -> _adjectival[subj=real, gap=no] [1]
  AP[kind=gap] -> ε [1]
  AP[kind=state] -> Adj[kind=state] [1]
  AP[kind=post] -> Adj[kind=post] [1]

  AP[kind=predicative, degree=?d] -> Adj[kind=predicative, degree=?d] [0.75]
    | _graded[kind=predicative, degree=?d] [0.25]
  AP[kind=attributive, degree=?d, vowel=?v] -> _graded[kind=attributive, degree=?d, vowel=?v] [1]
  _adjective[kind=?k, degree=?d, vowel=?v] -> Adj[kind=?k, degree=?d, vowel=?v, takes=nothing] [0.92]
    | AP[kind=inner, of=?k, degree=?d, vowel=?v] [0.08]
  AP[kind=inner, of=?k, degree=?d, vowel=?v] -> _graded[kind=?k, degree=?d, vowel=?v] [1]
  _graded[kind=?k, degree=plain, vowel=?v] -> Deg[kind=very, vowel=?v] _adjective[kind=?k, degree=plain] [0.616]
  _graded[kind=predicative, degree=plain] -> Deg[kind=that] Adj[kind=predicative, degree=plain] [0.007]
  _graded[kind=attributive, degree=plain] -> _how_done Adj[kind=attributive, degree=plain] [0.03]  # beautifully dressed
  _graded[kind=?k, degree=er, -vowel] -> Deg[kind=more] Adj[kind=?k, degree=plain, takes=nothing] [0.099]
  _graded[kind=?k, degree=est, -vowel] -> Deg[kind=most] Adj[kind=?k, degree=plain, takes=nothing] [0.079]
  _graded[kind=?k, degree=er] -> _by_how_much _adjective[kind=?k, degree=er] [0.03]
  _graded[kind=?k, degree=?d, vowel=?v] -> _adjective[kind=?k, degree=?d, vowel=?v] _and _adjective[kind=?k] [0.119]
  # tall, dark and handsome
  _graded[kind=?k, degree=?d, vowel=?v] -> \
      _adjective[kind=?k, degree=?d, vowel=?v] Comma _adjective[kind=?k] _and _adjective[kind=?k] [0.0099]
  _graded[kind=?k, degree=plain] -> \
      Conj[kind=first, pair=?c] _adjective[kind=?k] Conj[kind=second, pair=?c] _adjective[kind=?k] [0.0099]
  _how_done -> Adv[kind=manner] [0.92] | Deg[kind=very] Adv[kind=manner] [0.08]
  _by_how_much -> Deg[kind=much] [0.789] | NP[kind=measure] [0.211]
  AP[kind=comparing, prep=than] -> _adjective[kind=attributive, degree=er] [0.85] | Adj[kind=different] [0.05]
  AP[kind=comparing, prep=as] -> Adj[kind=same] [0.1]
  AP[kind=big_a] -> Deg[kind=big_a] Adj[kind=attributive, degree=plain] [1]
  AP[kind=how_big] -> Deg[kind=how] Adj[kind=attributive, degree=plain] [1]
  AP[kind=wh] -> Deg[kind=how] Adj[kind=predicative, degree=plain] [0.7]
    | Deg[kind=how] _taking[subj=real, gap=no] [0.1] | Adv[kind=how] [0.18]
  AP[kind=wh] -> Deg[kind=how_much] _adjective[kind=predicative, degree=er] [0.02]

  AP[kind=heavy, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o, participle=?a] -> \
      _taking[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o, participle=?a] [0.645]
  AP[kind=heavy, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o] -> \
      _degree _taking[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o] [0.131]
  _degree -> Deg[kind=well] [0.01] | Deg[kind=very] [0.729] | Deg[kind=more] [0.156] | Deg[kind=most] [0.052]
    | Deg[kind=very] Deg[kind=very] [0.031] | Deg[kind=much] Deg[kind=more] [0.021]
  _taking[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o, participle=?a] -> \
      Adj[kind=taking, takes=?t, prep=?r, mind=?i, participle=?a] \
      _adjective_complement[takes=?t, prep=?r, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, open=?o] \
      [1]
  _adjective_complement[takes=pp, prep=?r, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] -> \
      PP[kind=plain, prep=?r, num=?n, per=?p, self=?e, gender=?s, gap=?g] [0.992]  # proud of her
  _adjective_complement[takes=pp_gap, prep=?g, subj=real, gap=?g] -> PP[kind=gap, gap=?g] [1]
  _adjective_complement[takes=np, subj=real, gap=?g] -> _object[gap=?g] [1]  # worth a dollar
  _adjective_complement[takes=that, subj=real, gap=?g, -open] -> _that[gap=?g] [0.901]  # glad that she left
  _adjective_complement[takes=that, subj=real, gap=no, -open] -> _doubted [0.09] | Adv[kind=so] [0.0045]
    | Neg[-clitic] [0.0045]
  _adjective_complement[takes=pp, prep=?r, subj=real, gap=no] -> \
      PP[kind=plain, prep=?r, gap=no] PP[kind=plain, prep=about, gap=no] [0.005]
  _adjective_complement[takes=wh, subj=real, gap=no, -open] -> _question [1]
  _adjective_complement[takes=subjunctive, subj=real, gap=no, -open] -> CP[kind=subjunctive] [1]
  _adjective_complement[takes=control, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g, -open] -> \
      VP[form=to, num=?n, per=?p, self=?e, gender=?s, subj=real, gap=?g] [0.98]  # eager to please
  _adjective_complement[takes=control, subj=animal, gap=no, -open] -> \
      VP[form=to, num=sg, self=third, gender=neut, subj=real, gap=no] [0.0098]
  _adjective_complement[takes=worth, subj=real, gap=no] -> VP[form=ing, subj=real, gap=np] [0.7]  # worth reading
  _adjective_complement[takes=worth, subj=it, gap=no] -> VP[form=ing, subj=real, gap=no] [0.3]
  _adjective_complement[takes=control, subj=real, gap=vp, -open] -> VP[form=elided] [0.0098]
  _adjective_complement[takes=raising, subj=real, gap=vp, -open] -> VP[form=elided] [0.0099]
  _adjective_complement[takes=pp, prep=?r, subj=real, gap=no] -> PP[kind=question, prep=?r] [0.003]
  _adjective_complement[takes=for_to, subj=real, gap=?g, -open] -> CP[kind=for, gap=?g] [1]
  _adjective_complement[takes=raising, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, -open] -> \
      VP[form=to, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.99]  # likely to rain
  _adjective_complement[takes=tough, subj=real, gap=no, -open] -> CP[kind=infinitive] [0.95]  # easy to please
  # which piano is it [easy to play on _]
  _adjective_complement[takes=tough, subj=real, gap=np, -open] -> CP[kind=infinitive] _free_pp[gap=np] [0.05]
  _adjective_complement[takes=ing, subj=real, gap=no, -open] -> VP[form=ing, subj=real, gap=no] [1]  # busy working
  _adjective_complement[takes=it_that, subj=it, gap=?g, -open] -> _that[gap=?g] [0.8]  # it is odd that she left
  _adjective_complement[takes=it_that, subj=it, gap=no, -open] -> CP[kind=question] [0.1] | CP[kind=subjunctive] [0.04]
    | PP[kind=plain, prep=to, gap=no] _extraposed[gap=no] [0.06]
  # it is easy to please her
  _adjective_complement[takes=it_inf, subj=it, gap=?g, -open] -> _infinitival[gap=?g] [0.957]
  _adjective_complement[takes=it_inf, subj=it, gap=no, -open] -> \
      PP[kind=plain, prep=of, gap=no] _loose[form=to] [0.04]
    | PP[kind=plain, prep=for, gap=no] CP[kind=for, gap=no] [0.003]
  # that was rude [of you]
  _adjective_complement[takes=it_inf, gender=neut, -mind, subj=real, gap=no, -open] -> PP[kind=of_you] [0.0002]
  PP[kind=of_you] -> P[kind=plain, prep=of] _light_np [1]

  # Comparisons and results
  AP[kind=heavy, subj=real, gap=no] -> _comparative PP[kind=compared, prep=than, gap=degree] [0.111]
    | _comparative _here_or_now PP[kind=compared, prep=than, gap=degree] [0.001]
    | _as_much _positive PP[kind=compared, prep=as, gap=degree] [0.03]
  AP[kind=heavy, subj=real, gap=no] -> NP[kind=measure] Adj[kind=measure] [0.015]  # two years old
  AP[kind=heavy, subj=real, gap=no] -> _by_how_much Deg[kind=too] _positive [0.003] | _too _positive _to_what_end [0.02]
    | _positive Deg[kind=enough] [0.0081] | _positive Deg[kind=enough] _to_what_end [0.01]
  AP[kind=heavy, subj=real, gap=no] -> Deg[kind=so] _positive _result [0.01]
    | Deg[kind=so] _positive S[kind=plain, gap=no] [0.0003]
  AP[kind=heavy, subj=it, gap=no] -> _comparing_it PP[kind=compared, prep=than, gap=degree] [0.003]
  AP[kind=heavy, subj=real, gap=?g] -> AP[kind=heavy, subj=real, gap=?g] _and _adjectival[subj=real, gap=?g] [0.006]
  AP[kind=heavy, subj=real, gap=no] -> AP[kind=predicative] _and AP[kind=heavy, subj=real, gap=no] [0.006]
  _comparative -> _adjective[kind=predicative, degree=er] [0.879] | _compared_taking [0.12]
    | Deg[kind=more] PP[kind=state] [0.001]
  # colder [today] than yesterday
  _here_or_now -> _when [0.5] | Adv[kind=here] [0.2] | PP[kind=plain, prep=in, gap=no] [0.3]
  _compared_taking -> Deg[kind=more] _taking[subj=real, gap=no] [0.7]
    | Adj[kind=taking, degree=er, takes=?t, prep=?r] _adjective_complement[takes=?t, prep=?r, subj=real, gap=no] [0.3]
  _comparing_it -> Deg[kind=more] _taking[subj=it, gap=no] [0.4]
    | Adj[kind=taking, degree=er, takes=?t] _adjective_complement[takes=?t, subj=it, gap=no] [0.6]
  _positive -> Adj[kind=predicative, degree=plain] [0.94] | _taking[subj=real, gap=no] [0.06]
  _as_much -> Deg[kind=as] [0.88] | _times Deg[kind=as] [0.12]
  _times -> Deg[kind=twice] [0.8] | NP[kind=measure] [0.2]
  _too -> Deg[kind=too] [0.92] | _by_how_much Deg[kind=too] [0.08]
  _to_what_end -> _infinitival[gap=no] [0.75] | CP[kind=infinitive] [0.25]

  # ==== Adverb phrases ====
  # kind says where an adverb may stand: start, aux (before an auxiliary or a predicate), verb (before a main verb),
  # end, within (between a verb and its complement), aside (by a comma), place and time (after "be" or "put").

  _adv[kind=?k, ap=?a, pp=?b] -> Adv[kind=?k, +open, ap=?a, pp=?b] [0.92]
  _adv[kind=?k] -> AdvP[kind=?k, +open] [0.08]
  AdvP[kind=?k, +open] -> Deg[kind=very] _gradable[kind=?k] [0.411]
    | Deg[kind=more] Adv[kind=?k, +open, degree=plain] [0.068]
    | Deg[kind=most] Adv[kind=?k, +open, degree=plain] [0.021]
  AdvP[kind=?k, +open] -> Deg[kind=much] Adv[kind=?k, +open, degree=er] [0.027]
    | _adv[kind=?k] Conj[kind=plain] _adv[kind=?k] [0.103] | Deg[kind=almost] Adv[kind=?k, +open] [0.021]
  AdvP[kind=end, +open] -> _ago [0.137] | Adv[kind=somewhere] Adv[kind=else] [0.0068]
  AdvP[kind=start, +open] -> _ago [0.068]
  AdvP[kind=time, +open] -> _ago [0.068]
  AdvP[kind=place, +open] -> NP[kind=measure] Adv[kind=away] [0.034] | Deg[kind=right] Adv[kind=here] [0.034]
  _ago -> NP[kind=measure] Adv[kind=ago] [1]
  _gradable[kind=?k] -> Adv[kind=?k, +open, degree=plain] [0.95] | AdvP[kind=very, of=?k] [0.05]
  AdvP[kind=very, of=?k, -open] -> Deg[kind=very] Adv[kind=?k, +open, degree=plain] [0.0033]
  AdvP[kind=compared, -open] -> _adverb_er PP[kind=compared, prep=than, gap=degree] [0.18]
    | _as_much _plain_adverb PP[kind=compared, prep=as, gap=degree] [0.092]
  # so loudly that I woke
  AdvP[kind=compared, -open] -> Deg[kind=so] _plain_adverb _result [0.023] | _too _plain_adverb _to_what_end [0.0098]
  AdvP[kind=compared, -open] -> _plain_adverb Deg[kind=enough] [0.0098]
    | _plain_adverb Deg[kind=enough] _to_what_end [0.0098]
  _adverb_er -> Adv[kind=amount, degree=er] [0.164] | _by_how_much Adv[kind=amount, degree=er] [0.016]
    | Adv[kind=end, degree=er] [0.557] | Deg[kind=more] _plain_adverb [0.197]
    | _by_how_much Adv[kind=end, degree=er] [0.049] | Deg[kind=much] Deg[kind=more] _plain_adverb [0.016]
  _plain_adverb -> Adv[kind=end, degree=plain] [1]
  # left [this morning]; waited [two hours]
  AdvP[kind=noun, -open] -> NP[kind=time] [0.268] | NP[kind=span] [0.033] | Name[kind=day] [0.0065]
  AdvP[kind=noun, -open] -> Adv[kind=twice] NP[kind=per] [0.013] | NP[kind=span] NP[kind=per] [0.033]
    | Det[kind=way] N[kind=way] [0.0098] | Deg[kind=about] Num Adv[kind=clock] [0.00033]  # twice a day
  AdvP[kind=wh, -open] -> Deg[kind=how] _plain_adverb [0.245] | Det[kind=wh, num=pl] N[kind=span, num=pl] [0.039]
    | Det[kind=wh] N[kind=time_only] [0.0016] | Adv[kind=wh] Adv[kind=on_earth] [0.0098]
  AdvP[kind=wh, -open] -> Adv[kind=wh] Conj[kind=plain] Adv[kind=wh] [0.0098]
  AdvP[kind=only, -open] -> Adv[kind=just] _opener [0.0033]  # only then
