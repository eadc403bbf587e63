# English in X-bar theory, with movement. docs/xbar.md says which textbook choices it makes.
# The rules and their weights are model-written. The nouns, verbs, adjectives and adverbs are those of `english`.
#
# Each kind of movement has a feature, which every node between a trace and the moved phrase carries:
#   gap     to the specifier of CP: dp, adv, a preposition, or sg or pl for a subject
#   npgap   to the specifier of TP, in passives and raising
#   tgap    from T to C, in questions
#   vgap    from V to T, for finite "be"
# subj says whether a verb needs a real subject or an empty "it". _names are helpers, which trees do not show.

name: xbar
description: English in X-bar theory, with CP, TP, DP, traces and movement; its weights are model-written
examples:
  - Which book did the student read?
  - The cake was eaten.
  - Kim seems to like Sandy.
  - Kim persuaded Sandy to leave.
  - The student of physics with long hair smiled.
  - The book that Kim wrote is long.
  - I saw the man with the telescope.

start: CP[kind=main]

include:
  - english/paradigms.yaml
  - english/verbs.yaml
  - english/nouns.yaml
  - english/adjectives.yaml
  - english/adverbs.yaml
  - english/names.yaml
  - xbar/words.yaml
  - xbar/heads.yaml

rules: |
  # ==== CP ====

  CP[kind=main, gap=no] -> C'[kind=bare, gap=no] [0.38] | C'[kind=inverted, gap=no] [0.057]
  CP[kind=main, gap=no] -> _wh[gap=?g] C'[kind=inverted, gap=?g] [0.057]  # what did she read
  CP[kind=main, gap=no] -> _wh[gap=?g] C'[kind=subjectless, gap=?g] [0.019]  # who left
  CP[kind=that, gap=?g] -> C'[kind=that, gap=?g] [0.077]
  # A subject moves out only if there is no "that": *who do you think that left
  CP[kind=bare, gap=?g] -> C'[kind=bare, gap=?g] [0.057] | C'[kind=subjectless, gap=?g] [0.019]
  CP[kind=question, gap=no] -> C'[kind=whether, gap=no] [0.038] | _wh[gap=?g] _silent[gap=?g] [0.038]
    | _wh[gap=?g] C'[kind=control, gap=?g] [0.019]
  CP[kind=control, gap=?g] -> C'[kind=control, gap=?g] [0.077]
  CP[kind=for, gap=?g] -> C'[kind=for, gap=?g] [0.019]
  CP[kind=adverbial, gap=no] -> C'[kind=adverbial, gap=no] [0.038]
  _silent[gap=?g] -> C'[kind=bare, gap=?g] [0.6] | C'[kind=subjectless, gap=?g] [0.4]
  _wh[gap=?g] -> DP[kind=wh, num=?n, case=?c] _role[num=?n, case=?c, gap=?g] [0.7]
  _wh[gap=?r] -> PP[kind=wh, prep=?r] [0.1]
  _wh[gap=adv] -> AdvP[kind=wh] [0.2]

  # Relative clauses. Where there is no "who" or "which", a silent operator moves.
  CP[kind=relative, num=?n, human=?h, gap=no] -> \
      DP[kind=relative, human=?h, case=?c] _role[num=?n, case=?c, gap=?g] _silent[gap=?g] [0.038]
    | DP[kind=operator] _role[num=?n, gap=?g] C'[kind=relative, gap=?g] [0.038]
    | DP[kind=operator] _role[num=?n, gap=?g] C'[kind=bare, gap=?g] [0.019]
  CP[kind=relative, human=?h, gap=no] -> PP[kind=relative, prep=?r, human=?h] C'[kind=bare, gap=?r] [0.0038]
  # What a moved DP can have been: an object, or a subject that its verb agrees with
  _role[case=acc, gap=dp] -> ε [1]
  _role[num=sg, case=nom, gap=sg] -> ε [1]
  _role[num=pl, case=nom, gap=pl] -> ε [1]

  C'[kind=bare, gap=?g] -> C[kind=silent] TP[form=fin, gap=?g, tgap=no] [0.45]
  C'[kind=subjectless, gap=?g] -> C[kind=silent] TP[form=subjectless, gap=?g] [0.068]
  C'[kind=that, gap=?g] -> C[kind=that] TP[form=fin, gap=?g, tgap=no] [0.091]
  C'[kind=relative, gap=?g] -> \
      C[kind=that] TP[form=fin, gap=?g, tgap=no] [0.023] | C[kind=that] TP[form=subjectless, gap=?g] [0.023]
  C'[kind=whether, gap=no] -> C[kind=whether] TP[form=fin, gap=no, tgap=no] [0.045]
  C'[kind=adverbial, gap=no] -> C[kind=adverbial] TP[form=fin, gap=no, tgap=no] [0.045]
  C'[kind=control, gap=?g] -> C[kind=silent] TP[form=control, gap=?g] [0.091]
  C'[kind=for, gap=?g] -> C[kind=for] TP[form=to, gap=?g] [0.023]
  C'[kind=inverted, gap=?g] -> \
      C[kind=moved, aux=?k, num=?n, per=?p] TP[form=inverted, num=?n, per=?p, gap=?g, tgap=?k] [0.14]

  # ==== TP ====

  TP[form=fin, gap=?g, tgap=no, npgap=no] -> \
      _subject[num=?n, per=?p, subj=?x, case=nom] T'[form=fin, num=?n, per=?p, subj=?x, gap=?g] [0.6]
  TP[form=inverted, num=?n, per=?p, gap=?g, tgap=?k, npgap=no] -> \
      _subject[num=?n, per=?p, subj=?x, case=nom] T'[form=inverted, subj=?x, gap=?g, tgap=?k] [0.12]
  TP[form=subjectless, gap=?n, tgap=no, npgap=no] -> \
      DP[kind=wh_trace, gap=?n] T'[form=fin, num=?n, per=3, subj=real, gap=no] _number[num=?n] [0.08]
  _number[num=sg] -> ε [1]
  _number[num=pl] -> ε [1]
  TP[form=to, gap=?g, tgap=no, npgap=no] -> _subject[subj=?x, case=acc] T'[form=to, subj=?x, gap=?g] [0.04]
  TP[form=to_trace, gap=dp, tgap=no, npgap=no] -> DP[kind=wh_trace, gap=dp] T'[form=to, subj=real, gap=no] [0.004]
  TP[form=control, gap=?g, tgap=no, npgap=no] -> DP[kind=pro] T'[form=to, subj=real, gap=?g] [0.08]
  TP[form=raising, subj=?x, gap=?g, tgap=no, npgap=dp] -> DP[kind=np_trace] T'[form=to, subj=?x, gap=?g] [0.06]
  TP[form=fin, gap=?g, tgap=no, npgap=no] -> TP[form=fin, gap=?g] Conj TP[form=fin, gap=?g] [0.02]
  _subject[num=?n, per=?p, case=?c, subj=real] -> DP[kind=plain, num=?n, per=?p, case=?c] [0.9]
  _subject[num=sg, per=3, case=nom, subj=real] -> CP[kind=that, gap=no] [0.009]
  _subject[num=sg, per=3, subj=it] -> DP[kind=it] [0.09]

  # With no auxiliary, T is silent and the verb carries the tense.
  T'[form=fin, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, tgap=no] -> \
      T[kind=tense] VP[form=fin, num=?n, per=?p, subj=?x, gap=?g, npgap=?a] [0.4]
    | T[kind=aux, aux=?k, num=?n, per=?p] _after[aux=?k, subj=?x, gap=?g, npgap=?a] [0.32]
  T'[form=inverted, subj=?x, gap=?g, npgap=?a, tgap=?k] -> \
      T[kind=trace, tgap=?k] _after[aux=?k, subj=?x, gap=?g, npgap=?a] [0.12]
  T'[form=to, subj=?x, gap=?g, npgap=?a, tgap=no] -> T[kind=to] VP[form=base, subj=?x, gap=?g, npgap=?a] [0.16]
  _after[aux=?k, subj=?x, gap=?g, npgap=?a] -> _vp[aux=?k, subj=?x, gap=?g, npgap=?a] [0.9]
    | NegP[aux=?k, subj=?x, gap=?g, npgap=?a] [0.1]
  NegP[aux=?k, subj=?x, gap=?g, npgap=?a, vgap=?v] -> Neg'[aux=?k, subj=?x, gap=?g, npgap=?a, vgap=?v] [1]
  Neg'[aux=?k, subj=?x, gap=?g, npgap=?a, vgap=?v] -> Neg _vp[aux=?k, subj=?x, gap=?g, npgap=?a, vgap=?v] [1]

  # Each auxiliary fixes the form of the next verb.
  _vp[aux=modal, subj=?x, gap=?g, npgap=?a, vgap=no] -> VP[form=base, subj=?x, gap=?g, npgap=?a] [1]
  _vp[aux=do, subj=?x, gap=?g, npgap=?a, vgap=no] -> VP[form=base, subj=?x, gap=?g, npgap=?a, -aux] [1]
  _vp[aux=perfect, subj=?x, gap=?g, npgap=?a, vgap=no] -> VP[form=en, subj=?x, gap=?g, npgap=?a] [1]
  _vp[aux=progressive, subj=?x, gap=?g, npgap=?a, vgap=no] -> VP[form=ing, subj=?x, gap=?g, npgap=?a] [1]
  _vp[aux=passive, subj=?x, gap=?g, npgap=?a, vgap=no] -> VP[form=pass, subj=?x, gap=?g, npgap=?a] [1]
  _vp[aux=copula, subj=?x, gap=?g, npgap=?a, vgap=v] -> VP[form=moved, subj=?x, gap=?g, npgap=?a] [1]

  # ==== VP ====
  # +open: an adjunct may still join

  VP[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, aux=?u] -> \
      V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, aux=?u] [1]

  # Complements are sisters of V
  V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=no, -aux, +open] -> \
      V[takes=?t, prep=?r, form=?f, num=?n, per=?p] _complement[takes=?t, prep=?r, form=?f, subj=?x, gap=?g, npgap=?a] [0.59]
  V'[form=?f, subj=?x, gap=?g, npgap=?a, vgap=no, +aux, -open] -> \
      V[takes=vp, aux=?k, form=?f] _vp[aux=?k, subj=?x, gap=?g, npgap=?a] [0.039]
  V'[form=?f, subj=?x, gap=?g, npgap=?a, vgap=no, +aux, +open] -> \
      V[takes=predicate, form=?f] _predicate[subj=?x, gap=?g, npgap=?a] [0.039]
  V'[form=moved, subj=?x, gap=?g, npgap=?a, vgap=v, +aux, +open] -> \
      V[takes=trace] _predicate[subj=?x, gap=?g, npgap=?a] [0.098]
  _complement[takes=?t, prep=?r, form=?f, subj=?x, gap=?g, npgap=?a] -> \
      _voice[form=?f, -passive] _active[takes=?t, prep=?r, subj=?x, gap=?g, npgap=?a] [1]
  _complement[takes=?t, prep=?r, form=pass, subj=real, gap=?g, npgap=dp] -> \
      DP[kind=np_trace] _besides[takes=?t, prep=?r, gap=?g] [1]
  _complement[takes=raising, form=pass, subj=?x, gap=?g, npgap=dp] -> \
      TP[form=raising, subj=?x, gap=?g] [1]  # was believed to
  _complement[takes=it_that, form=pass, subj=it, gap=?g, npgap=no] -> CP[kind=that, gap=?g] [1]  # it was said that

  _active[takes=?t, prep=?r, subj=real, gap=?g, npgap=no] -> _besides[takes=?t, prep=?r, gap=?g] [1]
  _active[takes=np_have, subj=real, gap=?g, npgap=no] -> _object[gap=?g] [1]
  _active[takes=np_np, subj=real, gap=?g, npgap=no] -> _object[gap=no] _object[gap=?g] [1]
  _active[takes=np_pp, prep=?r, subj=real, gap=?g, npgap=no] -> _object[gap=no] _selected[prep=?r, gap=?g] [1]
  _active[takes=np_pp, prep=?r, subj=real, gap=dp, npgap=no] -> _object[gap=dp] _selected[prep=?r, gap=no] [1]
  _active[takes=np_place, subj=real, gap=?g, npgap=no] -> _object[gap=no] _besides[takes=place, gap=?g] [1]
  _active[takes=np_that, subj=real, gap=?g, npgap=no] -> _object[gap=no] _finite[gap=?g] [1]
  _active[takes=np_that, subj=real, gap=dp, npgap=no] -> _object[gap=dp] CP[kind=that, gap=no] [1]
  _active[takes=np_wh, subj=real, gap=?g, npgap=no] -> _object[gap=?g] CP[kind=question] [1]
  _active[takes=np_control, subj=real, gap=?g, npgap=no] -> _object[gap=no] CP[kind=control, gap=?g] [1]
  _active[takes=np_control, subj=real, gap=dp, npgap=no] -> _object[gap=dp] CP[kind=control, gap=no] [1]
  _active[takes=np_promise, subj=real, gap=?g, npgap=no] -> _object[gap=no] CP[kind=control, gap=?g] [1]
  _active[takes=for_to, subj=real, gap=?g, npgap=no] -> CP[kind=for, gap=?g] [1]
  _active[takes=np_raising, subj=real, gap=?g, npgap=no] -> TP[form=to, gap=?g] [0.9] | TP[form=to_trace, gap=?g] [0.1]
  _active[takes=raising, subj=?x, gap=?g, npgap=dp] -> TP[form=raising, subj=?x, gap=?g] [1]
  _active[takes=weather, subj=it, gap=no, npgap=no] -> ε [1]
  _active[takes=it_that, subj=it, gap=?g, npgap=no] -> _finite[gap=?g] [1]
  # What follows an active verb, or else the trace of a passive one's object
  _besides[takes=nothing, gap=no] -> ε [1]
  _besides[takes=np, gap=?g] -> _object[gap=?g] [1]
  _besides[takes=pp, prep=?r, gap=?g] -> _selected[prep=?r, gap=?g] [1]
  _besides[takes=place, gap=no] -> AdvP[kind=place] [0.5]
  _besides[takes=place, gap=adv] -> AdvP[kind=trace] [0.5]
  _besides[takes=ap, gap=?g] -> AdjP[kind=after, subj=real, gap=?g, npgap=no] [1]
  _besides[takes=that, gap=?g] -> CP[kind=that, gap=?g] [1]
  _besides[takes=clause, gap=?g] -> CP[kind=bare, gap=?g] [1]
  _besides[takes=wh, gap=no] -> CP[kind=question] [1]
  _besides[takes=control, gap=?g] -> CP[kind=control, gap=?g] [1]
  _voice[form=fin, -passive] -> ε [1]
  _voice[form=base, -passive] -> ε [1]
  _voice[form=en, -passive] -> ε [1]
  _voice[form=ing, -passive] -> ε [1]
  _object[gap=no] -> DP[kind=plain, case=acc] [1]
  _object[gap=dp] -> DP[kind=wh_trace, gap=dp] [1]
  _selected[prep=?r, gap=?g] -> PP[kind=plain, prep=?r, gap=?g] [0.9] | PP[kind=trace, prep=?r, gap=?g] [0.1]
  _finite[gap=?g] -> CP[kind=that, gap=?g] [0.6] | CP[kind=bare, gap=?g] [0.4]
  _predicate[subj=?x, gap=?g, npgap=?a] -> AdjP[kind=after, subj=?x, gap=?g, npgap=?a] [0.5]
  _predicate[subj=real, gap=?g, npgap=no] -> _object[gap=?g] [0.3] | _free[kind=plain, gap=?g] [0.1]
    | _besides[takes=place, gap=?g] [0.1]

  # Adjuncts are sisters of V'
  V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, aux=?u, +open] -> \
      V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, aux=?u, +open] _adjunct [0.16] | AdvP[kind=verb] V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, aux=?u, +open] [0.039]
  V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, aux=?u, -open] -> \
      V'[form=?f, num=?n, per=?p, subj=?x, gap=no, npgap=?a, vgap=?v, aux=?u, +open] _gapped_adjunct[gap=?g] [0.02]
  V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, -aux, +open] -> \
      V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, -aux] Conj V'[form=?f, num=?n, per=?p, subj=?x, gap=?g, npgap=?a, vgap=?v, -aux] [0.02]
  _adjunct -> _free[kind=plain, gap=no] [0.6] | AdvP[kind=end] [0.3] | CP[kind=adverbial] [0.1]
  _gapped_adjunct[gap=adv] -> AdvP[kind=trace] [0.6]
  _gapped_adjunct[gap=dp] -> _free[kind=plain, gap=dp] [0.3]
  _gapped_adjunct[gap=?g] -> _free[kind=trace, gap=?g] [0.1]

  # ==== DP and NP ====

  DP[kind=?k, num=?n, per=?p, case=?c, human=?h, gap=no, npgap=no] -> \
      D'[kind=?k, num=?n, per=?p, case=?c, human=?h, -owned] [0.62]
  DP[kind=plain, num=?n, per=3, gap=no, npgap=no] -> \
      DP[kind=plain, per=3, case=acc] D'[num=?n, +owned] [0.016]  # Kim's book
  DP[kind=plain, num=pl, case=?c, gap=no, npgap=no] -> \
      DP[kind=plain, case=?c] Conj[kind=and] DP[kind=plain, case=?c] [0.016]
  DP[kind=plain, num=?n, per=?p, case=?c, gap=no, npgap=no] -> \
      DP[kind=plain, case=?c] Conj[kind=or] DP[kind=plain, num=?n, per=?p, case=?c] [0.0047]
  DP[kind=wh_trace, gap=dp, npgap=no] -> ε [0.047]
  DP[kind=wh_trace, gap=sg, npgap=no] -> ε [0.047]
  DP[kind=wh_trace, gap=pl, npgap=no] -> ε [0.047]
  DP[kind=np_trace, gap=no, npgap=dp] -> ε [0.078]
  DP[kind=pro, gap=no, npgap=no] -> PRO [0.078]
  DP[kind=operator, gap=no, npgap=no] -> Op [0.047]

  D'[kind=?k, num=?n, per=3, -owned] -> \
      D[takes=np, kind=?k, num=?n, mass=?m, vowel=?v] NP[kind=common, num=?n, mass=?m, vowel=?v] [0.42]
  D'[kind=plain, num=?n, per=3, -owned] -> \
      D[takes=bare] NP[kind=common, num=?n, +mass] [0.083] | D[takes=bare] NP[kind=name, num=?n] [0.17]
  D'[kind=?k, num=?n, per=?p, case=?c, human=?h, -owned] -> \
      D[takes=nothing, kind=?k, num=?n, per=?p, case=?c, human=?h] [0.25]
  D'[kind=plain, num=?n, per=3, +owned] -> D[takes=owner] NP[kind=common, num=?n] [0.083]

  NP[kind=?k, num=?n, mass=?m, human=?h, vowel=?v] -> N'[kind=?k, num=?n, mass=?m, human=?h, vowel=?v] [1]
  N'[kind=name, num=sg] -> N[kind=name] [0.16]
  N'[kind=common, num=?n, mass=?m, human=?h, vowel=?v] -> \
      _noun[num=?n, mass=?m, human=?h, vowel=?v] [0.49] | _noun[num=?n, mass=?m, human=?h, vowel=?v] PP[kind=plain, prep=of, gap=no] [0.041]
    | N[kind=taking, takes=?t, prep=?r, num=?n, mass=?m, vowel=?v] _of_noun[takes=?t, prep=?r] [0.041]
  N'[kind=common, num=?n, mass=?m, human=?h, vowel=?v] -> \
      N'[kind=common, num=?n, mass=?m, human=?h, vowel=?v] _free[kind=plain, gap=no] [0.082]
    | N'[kind=common, num=?n, mass=?m, human=?h, vowel=?v] PP[kind=plain, prep=from, gap=no] [0.0082]
    | N'[kind=common, num=?n, mass=?m, human=?h, vowel=?v] CP[kind=relative, num=?n, human=?h] [0.041]
    | AdjP[kind=before, vowel=?v] N'[kind=common, num=?n, mass=?m, human=?h] [0.12]
  N'[kind=common, num=pl, +mass] -> N'[kind=common, +mass] Conj[kind=and] N'[kind=common, +mass] [0.012]
  _noun[num=?n, mass=?m, human=?h, vowel=?v] -> \
      N[kind=common, num=?n, mass=?m, human=?h, vowel=?v] [0.8] | N[kind=simple, num=?n, mass=?m, human=?h, vowel=?v] [0.1] | N[kind=invariant, num=?n, mass=?m, human=?h, vowel=?v] [0.1]
  _of_noun[takes=pp, prep=?r] -> PP[kind=plain, prep=?r, gap=no] [1]
  _of_noun[takes=that] -> CP[kind=that, gap=no] [1]
  _of_noun[takes=inf] -> CP[kind=control, gap=no] [1]

  # ==== PP, AdjP and AdvP ====

  PP[kind=?k, prep=?r, human=?h, gap=?g] -> P'[kind=?k, prep=?r, human=?h, gap=?g] [0.9]
  PP[kind=trace, prep=?r, gap=?r] -> _preposition[prep=?r] [0.1]
  P'[kind=plain, prep=?r, gap=?g] -> P[prep=?r] _object[gap=?g] [0.9]
  P'[kind=wh, prep=?r, gap=no] -> P[prep=?r] DP[kind=wh, case=acc] [0.05]
  P'[kind=relative, prep=?r, human=?h, gap=no] -> P[prep=?r] DP[kind=relative, case=acc, human=?h] [0.05]
  # These can be adjuncts. "Of", "to", "from", "about" and "into" must be selected.
  _free[kind=?k, gap=?g] -> PP[kind=?k, prep=in, gap=?g] [0.25] | PP[kind=?k, prep=on, gap=?g] [0.17]
    | PP[kind=?k, prep=at, gap=?g] [0.083] | PP[kind=?k, prep=with, gap=?g] [0.17] | PP[kind=?k, prep=for, gap=?g] [0.083]
    | PP[kind=?k, prep=by, gap=?g] [0.083] | PP[kind=?k, prep=like, gap=?g] [0.017] | PP[kind=?k, prep=after, gap=?g] [0.025]
    | PP[kind=?k, prep=against, gap=?g] [0.0083] | PP[kind=?k, prep=over, gap=?g] [0.017]
    | PP[kind=?k, prep=through, gap=?g] [0.017] | PP[kind=?k, prep=other, gap=?g] [0.083]
  _preposition[prep=of] -> ε [1]
  _preposition[prep=to] -> ε [1]
  _preposition[prep=from] -> ε [1]
  _preposition[prep=about] -> ε [1]
  _preposition[prep=in] -> ε [1]
  _preposition[prep=on] -> ε [1]
  _preposition[prep=at] -> ε [1]
  _preposition[prep=with] -> ε [1]
  _preposition[prep=for] -> ε [1]
  _preposition[prep=by] -> ε [1]

  AdjP[kind=?k, vowel=?v, subj=?x, gap=?g, npgap=?a] -> Adj'[kind=?k, vowel=?v, subj=?x, gap=?g, npgap=?a] [1]
  Adj'[kind=before, vowel=?v, gap=no, npgap=no] -> Adj[kind=attributive, vowel=?v] [0.39]
  Adj'[kind=after, subj=real, gap=no, npgap=no] -> Adj[kind=predicative] [0.29]
  Adj'[kind=after, subj=?x, gap=?g, npgap=?a] -> \
      Adj[kind=taking, takes=?t, prep=?r] _active[takes=?t, prep=?r, subj=?x, gap=?g, npgap=?a] [0.2]
  Adj'[kind=?k, vowel=?v, subj=?x, gap=?g, npgap=?a] -> DegP[vowel=?v] Adj'[kind=?k, subj=?x, gap=?g, npgap=?a] [0.098]
    | Adj'[kind=?k, vowel=?v, subj=?x, gap=?g, npgap=?a] Conj Adj'[kind=?k, subj=?x, gap=?g, npgap=?a] [0.024]

  AdvP[kind=?k, gap=no] -> Adv'[kind=?k] [0.9]
  AdvP[kind=trace, gap=adv] -> ε [0.1]
  Adv'[kind=?k, degree=?d] -> Adv[kind=?k, degree=?d] [0.9]
  Adv'[kind=?k, degree=plain] -> DegP Adv'[kind=?k, degree=plain] [0.1]
  DegP[vowel=?v] -> Deg'[vowel=?v] [1]
  Deg'[vowel=?v] -> Deg[kind=very, vowel=?v] [1]

  # ==== Silent heads, and the traces of heads ====

  C[kind=silent] -> ε [1]
  T[kind=tense] -> ε [1]
  D[takes=bare] -> ε [1]
  PRO -> ε [1]
  Op -> ε [1]
  T[kind=trace, tgap=?k] -> _moves[aux=?k] [1]
  V[takes=trace, vgap=v] -> ε [1]
  C[kind=moved, aux=?k, num=?n, per=?p] -> _aux[aux=?k, num=?n, per=?p] [0.9]
    | _aux[aux=?k, num=?n, per=?p] "n't" [0.1]
  T[kind=aux, aux=?k, num=?n, per=?p] -> _aux[aux=?k, num=?n, per=?p] [1]
  _moves[aux=modal] -> ε [1]
  _moves[aux=do] -> ε [1]
  _moves[aux=perfect] -> ε [1]
  _moves[aux=progressive] -> ε [1]
  _moves[aux=passive] -> ε [1]
  _moves[aux=copula] -> ε [1]
