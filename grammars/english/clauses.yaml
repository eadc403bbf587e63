# English sentences and clauses. docs/english.md explains the categories and features.

rules: |
  # ==== Statements ====
  # gap names what is missing inside: "what did [she buy _]" has gap=np. A whole sentence has gap=no.
  # -whole marks a clause that cannot stand alone.

  S[kind=plain, gap=?g, +whole] -> \
      _subject[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x] \
      VP[form=fin, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.541]
  S[kind=plain, gap=no, +whole] -> \
      _subject[num=?n, per=?p, subj=?x] VP[form=fin, num=?n, per=?p, subj=?x, gap=vp] [0.027]  # she can too
  # "That" is not the subject of a clause that lacks a noun phrase: *who do you think that left
  S[kind=plain, gap=no, +whole] -> NP[kind=that] _after_that[gap=no] [0.0046]
  S[kind=plain, gap=pp, +whole] -> NP[kind=that] _after_that[gap=pp] [0.0023]
  S[kind=plain, gap=adv, +whole] -> NP[kind=that] _after_that[gap=adv] [0.0023]
  S[kind=plain, gap=no, +whole] -> NP[kind=that] _after_that[gap=vp] [0.000077]
  # but: what [that means]
  S[kind=that, -whole] -> NP[kind=that] _after_that[gap=np] [0.5] | NP[kind=that] _after_that[gap=pred] [0.5]
  _after_that[gap=?g] -> VP[form=fin, num=sg, per=3, self=third, gender=neut, -mind, subj=real, gap=?g] [1]
  # "It" can want things once an earlier clause has said what it is: the dog barked because [it wanted to eat]
  S[kind=plain, gap=no, -whole] -> NP[kind=it] VP[form=fin, num=sg, per=3, subj=animal, gap=no] [1]
  # ten years is a long time
  S[kind=plain, gap=no, +whole] -> \
      NP[kind=measure, num=pl] VP[form=fin, num=sg, per=3, subj=real, gap=no, aux=be] [0.000077]
  S[kind=plain, gap=no, +whole] -> NP[kind=day] VP[form=fin, num=sg, per=3, subj=real, gap=no, aux=be] [0.00015]
    | NP[kind=day] VP[form=fin, subj=real, gap=no, aux=modal] [0.000039]  # tomorrow is Monday
  # -simple: the clause does not begin with its subject. -light: it cannot follow a verb without "that".
  # -inner: nor with it: *I know that that he left is odd
  S[kind=plain, gap=no, +whole, -light, inner=?i, simple=?y] -> \
      _clause_as_subject[inner=?i, simple=?y] _said_of_clause[num=sg] [0.0046]
  S[kind=plain, gap=no, +whole, -light] -> CP[kind=joined] _said_of_clause[num=pl] [0.000039]
  _said_of_clause[num=?n] -> VP[form=fin, num=?n, per=3, self=third, gender=neut, -mind, subj=real, gap=no] [1]
  S[kind=plain, gap=no, +whole, -simple] -> _opener S[kind=plain, gap=no, +simple] [0.019]  # yesterday she left
  S[kind=plain, gap=no, +whole, -simple] -> _aside Comma S[kind=plain, gap=no] [0.023]  # if it rains, we stay home
  S[kind=?k, gap=no, +whole] -> _setting Comma _request[kind=?k] [0.0023]  # if it rains, stay home
  S[kind=order, gap=no, +whole] -> Adv[kind=please] _command [0.0015] | _command Adv[kind=politely] [0.000077]
  S[kind=yesno, gap=no, +whole] -> \
      _inverted[kind=modal, subj=real] Adv[kind=politely] _next[kind=modal, subj=real, gap=no] [0.00015]
  _request[kind=order] -> S[kind=order, gap=no] [1]
  _request[kind=yesno] -> S[kind=yesno, gap=no] [1]
  _request[kind=wh] -> S[kind=wh, gap=no] [1]
  # John's is red
  S[kind=outer, gap=no, +whole] -> _owned [0.000039] | S[kind=plain, gap=no] _joiner S[kind=owned] [0.0000077]
  S[kind=owned, -whole] -> _owned [1]
  _owned -> NP[kind=short] VP[form=fin, per=3, subj=real, gap=no, aux=be] [0.875]
    | NP[kind=short] VP[form=fin, per=3, subj=real, gap=vp] [0.125]
  _opener -> CP[kind=adverbial] [0.153] | _scene [0.255] | AdvP[kind=noun] [0.082] | _adv[kind=start] [0.51]
  _setting -> CP[kind=adverbial] [0.417] | _scene [0.365] | AdvP[kind=noun] [0.062] | Interj [0.083]
    | CP[kind=purpose] [0.042]
  _setting -> CP[kind=concessive] [0.01] | CP[kind=inverted] [0.01] | Adv[kind=please] [0.01]
  _aside -> _setting [0.658] | _adv[kind=start] [0.283] | _participle [0.051] | _ap [0.0051]
    | NP[kind=common, det=some] [0.001]
  _aside -> SC[kind=sc_ing, gap=no] [0.001] | SC[kind=sc_pass, gap=no] [0.001]  # his work done, he left
  _scene -> _free_pp[gap=no] [0.886] | PP[kind=plain, prep=from, gap=no] [0.05] | PP[kind=plain, prep=as, gap=no] [0.04]
    | PP[kind=plain, prep=to, gap=no] [0.02]
  _scene -> PP[kind=plain, prep=of, gap=no] [0.003]
  _participle -> _ing [0.75] | _loose[form=pass] [0.25]

  # A verb phrase says what subject it needs: a real one, or an empty "there" or "it".
  _subject[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=real] -> \
      _np[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, case=nom] [0.974]
  _subject[num=?n, per=3, self=third, subj=real] -> NP[kind=elliptical, num=?n, -short] [0.003]
    | NP[kind=only, num=?n, case=nom] [0.002] | NP[kind=all] [0.0001]
  _subject[num=?n, per=3, self=third, subj=real] -> NP[kind=subject, num=?n] [0.002]
    | NP[kind=participial, num=?n] [0.003]
  _subject[num=?n, per=?p, self=?e, gender=?s, subj=real] -> \
      NP[kind=emphatic, num=?n, per=?p, self=?e, gender=?s] [0.00051]
  _subject[num=sg, per=3, self=third, gender=neut, -mind, subj=real] -> NP[kind=gerund] [0.014]
    | NP[kind=clause] [0.001]
  _subject[num=sg, per=3, subj=it] -> NP[kind=it] [1]
  _subject[per=3, subj=there] -> NP[kind=there] [1]
  _clause_as_subject[-inner] -> CP[kind=that, gap=no] [0.303]
  _clause_as_subject[inner=?i] -> CP[kind=asked, inner=?i] [0.354]
  _clause_as_subject[-simple] -> _infinitival[gap=no] [0.333]
  _clause_as_subject -> CP[kind=subjunctive] [0.01]
  CP[kind=joined] -> _clause_as_subject Conj[kind=second, pair=and] _clause_as_subject [1]
  _infinitival[gap=no] -> _loose[form=to] [1]
  _infinitival[gap=?g] -> CP[kind=for, gap=?g] [1]
  _infinitival[gap=np] -> VP[form=to, subj=real, gap=np] [1]
  _infinitival[gap=pp] -> VP[form=to, subj=real, gap=pp] [1]
  _infinitival[gap=obl] -> VP[form=to, subj=real, gap=obl] [1]

  # "Ever" and "any" need a licence. Until they get one, the phrases above them have gap=neg.
  # no one ever left
  S[kind=plain, gap=no, +whole] -> _negative_np[num=?n] VP[form=fin, num=?n, per=3, subj=real, gap=neg] [0.015]
  S[kind=plain, gap=neg, +whole] -> NP[kind=any, num=?n] _finite[num=?n] [0.0039]  # if [anyone left]
  # anyone can swim
  S[kind=plain, gap=no, +whole] -> NP[kind=any] VP[form=fin, subj=real, gap=no, aux=modal, -negative] [0.00039]
  _finite[num=?n] -> VP[form=fin, num=?n, per=3, self=third, subj=real, gap=no] [0.5]
    | VP[form=fin, num=?n, per=3, subj=real, gap=neg] [0.5]
  _licensed -> S[kind=plain, gap=no] [0.5] | S[kind=plain, gap=neg] [0.5]

  # Phrases out of their usual place
  # beans, I like
  S[kind=plain, gap=no, +whole, -simple, -light] -> _topic[gap=?g] Comma S[kind=plain, gap=?g] [0.00046]
  S[kind=outer, gap=no, +whole] -> _topicalized [0.000077] | S[kind=topic] _and S[kind=topic] [0.0000077]
    | S[kind=plain, gap=no] Comma Conj[kind=clause] S[kind=topic] [0.0000077]  # beans I like
  S[kind=topic, -whole] -> _topicalized [1]
  _topicalized -> _topic[gap=?g, -comma] S[kind=light, gap=?g] [1]
  S[kind=light, gap=?g, -whole] -> \
      NP[kind=pronoun, num=?n, per=?p, case=nom] VP[form=fin, num=?n, per=?p, subj=real, gap=?g] [1]
  S[kind=named, -whole] -> NP[kind=name, num=?n] VP[form=fin, num=?n, per=3, subj=real, gap=np] [1]
  _topic[gap=np, +comma] -> NP[kind=this] [0.049] | NP[kind=it] [0.00098]
  _topic[gap=np] -> _full_np [0.784] | NP[kind=personal] [0.049] | NP[kind=reflexive] [0.039] | NP[kind=gerund] [0.029]
    | CP[kind=that, gap=no] [0.029]
  _topic[gap=np, +comma] -> CP[kind=topic] [0.02]
  CP[kind=topic] -> C[kind=whether] _licensed [0.4] | NP[kind=wh, num=?n] _gapped[kind=plain, num=?n] [0.3]
    | Adv[kind=reason] S[kind=plain, gap=adv] [0.3]
  _topic[gap=obl] -> PP[kind=plain, prep=to, gap=no] [0.6] | PP[kind=plain, prep=of, gap=no] [0.15]
    | PP[kind=plain, prep=about, gap=no] [0.15] | PP[kind=plain, prep=from, gap=no] [0.05]
    | PP[kind=plain, prep=into, gap=no] [0.05]
  _topic[gap=pred] -> NP[kind=counted] [1]
  _topic[gap=ap] -> _ap [1]
  S[kind=plain, gap=no, +whole, -simple, -light] -> _negative_opener _yesno[gap=no] [0.00023]  # never have I seen it
  S[kind=plain, gap=no, +whole, -simple, -light] -> _negative_opener _yesno[gap=neg] [0.00023]
  S[kind=plain, gap=no, +whole, -simple, -light] -> _negative_np _yesno[gap=np] [0.000039]  # not one word did he say
  _negative_opener -> Adv[kind=negative] [0.7] | PP[kind=negative] [0.2] | AdvP[kind=only] [0.1]
  S[kind=outer, gap=no, +whole] -> \
      Adv[kind=no_sooner] _yesno[gap=no] PP[kind=compared, prep=than, gap=degree] [0.0000077]
  S[kind=outer, gap=no, +whole] -> _so_much _yesno[gap=no] _result [0.0000077]
    | AP[kind=so] _yesno[gap=ap] _result [0.0000077]
  _so_much -> Deg[kind=so] _adv[kind=end] [1]
  AP[kind=so] -> Deg[kind=so] Adj[kind=predicative, degree=plain] [1]
  _result -> CP[kind=that, gap=no] [0.8] | Comma CP[kind=that, gap=no] [0.2]
  # by the gate stood an oak
  S[kind=plain, gap=no, +whole, -simple, -light] -> _location _presenting[num=?n] _full_np[num=?n] [0.00031]
  # happy is the man who sings
  S[kind=outer, gap=no, +whole] -> _fronted_predicate _be[num=?n, per=3] _full_np[num=?n] [0.0000077]
  _location -> PP[kind=plain, prep=into, gap=no] [0.048] | _scene [0.476] | Adv[kind=behold] [0.429] | _particle [0.048]
  S[kind=outer, gap=no, +whole] -> \
      Adv[kind=yonder] V[takes=behold, form=fin, num=?n, per=3] _full_np[num=?n] [0.000039]
  # away they ran; here it is
  S[kind=outer, gap=no, +whole] -> _off NP[kind=pronoun, num=?n, per=?p, case=nom] _moving[num=?n, per=?p] [0.000039]
  _off -> Adv[kind=here] [0.7] | _particle [0.3]
  _moving[num=?n, per=?p] -> V[takes=nothing, form=fin, num=?n, per=?p] [0.6]
    | V[takes=predicate, form=fin, num=?n, per=?p] [0.4]
  _fronted_predicate -> _ap [1]
  _presenting[num=?n] -> _be[num=?n, per=3] [0.51] | V[takes=nothing, form=fin, num=?n, per=3] [0.459]
  _presenting[num=?n] -> _aux[kind=be, form=fin, num=?n, per=3] V[takes=nothing, form=ing] [0.02]
  _presenting[num=?n] -> _aux[kind=be, form=fin, num=?n, per=3] V[takes=nothing, form=pass] [0.01]
  # behind the barn is where he parks
  S[kind=outer, gap=no, +whole] -> _answering _be[num=sg, per=3] CP[kind=question] [0.000015]
  _answering -> _scene [0.6] | _ap [0.2] | _adv[kind=time] [0.1] | _adv[kind=place] [0.1]
  S[kind=outer, gap=no, +whole] -> \
      PP[kind=plain, prep=other, gap=no] VP[form=fin, num=sg, per=3, subj=real, gap=no, host=far] [0.0000015]
  S[kind=fronted, -whole] -> _after[kind=?k, subj=real, gap=no] _short_clause[kind=?k] [1]  # and [leave he did]
  S[kind=outer, gap=no, +whole] -> _after[kind=?k, subj=real, gap=no] Comma _short_clause[kind=?k] [0.000039]
  _short_clause[kind=?k] -> _np[num=?n, per=?p, case=nom] _aux[kind=?k, form=fin, num=?n, per=?p, +alone] [1]
  # A man came who I knew; more came than I expected
  S[kind=plain, gap=no, +whole] -> NP[kind=common, num=?n] VP[form=short, num=?n] CP[kind=relative, num=?n] [0.000077]
  # the claim was made that he lied
  S[kind=plain, gap=no, +whole] -> NP[kind=claim, num=?n] VP[form=short, num=?n] CP[kind=that, gap=no] [0.00023]
  # a review appeared of her book
  S[kind=plain, gap=no, +whole] -> NP[kind=common, num=?n, det=some] VP[form=short, num=?n] _left_behind [0.000039]
  _left_behind -> PP[kind=plain, prep=of, gap=no] [0.5] | PP[kind=plain, prep=about, gap=no] [0.5]
  S[kind=plain, gap=no, +whole] -> \
      NP[kind=comparing, num=?n, prep=?p] VP[form=fin, num=?n, per=3, subj=real, gap=no] \
      PP[kind=compared, prep=?p, gap=amount] [0.00023]
  # What he did was leave
  S[kind=plain, gap=no, +whole, -simple, -light] -> \
      CP[kind=doing] _be[num=sg, per=3] VP[form=base, subj=real, gap=no] [0.00023]
  S[kind=plain, gap=no, +whole, -simple, -light] -> CP[kind=free] _be[num=sg, per=3] _answer [0.000039]
  S[kind=plain, gap=no, +whole, -simple, -light] -> CP[kind=free] _be[num=pl] NP[kind=common, num=pl] [0.000039]
  S[kind=plain, gap=no, +whole, -simple, -light] -> CP[kind=predicate] _be[num=sg, per=3] _ap [0.0000077]
  _answer -> S[kind=light, gap=no] [1]
  # The more you read, the more you know
  S[kind=plain, gap=no, +whole, -simple, -light] -> CP[kind=correlative] Comma CP[kind=correlative] [0.000077]
    | CP[kind=correlative] CP[kind=correlative] [0.0000077]

  # ==== Orders ====

  S[kind=order, gap=no, +whole] -> _command [0.017]
  S[kind=order, gap=no, +whole] -> Aux[kind=lets] VP[form=base, subj=real, gap=no] [0.0015]
  S[kind=outer, gap=no, +whole] -> Pro[kind=everyone] VP[form=base, subj=real, gap=no, aux=be] [0.000015]
    | Pro[kind=someone] VP[form=base, subj=real, gap=no, aux=no] [0.0000077]  # everyone be quiet
  S[kind=outer, gap=no, +whole] -> \
      Aux[kind=do, num=pl] Neg[+clitic] Pro[kind=anyone] VP[form=base, subj=real, gap=no] [0.000015]
  _command -> _addressed[gap=no] [0.827] | _addressed[gap=neg] [0.01]
  _command -> Aux[kind=do, num=pl] Neg _addressed[gap=no] [0.081] | Aux[kind=do, num=pl] Neg _addressed[gap=neg] [0.081]
  _command -> Aux[kind=do, num=pl] _addressed[gap=no] [0.002]  # do be quiet
  _addressed[gap=?g] -> VP[form=base, num=pl, self=you, other=me, subj=real, gap=?g] [1]

  # ==== Questions ====

  S[kind=yesno, gap=?g, +whole] -> _yesno[gap=?g] [0.077]
  S[kind=yesno, gap=no, +whole] -> _yesno[gap=neg] [0.077]
  _yesno[gap=?g] -> \
      _inverted[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x] \
      _after[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.602]  # has she eaten
  _yesno[gap=?g] -> \
      _be_inverted[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x] \
      _predicate[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.282]  # is she happy
  _yesno[gap=?g] -> \
      _be_inverted[subj=real] _predicate[subj=real, gap=?g, +open, located=?l] _adjunct[-agent, located=?l] [0.0075]
    | _be_inverted[subj=?x, num=?n] _predicate[subj=?x, num=?n, gap=?g] _last_adjunct [0.0047]
  _yesno[gap=np] -> _be_inverted[subj=there] _predicate[subj=there, gap=np] _adjunct [0.019]  # is she happy now
  # why [is she sad _]
  _yesno[gap=?g] -> \
      _be_inverted[subj=?x, num=?n] _predicate[subj=?x, num=?n, gap=no] PP[kind=gap, gap=?g, +adjunct] [0.075]
  _yesno[gap=np] -> _be_inverted[subj=?x, num=?n] _predicate[subj=?x, num=?n, gap=no] _free_pp[gap=np] [0.0047]
  _yesno[gap=no] -> _short_inverted [0.0028] | _short_inverted Neg[-clitic] [0.00019]  # did she?
  S[kind=yesno, gap=no, +whole] -> _yesno[gap=vp] [0.0023]
  S[kind=wh, gap=no, +whole] -> NP[kind=wh, num=?n, case=nom] VP[form=fin, num=?n, per=3, subj=real, gap=vp] [0.00039]
  _yesno[gap=?g] -> _ought _np[case=nom] VP[form=to, subj=real, gap=?g] [0.00047]
  _yesno[gap=no] -> \
      Aux[kind=perfect, form=fin, num=?n, per=?p, +alone] NP[kind=pronoun, num=?n, per=?p, case=nom] _possession \
      [0.00019]  # have you any money
  _short_inverted -> _first_aux[num=?n, per=?p, +alone] _short_subject[num=?n, per=?p] [1]
  _short_subject[num=?n, per=?p] -> NP[kind=pronoun, num=?n, per=?p, case=nom] [0.85]
  _short_subject[num=?n, per=3] -> NP[kind=name, num=?n] [0.1] | NP[kind=there] [0.05]
  _possession -> NP[kind=any] [0.455] | NP[kind=heavy, det=some] [0.091] | NP[kind=common, det=some] [0.455]
  S[kind=yesno, gap=no, +whole] -> S[kind=yesno, gap=no] _and S[kind=yesno, gap=no] [0.00039]
  # Who does [Kim like _ and Sandy hate _]
  _yesno[gap=?g] -> \
      _aux[kind=?k, form=fin, num=?n] _bare_clause[kind=?k, num=?n, gap=?g] _and _bare_clause[kind=?k, gap=?g] [0.00047]
  _bare_clause[kind=?k, num=?n, gap=np] -> _np[num=?n, case=nom] _after[kind=?k, subj=real, gap=np] [0.769]
  _bare_clause[kind=do, num=?n, gap=no] -> _np[num=?n, case=nom] _next[kind=do, subj=real, gap=no] [0.231]
  _inverted[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, alone=?a, negative=?o] -> \
      _first_aux[kind=?k, num=?n, per=?p, alone=?a, negative=?o] \
      _asked[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x] [1]
  _be_inverted[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x] -> \
      _first_be[num=?n, per=?p] _asked[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x] [1]
  _first_aux[kind=?k, modal=?m, num=?n, per=?p, alone=?a, negative=?o] -> \
      _aux[kind=?k, modal=?m, form=fin, num=?n, per=?p, alone=?a, negative=?o] [0.907]
  _first_aux[kind=modal, -negative] -> Aux[kind=modal, form=inverted] [0.092]
  _first_aux[kind=be, num=sg, per=1, +negative] -> Aux[kind=are] Neg[+clitic] [0.00092]  # aren't I
  _first_aux[kind=modal, -alone] -> _base_aux Conj[kind=plain] Aux[kind=modal, form=fin] [0.000092]
  _base_aux -> Aux[kind=modal, form=fin] [0.8] | Aux[kind=do, form=fin] [0.2]
  _first_be[num=?n, per=?p] -> _be[num=?n, per=?p] [0.999]
  _first_be[num=sg, per=1] -> V[takes=are] Neg[+clitic] [0.001]
  # A clause cannot be the subject here: *did that he left upset her
  _asked[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=real] -> \
      _np[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, case=nom] [0.963]
  _asked[num=?n, per=3, subj=real] -> NP[kind=any, num=?n] [0.02] | NP[kind=elliptical, num=?n] [0.002]
    | NP[kind=only, num=?n, case=nom] [0.00099]
  _asked[num=?n, per=3, subj=real] -> NP[kind=wh, num=?n, +echo] [0.0003]
  _asked[num=sg, per=3, gender=neut, subj=real] -> NP[kind=possessed] [0.00099] | NP[kind=free] [0.0005]
  _yesno[gap=no] -> _first_be[num=sg, per=3] NP[kind=gerund] _judgment [0.00047]  # is swimming fun
  _yesno[gap=?g] -> _gerund_aux[kind=?k] NP[kind=gerund] _after[kind=?k, subj=real, gap=?g] [0.00094]
  _gerund_aux[kind=do] -> _first_aux[kind=do, num=sg, per=3] [0.5]
  _gerund_aux[kind=modal] -> _first_aux[kind=modal] [0.5]
  _judgment -> _ap [0.7] | NP[kind=counted] [0.3]
  _asked[num=sg, per=3, gender=neut, -mind, subj=real] -> NP[kind=that] [0.012]
  _asked[num=sg, per=3, subj=it] -> NP[kind=it] [1]
  _asked[per=3, subj=there] -> NP[kind=there] [1]

  S[kind=wh, gap=no, +whole] -> NP[kind=wh, num=?n, case=nom] _finite[num=?n] [0.012]  # who left
  S[kind=wh, gap=no, +whole] -> NP[kind=wh, num=?n] _gapped[kind=yesno, num=?n] [0.062]  # what did she buy
  S[kind=wh, gap=no, +whole] -> _wh_phrase[gap=?g] S[kind=yesno, gap=?g] [0.062]  # where did she put it
  S[kind=wh, gap=no, +whole] -> NP[kind=wh] Comma _parenthesis Comma S[kind=yesno, gap=np] [0.000039]
  S[kind=wh, gap=no, +whole] -> S[kind=wh, gap=no] _and S[kind=wh, gap=no] [0.00015]
  S[kind=wh, gap=no, +whole] -> Adv[kind=how_come] S[kind=plain, gap=no] [0.000039]
    | Adv[kind=why_not] VP[form=base, subj=real, gap=no] [0.000039]
  _wh_phrase[gap=pp] -> Adv[kind=relative] [0.7] | PP[kind=wh, gap=pp] [0.3]
  _wh_phrase[gap=adv] -> Adv[kind=why] [0.88] | AdvP[kind=wh] [0.12]
  _wh_phrase[gap=of] -> PP[kind=wh, gap=of] [1]
  _wh_phrase[gap=obl] -> PP[kind=wh, gap=obl] [1]
  _wh_phrase[gap=ap] -> AP[kind=wh] [1]
  # A missing subject, gap=sg or gap=pl, agrees with the phrase that is understood there
  _gapped[kind=?k] -> S[kind=?k, gap=np] [0.7] | S[kind=?k, gap=pred] [0.3]
  _gapped[kind=?k, num=sg] -> S[kind=?k, gap=sg] [1]
  _gapped[kind=?k, num=pl] -> S[kind=?k, gap=pl] [1]
  S[kind=subjectless, gap=?n] -> NP[kind=gap] _numbered[num=?n] [1]  # who do you think [_ left]
  _numbered[num=sg] -> VP[form=fin, num=sg, per=3, subj=real, gap=no] [1]
  _numbered[num=pl] -> VP[form=fin, num=pl, per=3, subj=real, gap=no] [1]

  # A tag repeats the subject and the first auxiliary, but not a negation: she can swim, can't she
  S[kind=outer, gap=no, +whole] -> \
      S[kind=tagged, num=?n, per=?p, self=?e, gender=?s, subj=?x, aux=?a, modal=?m, negative=?o] Comma \
      _tag[num=?n, per=?p, self=?e, gender=?s, subj=?x, aux=?a, modal=?m, after=?o] [0.0023]
  S[kind=outer, gap=no, +whole] -> S[kind=order, gap=no] Comma _tag[num=pl, aux=modal] [0.000077]
  S[kind=tagged, num=?n, per=?p, self=?e, gender=?s, subj=?x, aux=?a, modal=?m, negative=?o, -whole] -> \
      _subject[num=?n, per=?p, self=?e, gender=?s, subj=?x] \
      VP[form=fin, num=?n, per=?p, subj=?x, gap=no, aux=?a, modal=?m, negative=?o] [0.929]
  S[kind=tagged, num=?n, per=?p, self=?e, gender=?s, subj=real, aux=?a, -whole] -> \
      _setting Comma S[kind=tagged, num=?n, per=?p, self=?e, gender=?s, subj=real, aux=?a] [0.015]
  S[kind=outer, gap=no, +whole] -> \
      NP[kind=pronoun, self=I, case=nom] VP[form=supposing, num=?n, per=?p, self=?e, gender=?s, aux=?a] Comma \
      _tag[num=?n, per=?p, self=?e, gender=?s, subj=real, aux=?a] [0.000015]
  # I suppose she won, didn't she
  VP[form=supposing, num=?n, per=?p, self=?e, gender=?s, subj=none, gap=none, host=no, aux=?a] -> \
      V[takes=supposing] S[kind=tagged, num=?n, per=?p, self=?e, gender=?s, subj=real, aux=?a] [0.00056]
  S[kind=tagged, num=pl, per=3, self=third, subj=real, aux=?a, -whole] -> \
      Pro[kind=everyone] VP[form=fin, num=sg, per=3, subj=real, gap=no, aux=?a] [0.015]
  S[kind=tagged, num=sg, per=3, gender=neut, subj=real, aux=?a, -whole] -> \
      _clause_as_subject VP[form=fin, num=sg, per=3, subj=real, gap=no, aux=?a] [0.0093]
  S[kind=tagged, num=sg, per=3, gender=neut, subj=real, aux=?a, -whole] -> \
      NP[kind=that] VP[form=fin, num=sg, per=3, subj=real, gap=no, aux=?a] [0.031]
  _tag[num=?n, per=?p, self=?e, gender=?s, subj=?x, aux=?a, modal=?m] -> \
      _tag_aux[aux=?a, modal=?m, num=?n, per=?p, -negative] _tag_subject[num=?n, per=?p, self=?e, gender=?s, subj=?x] \
      [0.4]
  _tag[num=?n, per=?p, self=?e, gender=?s, subj=?x, aux=?a, modal=?m, -after] -> \
      _tag_aux[aux=?a, modal=?m, num=?n, per=?p, +negative] _tag_subject[num=?n, per=?p, self=?e, gender=?s, subj=?x] \
      [0.6]
  _tag_aux[aux=no, num=?n, per=?p, negative=?o] -> _first_aux[kind=do, num=?n, per=?p, +alone, negative=?o] [1]
  _tag_aux[aux=?a, modal=?m, num=?n, per=?p, negative=?o] -> \
      _first_aux[kind=?a, modal=?m, num=?n, per=?p, +alone, negative=?o] [1]
  _tag_subject[num=?n, per=?p, self=?e, gender=?s, subj=real] -> \
      NP[kind=pronoun, num=?n, per=?p, self=?e, gender=?s, case=nom] [1]
  _tag_subject[num=sg, per=3, subj=it] -> NP[kind=it] [1]
  _tag_subject[per=3, subj=there] -> NP[kind=there] [1]

  # ==== Sentences that are never part of another ====

  S[kind=outer, gap=no, +whole] -> NP[kind=name] Comma _request [0.00039]  # John, come here
  S[kind=outer, gap=no, +whole] -> _dislocated Comma S[kind=plain, gap=no] [0.000077]  # my cousin, he can fix anything
  S[kind=outer, gap=no, +whole] -> S[kind=plain, gap=no] Comma _dislocated[+human] [0.0000077]
  _dislocated[human=?h] -> NP[kind=name, human=?h] [0.606]
  _dislocated -> NP[kind=common, det=the] [0.354] | NP[kind=heavy, det=the] [0.04]
  # sit, please
  S[kind=outer, gap=no, +whole] -> _request Comma _address [0.00039] | S[kind=plain, gap=no] Comma Interj [0.00023]
  S[kind=outer, gap=no, +whole] -> S[kind=plain, gap=no] Comma S[kind=comment] [0.00015]  # it rained, I think
  S[kind=outer, gap=no, +whole] -> NP[kind=exclaimed] _gapped[kind=plain] [0.00023]  # what a day it was
  S[kind=outer, gap=no, +whole] -> AP[kind=wh] S[kind=plain, gap=ap] [0.000077]
    | AdvP[kind=wh] S[kind=plain, gap=adv] [0.000015]  # how tall you are
  S[kind=outer, gap=no, +whole] -> NP[kind=exclaimed] [0.00015] | Interj [0.00015]
    | Interj Comma NP[kind=name] [0.000077]
  S[kind=outer, gap=no, +whole] -> Adv[kind=how_about] _prepositional_object[gap=no] [0.000039]
    | Sub[kind=if_only] _licensed [0.000039] | Adv[kind=wh] [0.000039]
  # I want tea, not coffee
  S[kind=outer, gap=no, +whole] -> S[kind=plain, gap=no] Comma Neg[-clitic] _instead [0.000077]
  _instead -> _np[case=acc] [0.7] | _any_pp[gap=no] [0.25] | _ap [0.05]
  # where he went was to the bank
  S[kind=outer, gap=no, +whole] -> CP[kind=place] _be[num=sg, per=3] _path[gap=no] [0.0000039]
  S[kind=outer, gap=no, +whole] -> Conj[kind=clause] _utterance [0.0015] | Conj[kind=clause] S[kind=outer] [0.000039]
    | Interj Comma S[kind=outer] [0.000015]  # but she left
  S[kind=outer, gap=no, +whole] -> S[kind=plain, gap=no] Comma S[kind=reporting, -comment] [0.00015]
    | _request Comma S[kind=reporting] [0.000077] | Interj Comma S[kind=reporting] [0.000023]
    | S[kind=wh] S[kind=asking] [0.0000077] | S[kind=yesno, gap=no] S[kind=asking] [0.0000077]  # "I am tired," she said
  S[kind=outer, gap=no, +whole] -> S[kind=reporting] Comma _utterance [0.00023]
  _utterance -> S[kind=plain, gap=no] [0.6] | _request [0.3] | Interj [0.1]
  _address -> NP[kind=name] [0.5] | Interj [0.5]
  S[kind=reporting, comment=?c, -whole] -> \
      _np[num=?n, per=?p, case=nom] V[takes=quote, form=fin, num=?n, per=?p, comment=?c] [0.833]
  S[kind=reporting, -whole] -> V[takes=quote, form=fin, num=?n, per=3] _full_np[num=?n] [0.167]
  S[kind=asking, -whole] -> NP[kind=pronoun, case=nom] V[takes=asking] [0.5] | NP[kind=name] V[takes=asking] [0.5]
  S[kind=comment, -whole] -> _np[num=?n, per=?p, case=nom] V[takes=comment, form=fin, num=?n, per=?p] [0.8]
  S[kind=comment, -whole] -> _np[num=?n, per=?p, case=nom] VP[form=comment, num=?n, per=?p] [0.2]  # than [I had feared]

  # ==== Coordination. A gap must be in both halves or in neither. ====

  S[kind=plain, gap=?g, +whole, simple=?y, light=?z] -> \
      S[kind=plain, gap=?g, simple=?y, light=?z] _joiner S[kind=plain, gap=?g] [0.027]
  S[kind=plain, gap=no, +whole] -> S[kind=plain, gap=no] _joiner _likewise [0.0015]
  S[kind=plain, gap=no, +whole] -> \
      S[kind=plain, gap=no] Comma S[kind=plain, gap=no] _and S[kind=plain, gap=no] [0.00015]
  S[kind=plain, gap=no, +whole] -> S[kind=plain, gap=no] _nor _short_question [0.000077]
  S[kind=plain, gap=no, +whole] -> Conj[kind=either] S[kind=plain, gap=no] _or S[kind=plain, gap=no] [0.00023]
  S[kind=order, gap=no, +whole] -> S[kind=order, gap=no] _and S[kind=plain, gap=no] [0.00039]  # leave or I will scream
  S[kind=outer, gap=no, +whole] -> S[kind=plain, gap=no] _and S[kind=yesno, gap=no] [0.000039]
    | S[kind=plain, gap=no] _and S[kind=wh] [0.000039]
  S[kind=outer, gap=no, +whole] -> S[kind=plain, gap=no] Comma Conj[kind=clause] S[kind=order] [0.000023]
  # Kim likes and Sandy hates beans
  S[kind=plain, gap=no, +whole] -> S[kind=plain, gap=np] _and S[kind=plain, gap=np] _shared [0.0000077]
  _shared -> _full_np [0.7] | Comma _full_np [0.3]
  _and -> Conj[kind=plain] [0.8] | Comma Conj[kind=plain] [0.2]
  _joiner -> Conj[kind=clause] [0.5] | Comma Conj[kind=clause] [0.5]
  _or -> Conj[kind=second, pair=or] [0.5] | Comma Conj[kind=second, pair=or] [0.5]
  _nor -> Conj[kind=second, pair=nor] [0.3] | Comma Conj[kind=second, pair=nor] [0.7]
  _short_question -> S[kind=yesno, gap=no] [1]
  _likewise -> S[kind=echo] [0.581] | S[kind=stripped] [0.291] | S[kind=gapping] [0.116] | S[kind=remnant] [0.012]
  # but he does on Sundays
  S[kind=remnant, -whole] -> _short_subject[num=?n, per=?p] VP[form=remnant, num=?n, per=?p] [1]
  VP[form=remnant, num=?n, per=?p, subj=none, gap=none, host=no, aux=none] -> \
      _stopping[kind=do, form=fin, num=?n, per=?p] _free_pp[gap=no] [0.0028]
    | _stopping[kind=modal, form=fin] _free_pp[gap=no] [0.0028]
  S[kind=outer, gap=no, +whole] -> S[kind=echo] [0.000039] | S[kind=plain, gap=no] Comma S[kind=echo] [0.000015]
  S[kind=outer, gap=no, +whole] -> S[kind=plain, gap=no] _joiner S[kind=fronted] [0.00015]
  # so did she
  S[kind=echo, -whole] -> Adv[kind=echo] _inverted[+alone, -negative] [0.952] | Adv[kind=so] _short_clause [0.048]
  S[kind=stripped, -whole] -> _np Adv[kind=also] [0.455] | _np Comma Adv[kind=also] [0.455]
    | Neg[-clitic] NP[kind=name] [0.091]  # and Mary too
  # and Mary, beans
  S[kind=gapping, -whole] -> _remnant _object[gap=no] [0.588] | _remnant Comma _object[gap=no] [0.353]
  S[kind=gapping, -whole] -> _remnant Comma _scene [0.059]
  # and Tanya in Prague
  S[kind=plain, gap=no, +whole] -> S[kind=plain, gap=no] Comma Conj[kind=clause] S[kind=placed] [0.000015]
  S[kind=placed, -whole] -> NP[kind=name] _any_pp[gap=no] [1]
  _remnant -> NP[kind=name] [0.761] | NP[kind=pronoun, case=nom] [0.217] | NP[kind=common, det=the] [0.022]

  # ==== Subordinate clauses ====
  
  # Every gap but gap=vp may reach out of a clause
  _embedded[gap=no, light=?z] -> S[kind=plain, gap=no, light=?z, +inner] [1]
  _embedded[gap=np, light=?z] -> S[kind=plain, gap=np, light=?z] [1]
  _embedded[gap=pred, light=?z] -> S[kind=plain, gap=pred, light=?z] [1]
  _embedded[gap=sg, light=?z] -> S[kind=plain, gap=sg, light=?z] [1]
  _embedded[gap=pl, light=?z] -> S[kind=plain, gap=pl, light=?z] [1]
  _embedded[gap=pp, light=?z] -> S[kind=plain, gap=pp, light=?z] [1]
  _embedded[gap=obl, light=?z] -> S[kind=plain, gap=obl, light=?z] [1]
  _embedded[gap=of, light=?z] -> S[kind=plain, gap=of, light=?z] [1]
  _embedded[gap=adv, light=?z] -> S[kind=plain, gap=adv, light=?z] [1]
  _embedded[gap=ap, light=?z] -> S[kind=plain, gap=ap, light=?z] [1]
  _embedded[gap=neg, light=?z] -> S[kind=plain, gap=neg, light=?z] [1]
  CP[kind=that, gap=?g] -> C[kind=that] _embedded[gap=?g] [0.977]
  CP[kind=that, gap=no] -> C[kind=that] Comma _aside Comma S[kind=plain, gap=no] [0.003]
  CP[kind=that, gap=?g] -> CP[kind=that, gap=?g] _and CP[kind=that, gap=?g] [0.02]
  CP[kind=for, gap=?g] -> \
      C[kind=for] _inner_subject[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x] \
      VP[form=to, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.966]  # for her to leave
  CP[kind=for, gap=no] -> \
      C[kind=for] _np[case=acc] _loose[form=to] Conj[kind=plain] _np[case=acc] _loose[form=to] [0.03]
  CP[kind=for, gap=no] -> C[kind=for] NP[kind=reflexive] _loose[form=to] [0.0049]
  # The subjunctives, where they differ from a statement: insist that [he be here]; if [I were rich]
  CP[kind=subjunctive] -> C[kind=that] S[kind=subjunctive] [0.8] | C[kind=that] S[kind=unreal] [0.2]
  S[kind=subjunctive, -whole] -> _subject[num=sg, per=3, subj=?x] VP[form=base, num=sg, subj=?x, gap=no] [0.698]
  S[kind=subjunctive, -whole] -> _not_third VP[form=base, subj=real, gap=no, aux=be] [0.233]
  S[kind=subjunctive, -whole] -> _np[case=nom] Neg[-clitic] VP[form=base, subj=real, gap=no] [0.07]
  _not_third -> _np[num=pl, case=nom] [0.8] | _np[num=sg, per=1, case=nom] [0.2]
  S[kind=unreal, -whole] -> _subject[num=sg, subj=?x] VP[form=unreal, num=sg, subj=?x, gap=no] [1]

  CP[kind=adverbial, asks=?q] -> Sub[kind=plain, asks=?q] S[kind=plain, gap=no] [0.664]
    | Sub[kind=if, asks=?q] S[kind=plain, gap=neg] [0.221]  # because she left
  CP[kind=adverbial] -> Sub[kind=unreal] S[kind=unreal] [0.011]  # if I were rich
  CP[kind=adverbial] -> Sub[kind=while] _clipped [0.044]  # while leaving; if necessary
  CP[kind=adverbial] -> Sub[kind=purpose] _infinitival[gap=no] [0.033]  # in order to leave
  CP[kind=adverbial] -> Sub[kind=as] S[kind=comment] [0.0033]  # as I said
  CP[kind=adverbial] -> Sub[kind=as_you] S[kind=liking] [0.0011] | Sub[kind=if_so] Adv[kind=so] [0.0011]
    | Sub[kind=if_so] Neg[-clitic] [0.0011]  # wherever you like; if so
  S[kind=liking, -whole] -> NP[kind=pronoun, case=nom] V[takes=liking] [1]
  CP[kind=adverbial] -> Adv[kind=only] CP[kind=adverbial] [0.011]
    | CP[kind=adverbial] Conj[kind=plain] CP[kind=adverbial] [0.0033]
  CP[kind=adverbial] -> NP[kind=measure] Sub[kind=after] S[kind=plain, gap=no] [0.0033]  # two days after she left
  CP[kind=adverbial] -> Sub[kind=whether] _licensed Adv[kind=or_not] [0.0011]
    | Sub[kind=no_matter] CP[kind=question] [0.0011]
  _clipped -> _loose[form=ing] [0.6] | _loose[form=pass] [0.1] | _ap [0.15] | _free_pp[gap=no] [0.15]
  CP[kind=inverted] -> Aux[kind=had] _asked[subj=real] _after[kind=perfect, subj=real, gap=no] [0.6]  # had I known
  CP[kind=inverted] -> Aux[kind=should] _asked[subj=real] _after[kind=modal, subj=real, gap=no] [0.3]
  CP[kind=inverted] -> V[takes=predicate, form=unreal] _np[case=nom] _predicate[subj=real, gap=no] [0.1]
  CP[kind=as_if] -> Sub[kind=as_if] S[kind=plain, gap=no] [0.9] | Sub[kind=as_if] S[kind=unreal] [0.1]
  CP[kind=likewise] -> Sub[kind=as] _inverted[+alone] [1]  # as is her husband
  # whatever you think
  CP[kind=concessive] -> Pro[kind=ever] _gapped[kind=plain, num=sg] [0.4] | Pro[kind=ever] _finite[num=sg] [0.25]
  CP[kind=concessive] -> Deg[kind=however] _more_or_less[gap=?g] S[kind=plain, gap=?g] [0.25]
    | _ap Sub[kind=though] S[kind=plain, gap=ap] [0.1]  # tall though he is
  _more_or_less[gap=ap] -> _ap [0.5]
  _more_or_less[gap=adv] -> _adv[kind=end] [0.5]
  CP[kind=purpose, num=?n, gender=?s] -> Inf VP[form=base, num=?n, gender=?s, subj=real, gap=no] [0.98]
    | Adv[kind=only] Inf VP[form=base, subj=real, gap=no] [0.02]  # went home [to sleep]
  CP[kind=infinitive] -> Inf VP[form=base, subj=real, gap=np, aux=no] [0.9]  # a book [to read _]; easy [to please _]
  CP[kind=infinitive] -> C[kind=for] _np[case=acc] VP[form=to, subj=real, gap=np] [0.1]  # easy [for me to read _]
  CP[kind=free] -> NP[kind=what] _gapped[kind=plain, num=sg] [0.8] | NP[kind=what] _finite[num=sg] [0.2]
  CP[kind=doing] -> NP[kind=what] S[kind=doing] [0.85] | Pro[kind=all] S[kind=doing] [0.15]
  S[kind=doing, -whole] -> _np[num=?n, per=?p, case=nom] VP[form=fin, num=?n, per=?p, subj=real, gap=np] [1]
  CP[kind=predicate] -> NP[kind=what] S[kind=plain, gap=ap] [1]
  CP[kind=place] -> Adv[kind=relative] S[kind=plain, gap=pp] [1]  # put it [where I can see it]
  CP[kind=correlative] -> Det[kind=the] _more[gap=?g] S[kind=plain, gap=?g] [0.9]
    | Det[kind=the] _more[gap=?g] CP[kind=that, gap=?g] [0.1]
  _more[gap=adv] -> Adv[kind=amount, degree=er] [0.231] | Adv[kind=end, degree=er] [0.615]
    | Deg[kind=more] Adv[kind=end, degree=plain] [0.154]
  _more[gap=ap] -> AP[kind=predicative, degree=er] [1]
  _more[gap=np] -> Det[kind=more] _nominal[+mass] [0.7] | Det[kind=more] [0.3]

  # Indirect questions
  # whether she left
  CP[kind=question] -> C[kind=question] _licensed [0.395] | C[kind=question] _licensed Adv[kind=or_not] [0.0099]
  CP[kind=question] -> C[kind=whether] _loose[form=to] [0.02] | C[kind=whether] _loose[form=to] Adv[kind=or_not] [0.003]
  CP[kind=question] -> _wh_clause [0.563] | CP[kind=question] _and CP[kind=question] [0.0099]
  _wh_clause -> NP[kind=wh, num=?n, case=nom] _finite[num=?n] [0.183]  # who left
  _wh_clause -> NP[kind=wh, num=?n] _gapped[kind=plain, num=?n] [0.256]
    | NP[kind=wh, -long] VP[form=to, subj=real, gap=np] [0.037] | NP[kind=wh] VP[form=to, subj=real, gap=pred] [0.0073]
  _wh_clause -> NP[kind=wh] S[kind=that] [0.256]
  _wh_clause -> NP[kind=which_one] VP[form=to, subj=real, gap=np] [0.0015]
  _wh_clause -> _wh_phrase[gap=?g] S[kind=plain, gap=?g] [0.22]
    | _wh_phrase[gap=?g] VP[form=to, subj=real, gap=?g] [0.037]
  _wh_clause -> NP[kind=exclaimed] _gapped[kind=plain] [0.0022]
  # After a preposition, and as a subject, "if" will not do: *I am not sure about if he left
  CP[kind=about] -> _wh_phrase[gap=?g] S[kind=plain, gap=?g] [0.444]
    | _wh_phrase[gap=?g] VP[form=to, subj=real, gap=?g] [0.111]
  CP[kind=about] -> NP[kind=wh, num=?n, +echo] _gapped[kind=plain, num=?n] [0.133]
    | NP[kind=wh, num=?n, +echo] _finite[num=?n] [0.089]
  CP[kind=about] -> C[kind=whether] _licensed [0.189] | C[kind=whether] _loose[form=to] [0.022]
  CP[kind=asked] -> _wh_clause [0.8]
  CP[kind=asked, -inner] -> C[kind=whether] _licensed [0.17] | C[kind=whether] _loose[form=to] [0.02]
    | C[kind=whether] _licensed Adv[kind=or_not] [0.01]
  CP[kind=who] -> NP[kind=who] _gapped[kind=plain, num=sg] [0.5] | NP[kind=who] _finite[num=sg] [0.3]
    | NP[kind=wh] VP[form=to, subj=real, gap=np] [0.2]
  CP[kind=about] -> C[kind=whether] _licensed Adv[kind=or_not] [0.011]

  # Relative clauses. "Who" and "which" agree with their noun, and so does a verb whose subject is missing.
  CP[kind=relative, num=?n, human=?h] -> _relative[case=nom, human=?h] _relative_vp[num=?n] [0.44]  # who left
  CP[kind=relative, num=?n, human=?h] -> _relative[human=?h] _gapped[kind=plain, num=?n] [0.44]  # that she bought
  CP[kind=relative] -> NP[kind=whose, num=?n] _relative_vp[num=?n] [0.02]  # whose car broke
  CP[kind=relative] -> NP[kind=whose, num=?n] _gapped[kind=plain, num=?n] [0.015]  # whose car she stole
  CP[kind=relative, -human] -> Adv[kind=relative] S[kind=plain, gap=pp] [0.039]  # where she lives
  CP[kind=relative, human=?h] -> PP[kind=relative, gap=?g, human=?h] S[kind=plain, gap=?g] [0.039]  # in which she lives
  CP[kind=relative, human=?h] -> PP[kind=relative, gap=?g, human=?h] VP[form=to, subj=real, gap=?g] [0.0029]
  CP[kind=relative, num=?n, human=?h] -> CP[kind=relative, num=?n, human=?h] _and CP[kind=relative, num=?n] [0.0049]
  _relative[case=?c, human=?h] -> NP[kind=relative, case=?c, human=?h] [0.55] | C[kind=that] [0.45]
  _relative_vp[num=?n] -> VP[form=fin, num=?n, per=3, self=third, subj=real, gap=no] [0.95]
    | VP[form=fin, num=?n, per=3, subj=real, gap=neg] [0.05]
  # Between commas, "that" will not do
  CP[kind=appositive, num=?n, human=?h] -> NP[kind=relative, case=nom, human=?h] _relative_vp[num=?n] [0.55]
  CP[kind=appositive, num=?n, human=?h] -> NP[kind=relative, human=?h] _gapped[kind=plain, num=?n] [0.3]
  CP[kind=appositive] -> NP[kind=whose, num=?n] _relative_vp[num=?n] [0.04]
    | NP[kind=whose, num=?n] _gapped[kind=plain, num=?n] [0.03]
  CP[kind=appositive, -human] -> Adv[kind=relative] S[kind=plain, gap=pp] [0.04]
  CP[kind=appositive, human=?h] -> PP[kind=relative, gap=?g, human=?h] S[kind=plain, gap=?g] [0.04]
  # "When" and "why" follow only a noun of time or reason: the day [when she left]
  CP[kind=setting] -> Adv[kind=setting] S[kind=plain, gap=adv] [0.7] | C[kind=that] S[kind=plain, gap=adv] [0.3]

  # Small clauses: a subject and a predicate, with no tense. The verb above says which kind it takes.
  SC[kind=?k, gap=?g] -> \
      _inner_subject[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, heavy=?h] \
      _inner_predicate[kind=?k, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g, heavy=?h] \
      [0.667]
  # finds [himself lost]
  SC[kind=?k, num=?n, per=?p, self=?e, gender=?s, gap=no] -> \
      NP[kind=reflexive, num=?n, per=?p, self=?e, gender=?s] _inner_predicate[kind=?k, subj=real, gap=no] [0.025]
  # who did you see [_ leave]
  SC[kind=?k, gap=np] -> NP[kind=gap] _inner_predicate[kind=?k, subj=real, gap=no, -long] [0.142]
  SC[kind=sc_np, gap=np] -> _plain_np NP[kind=gap] [0.083]  # what did they call [it _]
  _inner_subject[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=real, heavy=?h] -> \
      _np[num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, case=acc, heavy=?h] [0.986]
  _inner_subject[subj=real] -> NP[kind=any] [0.01] | NP[kind=wh, case=acc, -long] [0.001] | NP[kind=gerund] [0.001]
  _inner_subject[subj=real] -> NP[kind=free] [0.0005] | NP[kind=only, case=acc] [0.001]
  _inner_subject[num=sg, per=3, subj=it] -> NP[kind=it] [1]
  _inner_subject[per=3, subj=there] -> NP[kind=there] [1]
  _inner_predicate[kind=sc_base, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=base, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [0.99]  # saw [her leave]
  _inner_predicate[kind=sc_base, subj=real, gap=no] -> Neg[-clitic] VP[form=base, subj=real, gap=no] [0.01]
  _inner_predicate[kind=sc_ing, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] -> \
      VP[form=ing, num=?n, per=?p, self=?e, other=?u, gender=?s, mind=?i, subj=?x, gap=?g] [1]  # saw [her leaving]
  _inner_predicate[kind=sc_pass, subj=?x, gap=?g, +long] -> VP[form=pass, subj=?x, gap=?g] [1]  # had [it fixed]
  _inner_predicate[kind=sc_ap, subj=?x, gap=?g] -> _adjectival[subj=?x, gap=?g] [1]  # made [her happy]
  _inner_predicate[kind=sc_np, subj=real, gap=no, -heavy] -> _title[gap=no] [0.741]  # consider [him a fool]
  _inner_predicate[kind=sc_np, subj=real, gap=no, +long] -> NP[kind=heavy] [0.037]
  _inner_predicate[kind=sc_name, subj=real, gap=no, -heavy] -> NP[kind=name] [1]  # call [him Bill]
  # consider [it a pity that he left]
  _inner_predicate[kind=sc_np, subj=it, gap=no] -> NP[kind=common] _extraposed[gap=no] [0.222]
  _inner_predicate[kind=sc_pp, subj=real, gap=no] -> _free_pp[gap=no] [1]  # want [him off the ship]
  _title[gap=no] -> NP[kind=part] [0.056] | NP[kind=common] [0.778] | NP[kind=role] [0.156] | NP[kind=joined] [0.011]
  _title[gap=np] -> NP[kind=gap] [1]
