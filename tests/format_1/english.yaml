# English, with the categories of an introductory syntax textbook. docs/english.md is its manual.
#
# The rules, the word lists and all the weights are model-written: the weights are guesses at how common a
# construction or a word is, and were not counted in a corpus.
#
# How to read it:
#   NP[num=sg]     a category with a feature. A feature that is left out matches anything.
#   ?n             a variable: it has the same value throughout one rule.
#   [0.3]          a weight.
#   _subject       a helper: a name for a choice that several rules share. Trees do not show helpers.
#   \              at the end of a line: the rule goes on in the next.
#   kind=...       sorts a category into the classes that the rules tell apart.
#
# Weights sum to 1 for each left side as written, or for all the left sides that share a name.

name: english
description: Everyday English with agreement, questions and relative clauses; its weights are model-written
examples:
  - I saw the man with the telescope
  - time flies like an arrow
  - I saw her duck
  - old men and women left
  - visiting relatives can be boring
  - they are flying planes
  - she looked up the street
  - the French history teacher smiled
  - the chicken is ready to eat
  - the horse raced past the barn fell

start: S[gap=no]

rules: |
  # ==== Sentences ====
  # gap names the phrase that is missing inside: "what did [she buy _]" has gap=np. A whole sentence has gap=no.

  # Statements
  S[kind=plain, gap=?g] -> _subject[num=?n, per=?p, gender=?s] VP[form=fin, num=?n, per=?p, gender=?s, gap=?g] [0.678]
  S[kind=plain, gap=?g] -> NP[kind=there] VP[form=there, gap=?g] [0.015]  # there is a problem
  S[kind=plain, gap=no] -> _opener S[kind=plain, gap=no] [0.025]  # yesterday she left
  S[kind=?k, gap=no] -> _opener Comma S[kind=?k, gap=no] [0.025]  # if it rains, stay home
  S[kind=?k, gap=no] -> _aside Comma S[kind=?k, gap=no] [0.003]  # yes, she left; smiling, she left
  _aside -> Interj [0.45] | _ing [0.25] | VP[form=pass, gap=no] [0.04]
  _aside -> CP[kind=purpose] [0.2] | CP[kind=clipped] [0.05]
  _aside -> Aux[kind=had] _np[case=nom] VP[form=en, gap=no] [0.01]  # had I known
  _opener -> CP[kind=adverbial] [0.3] | PP[prep=other, gap=no] [0.25] | AdvP[kind=noun] [0.13]
  _opener -> _time_adverb [0.12] | Adv[kind=sentence] [0.1] | _free_adverb [0.06]
  _opener -> _manner_adverb [0.04]

  _subject[num=?n, per=?p, gender=?s] -> _np[num=?n, per=?p, gender=?s, case=nom] [0.97]
  _subject[num=?n, per=3] -> NP[kind=number, num=?n] [0.002] | NP[kind=only, num=?n, case=nom] [0.002]
  _subject[num=?n, per=3] -> NP[kind=located, num=?n] [0.001]
  _subject[num=sg, per=3] -> NP[kind=gerund] [0.0194] | NP[kind=possessed] [0.0006]  # swimming is fun
  _subject[num=sg, per=3] -> VP[form=to, gap=no] [0.001]  # to err is human
  _subject[num=sg, per=3] -> CP[kind=that, gap=no] [0.002] | CP[kind=question] [0.0015] | CP[kind=for] [0.0005]

  # "It" may stand in for a clause that comes last: it is odd that he left, it is fun to swim, it was Kim who left
  S[kind=plain, gap=no] -> NP[kind=it] VP[form=fin, num=sg, per=3, gap=no] CP[kind=that, gap=no] [0.003]
  S[kind=plain, gap=no] -> NP[kind=it] VP[form=it, gap=no] [0.001]  # it seems that he left
  S[kind=plain, gap=no] -> NP[kind=it] VP[form=fin, num=sg, per=3, gap=no, host=yes] _infinitival [0.003]
  S[kind=plain, gap=no] -> NP[kind=it] _aux[kind=modal] VP[form=base, gap=no, host=yes] _infinitival [0.001]
  S[kind=plain, gap=no] -> NP[kind=it] _be[num=sg, per=3] _np[num=?n] CP[kind=relative, num=?n] [0.0005]
  S[kind=plain, gap=no] -> NP[kind=it] _be[num=sg, per=3] AP[kind=urgent] CP[kind=subjunctive] [0.0002]
  S[kind=yesno, gap=no] -> _be[num=sg, per=3] NP[kind=it] _predicate[gap=no] _infinitival [0.0003]
  S[kind=yesno, gap=no] -> _be[num=sg, per=3] NP[kind=it] _predicate[gap=no] CP[kind=that, gap=no] [0.0002]
  _infinitival -> VP[form=to, gap=no] [0.8] | CP[kind=for] [0.2]

  # Orders
  S[kind=order, gap=no] -> VP[form=base, gap=no] [0.03]
  S[kind=order, gap=no] -> Aux[kind=do, num=pl] Neg VP[form=base, gap=no] [0.005]  # don't be silly
  S[kind=order, gap=no] -> Aux[kind=lets] VP[form=base, gap=no] [0.002]

  # Yes/no questions
  S[kind=yesno, gap=?g] -> _inverted[kind=?k] _after[kind=?k, gap=?g] [0.058]  # has she eaten
  S[kind=yesno, gap=?g] -> _inverted[kind=?k] Neg _after[kind=?k, gap=?g] [0.002]
  S[kind=yesno, gap=?g] -> _be_inverted _predicate[gap=?g] [0.028]  # is she happy
  S[kind=yesno, gap=?g] -> _be_inverted _predicate[gap=?g] _adjunct [0.002]  # is she happy now
  S[kind=yesno, gap=pp] -> _be_inverted _predicate[gap=no] PP[prep=other, gap=pp] [0.002]  # why [is she happy _]
  S[kind=yesno, gap=no] -> _be[num=sg, per=3] NP[kind=gerund] _predicate[gap=no] [0.0005]  # is swimming fun
  _inverted[kind=?k] -> _aux[kind=?k, form=fin, num=?n, per=?p] _subject[num=?n, per=?p] [1]
  _be_inverted -> _be[num=?n, per=?p] _np[num=?n, per=?p, case=nom] [0.97]
  _be_inverted -> _copula[form=fin, num=?n, per=?p] _np[num=?n, per=?p, case=nom] Neg [0.03]
  S[kind=yesno, gap=?g] -> _is_there[gap=?g] [0.001] | _is_there[gap=?g] _adjunct [0.001]
  _is_there[gap=no] -> _be[num=?n, per=3] NP[kind=there] _np[num=?n] [0.8]  # is there a problem
  _is_there[gap=no] -> _aux[kind=modal] NP[kind=there] _copula[form=infinitive] _np [0.1]
  _is_there[gap=np] -> _be[per=3] NP[kind=there] NP[kind=gap] [0.1]  # how many [are there _]

  # Wh-questions
  S[kind=wh, gap=no] -> NP[kind=wh, num=?n, case=nom] VP[form=fin, num=?n, per=3, gap=no] [0.005]  # who left
  S[kind=wh, gap=no] -> NP[kind=wh] S[kind=yesno, gap=np] [0.022]  # what did she buy
  S[kind=wh, gap=no] -> _wh_adverbial S[kind=yesno, gap=pp] [0.015]  # where did she put it
  S[kind=wh, gap=no] -> AP[kind=wh] _be_inverted [0.002]  # how old are you
  _wh_adverbial -> Adv[kind=wh] [0.85] | AdvP[kind=wh] [0.08] | PP[prep=wh] [0.07]

  # Sentences that are never part of another
  S[kind=outer, gap=no] -> _np[num=?n, per=?p, case=nom] _aux[form=fin, num=?n, per=?p, +alone] [0.001]  # she can
  S[kind=outer, gap=no] -> _np[case=acc] Comma S[kind=plain, gap=np] [0.0005]  # beans, I like
  S[kind=outer, gap=no] -> NP[kind=name] Comma _request [0.0005]  # John, come here
  S[kind=outer, gap=no] -> _request Comma _address [0.0005] | S[kind=plain, gap=no] Comma Interj [0.0005]  # sit, please
  S[kind=outer, gap=no] -> S[kind=plain, gap=no] Comma _tag [0.001]  # you like it, don't you
  S[kind=outer, gap=no] -> NP[kind=exclaimed] S[kind=plain, gap=np] [0.0003]  # what a day it was
  S[kind=outer, gap=no] -> AP[kind=wh] S[gap=vp] [0.0002]  # how tall you are
  S[kind=outer, gap=no] -> NP[kind=exclaimed] [0.0002] | Interj [0.0002] | Interj Comma NP[kind=name] [0.0001]
  S[kind=outer, gap=no] -> Conj[kind=plain] S[kind=plain, gap=no] [0.0005]  # but she left
  S[kind=outer, gap=no] -> Adv[kind=negative] S[kind=yesno, gap=no] [0.0002]  # never have I seen it
  S[kind=outer, gap=no] -> _scene _located_verb[num=?n] _np[num=?n, per=3] [0.0003]  # here comes the bus
  S[kind=outer, gap=no] -> CP[kind=free] _be[num=sg, per=3] VP[form=base, gap=no] [0.0001]  # what he did was leave
  S[kind=outer, gap=no] -> _quotation Comma S[kind=reporting] [0.0003]  # "I am tired," she said
  S[kind=outer, gap=no] -> S[kind=reporting] Comma _quotation [0.0003]
  _quotation -> S[kind=plain, gap=no] [0.6] | _request [0.3] | Interj [0.1]
  _scene -> PP[prep=other, gap=no] [0.5] | Adv[kind=here] [0.5]
  _located_verb[num=?n] -> _be[num=?n, per=3] [0.6] | _intransitive[form=fin, num=?n, per=3] [0.4]
  _request -> S[kind=order] [0.5] | S[kind=yesno, gap=no] [0.3] | S[kind=wh] [0.2]
  _address -> NP[kind=name] [0.5] | Interj [0.5]
  _tag -> _aux[form=fin, num=?n, per=?p, +alone] NP[kind=pronoun, num=?n, per=?p, case=nom] [1]

  # Clauses that lack a subject, a verb phrase, a clause or a tense. The gap keeps them from being whole sentences.
  S[kind=subjectless, gap=np] -> NP[kind=gap] VP[form=fin, per=3, gap=no] [0.01]  # who do you think [_ left]
  S[kind=short, gap=vp] -> _subject[num=?n, per=?p] _aux[form=fin, num=?n, per=?p, +alone] [0.005]  # than [she is]
  # than [I thought]; and [so did she]
  S[kind=reporting, gap=clause] -> _np[num=?n, per=?p, case=nom] _V[takes=that, form=fin, num=?n, per=?p] [0.001]
  S[kind=echo, gap=clause] -> Adv[kind=echo] _aux[form=fin, num=?n, +alone] _np[num=?n, case=nom] [0.0005]
  # The subjunctives: insist that [he be here]; if [I were rich]
  S[kind=subjunctive, gap=tense] -> _np[case=nom] VP[form=base, gap=no] [0.0009]
  S[kind=subjunctive, gap=tense] -> _np[case=nom] Neg VP[form=base, gap=no] [0.0001]
  S[kind=unreal, gap=tense] -> _np[num=sg, case=nom] VP[form=unreal, gap=no] [0.0005]

  # Coordination
  S[kind=plain, gap=?g] -> S[kind=plain, gap=?g] _and S[kind=plain, gap=?g] [0.04]
  S[kind=plain, gap=no] -> S[kind=plain, gap=no] _and _likewise [0.003]
  S[kind=order, gap=no] -> S[kind=order, gap=no] _and S[kind=plain, gap=no] [0.001]  # leave or I will scream
  S[kind=plain, gap=no] -> Conj[kind=either] S[kind=plain, gap=no] _and S[kind=plain, gap=no] [0.0003]
  _and -> Conj[kind=plain] [0.8] | Comma Conj[kind=plain] [0.2]
  _likewise -> S[gap=vp] [0.4] | S[gap=vp] Adv[kind=end] [0.4] | S[kind=echo] [0.2]  # she did (too); so did she

  # ==== Subordinate clauses ====

  CP[kind=that, gap=?g] -> C[kind=that] S[kind=plain, gap=?g] [1]
  CP[kind=subjunctive] -> C[kind=that] S[kind=subjunctive] [0.8] | C[kind=that] S[kind=unreal] [0.2]
  CP[kind=short] -> C[kind=that] S[gap=vp] [1]
  CP[kind=for] -> C[kind=for] _np[case=acc] VP[form=to, gap=no] [1]  # for her to leave
  CP[kind=adverbial] -> Sub[kind=plain] S[kind=plain, gap=no] [0.91]  # because she left
  CP[kind=adverbial] -> Sub[kind=unreal] S[kind=unreal] [0.01]  # if I were rich
  CP[kind=adverbial] -> Sub[kind=while] VP[form=ing, gap=no] [0.04]  # while leaving
  CP[kind=adverbial] -> Sub[kind=purpose] VP[form=to, gap=no] [0.04]  # in order to leave
  CP[kind=clipped] -> Sub[kind=plain] S[gap=vp] [1]  # if I can
  CP[kind=purpose] -> Inf VP[form=base, gap=no] [1]  # went home [to sleep]
  CP[kind=infinitive] -> Inf VP[form=base, gap=np, +do] [0.9]  # a book [to read _]; easy [to please _]
  CP[kind=infinitive] -> C[kind=for] _np[case=acc] VP[form=to, gap=np] [0.1]  # easy [for me to read _]
  CP[kind=free] -> NP[kind=what] S[kind=plain, gap=np] [0.8] | NP[kind=what] VP[form=fin, num=sg, per=3, gap=no] [0.2]

  # Indirect questions
  CP[kind=question] -> C[kind=question] S[kind=plain, gap=no] [0.24]  # whether she left
  CP[kind=question] -> C[kind=whether] VP[form=to, gap=no] [0.01]  # whether to go
  CP[kind=question] -> NP[kind=wh, num=?n, case=nom] VP[form=fin, num=?n, per=3, gap=no] [0.15]  # who left
  CP[kind=question] -> NP[kind=wh] S[kind=plain, gap=np] [0.25] | NP[kind=wh] VP[form=to, gap=np] [0.04]
  CP[kind=question] -> _wh_adverbial S[kind=plain, gap=pp] [0.25] | _wh_adverbial VP[form=to, gap=pp] [0.04]
  CP[kind=question] -> AP[kind=wh] S[gap=vp] [0.02]  # how old she is

  # Relative clauses. One whose subject is missing agrees with its noun.
  CP[kind=relative, num=?n] -> _relative[case=nom] VP[form=fin, num=?n, per=3, gap=no] [0.6]  # who left
  CP[kind=relative, num=?n] -> _relative S[kind=plain, gap=np] [0.3]  # that she bought
  CP[kind=relative, num=?n] -> NP[kind=whose, num=?w] VP[form=fin, num=?w, per=3, gap=no] [0.02]  # whose car broke
  CP[kind=relative, num=?n] -> NP[kind=whose] S[kind=plain, gap=np] [0.01]  # whose car she stole
  CP[kind=relative, num=?n] -> Adv[kind=relative] S[kind=plain, gap=pp] [0.04]  # where she lives
  CP[kind=relative, num=?n] -> PP[prep=relative] S[kind=plain, gap=pp] [0.03]  # in which she lives
  _relative[case=?c] -> NP[kind=relative, case=?c] [0.55] | C[kind=that] [0.45]
  # "When" and "why" follow only a noun of time or reason: the day [when she left]
  CP[kind=setting] -> Adv[kind=setting] S[kind=plain, gap=pp] [0.7] | C[kind=that] S[kind=plain, gap=pp] [0.3]

  # Small clauses: a subject and a predicate, with no tense
  SC[kind=base, gap=?g] -> _argument VP[form=base, gap=?g] [1]  # saw [her leave]
  SC[kind=ing, gap=?g] -> _argument VP[form=ing, gap=?g] [1]  # saw [her leaving]
  SC[kind=ap, gap=no] -> _argument _ap [1]  # made [her happy]
  SC[kind=np, gap=?g] -> _argument _title[gap=?g] [1]  # consider [him a fool]
  SC[kind=pass, gap=no] -> _argument VP[form=pass, gap=no] [1]  # had [it fixed]
  SC[kind=base, gap=np] -> NP[kind=gap] VP[form=base, gap=no] [1]  # who did you see [_ leave]
  SC[kind=ap, gap=np] -> NP[kind=gap] _ap [1]
  SC[kind=subjectless, gap=?g] -> NP[kind=gap] _title[gap=?g] [1]  # was elected [_ president]
  _title[gap=?g] -> _object[gap=?g] [0.9]
  _title[gap=no] -> NP[kind=role] [0.1]

  # ==== Verb phrases ====
  # form   fin (finite), base, en (past participle), ing, pass (passive), to (infinitive), there (after "there"),
  #        it ("seems" before a clause), unreal (the subjunctive "were")
  # num    and per: the subject that a finite verb agrees with
  # host   whether an adjunct may attach: yes, far (across a clause, which is rare) or no. With no, the adjunct has
  #        one place to go, lower down, so "will eat in the park" gets one tree and not two.
  # -do    cannot follow "do": *she does be happy
  # gender that of a finite verb's reflexive object, which the subject must match: *John hurt herself

  # A verb and what it takes
  VP[form=?f, num=?n, per=?p, gap=no, host=no] -> _lone[form=?f, num=?n, per=?p] [0.08]
  VP[form=?f, num=?n, per=?p, gap=?g, host=yes] -> \
    _V[takes=?t, form=?f, num=?n, per=?p] _complement[takes=?t, gap=?g] [0.266]
  VP[form=?f, num=?n, per=?p, gap=?g, host=far] -> \
    _V[takes=?t, form=?f, num=?n, per=?p] _clause[takes=?t, gap=?g] [0.08]
  VP[form=pass, gap=?g, host=yes] -> _V[takes=?t, form=en] _passive[takes=?t, gap=?g] [0.02]
  VP[form=?f, num=?n, per=?p, gap=?g, host=yes] -> _intransitive[form=?f, num=?n, per=?p] _path[gap=?g] [0.03]
  VP[form=?f, num=?n, per=?p, gap=no, host=yes] -> \
    _two_verbs[form=?f, num=?n, per=?p] _object[gap=no] [0.001]  # bought and read it
  VP[form=pass, gap=no, host=yes] -> _intransitive[form=en] PP[prep=other, gap=np] [0.0005]  # was laughed at
  # A reflexive object agrees with a finite verb, and through it with the subject
  VP[form=fin, num=?n, per=?p, gender=?s, gap=no, host=yes] -> \
    _transitive[form=fin, num=?n, per=?p] NP[kind=reflexive, num=?n, per=?p, gender=?s] [0.002]  # she hurt herself
  VP[form=?f, gap=no, host=yes] -> _nonfinite[form=?f] NP[kind=reflexive] [0.002]
  _nonfinite[form=base] -> _transitive[form=base] [1]
  _nonfinite[form=en] -> _transitive[form=en] [1]
  _nonfinite[form=ing] -> _transitive[form=ing] [1]
  _two_verbs[form=?f, num=?n, per=?p] -> \
    _transitive[form=?f, num=?n, per=?p] Conj[kind=plain] _transitive[form=?f, num=?n, per=?p] [1]
  _transitive[form=?f, num=?n, per=?p] -> _V[takes=np, form=?f, num=?n, per=?p] [1]
  _intransitive[form=?f, num=?n, per=?p] -> _V[takes=nothing, form=?f, num=?n, per=?p] [1]
  _lone[form=?f, num=?n, per=?p] -> _intransitive[form=?f, num=?n, per=?p] [1]
  _lone[form=pass] -> _transitive[form=en] [1]
  _path[gap=?g] -> PP[prep=to, gap=?g] [0.55] | _adjunct PP[prep=to, gap=?g] [0.03]  # went (with me) to the store
  _path[gap=?g] -> _particle PP[prep=to, gap=?g] [0.04]  # went back to the store
  _path[gap=no] -> _particle [0.335]  # sat down
  _path[gap=no] -> PP[prep=to, gap=no] CP[kind=purpose] [0.03]  # went to the store to buy milk
  _path[gap=no] -> _adjunct CP[kind=purpose] [0.01] | _particle CP[kind=purpose] [0.005]  # went home to sleep
  _particle -> Prt[kind=up] [0.8] | Prt[kind=on] [0.13] | Prt[kind=over] [0.07]

  _complement[takes=np, gap=?g] -> _object[gap=?g] [0.775]  # saw the man
  _complement[takes=np, gap=no] -> NP[kind=number] [0.002] | NP[kind=only, case=acc] [0.001]  # bought two
  _complement[takes=np_np, gap=no] -> _hearer _object[gap=no] [0.035]  # gave her a book
  _complement[takes=np_np, gap=np] -> _light_np _object[gap=np] [0.01]
  _complement[takes=np_to, gap=?g] -> _object[gap=?g] PP[prep=to, gap=no] [0.0395]  # gave a book to her
  _complement[takes=np_to, gap=no] -> _object[gap=no] PP[prep=wh] [0.0005]  # gave what to whom
  _complement[takes=np_to, gap=no] -> NP[kind=reflexive] PP[prep=to, gap=no] [0.0005]
  _complement[takes=np_to, gap=pp] -> _object[gap=no] PP[prep=other, gap=pp] [0.002]  # to whom did you [give it _]
  _complement[takes=np_to, gap=np] -> _object[gap=no] PP[prep=to, gap=np] [0.0125]
  _complement[takes=np_pp, gap=?g] -> _argument _place[gap=?g] [0.015]  # put it on the table
  _complement[takes=np_pp, gap=np] -> _object[gap=np] _place[gap=no] [0.005]
  _complement[takes=np_of, gap=?g] -> _argument PP[prep=of, gap=?g] [0.003]  # accused him of murder
  _complement[takes=np_purpose, gap=no] -> _object[gap=no] CP[kind=purpose] [0.002]  # bought flour to make bread
  _complement[takes=pp, gap=?g] -> _place[gap=?g] [0.008]  # relies on her
  _complement[takes=to, gap=?g] -> PP[prep=to, gap=?g] [0.003]  # belongs to her
  _complement[takes=of, gap=?g] -> PP[prep=of, gap=?g] [0.005]  # thought of her
  _complement[takes=ap, gap=no] -> _ap [0.035]  # seems happy
  _complement[takes=prt, gap=no] -> _particle [0.005]  # gave up
  _complement[takes=np_up, gap=no] -> Prt[kind=up] _full_np [0.015]  # picked up the book, but not *picked up it
  _complement[takes=np_up, gap=?g] -> _object[gap=?g] Prt[kind=up] [0.0145]  # picked it up
  _complement[takes=np_up, gap=no] -> NP[kind=reflexive] Prt[kind=up] [0.0005]
  _complement[takes=np_on, gap=no] -> Prt[kind=on] _full_np [0.004]  # put on the coat
  _complement[takes=np_on, gap=?g] -> _object[gap=?g] Prt[kind=on] [0.003]
  _complement[takes=np_over, gap=no] -> Prt[kind=over] _full_np [0.001]  # knocked over a glass
  _complement[takes=np_over, gap=?g] -> _object[gap=?g] Prt[kind=over] [0.001]
  _place[gap=?g] -> PP[prep=other, gap=?g] [0.85]
  _place[gap=no] -> Adv[kind=place] [0.15]

  _clause[takes=that, gap=?g] -> _that[gap=?g] [0.289]  # said (that) she left
  _clause[takes=that, gap=no] -> PP[prep=to, gap=no] CP[kind=that, gap=no] [0.005]  # said to me that she left
  _clause[takes=that, gap=no] -> _adjunct _that[gap=no] [0.002]  # said on Monday that she left
  _clause[takes=subjunctive, gap=no] -> CP[kind=subjunctive] [0.001]  # insisted that he leave
  _clause[takes=subjunctive, gap=no] -> S[kind=unreal] [0.001]  # wish I were rich
  _clause[takes=for, gap=no] -> CP[kind=for] [0.002]  # waited for her to leave
  _clause[takes=so, gap=no] -> Adv[kind=so] [0.003]  # thinks so; did so
  _clause[takes=np_that, gap=?g] -> _hearer _that[gap=?g] [0.04]  # told me (that) she left
  _clause[takes=np_that, gap=np] -> _object[gap=np] CP[kind=that, gap=no] [0.005]
  _clause[takes=question, gap=no] -> CP[kind=question] [0.069] | Adv[kind=wh] [0.001]  # wondered who left, or why
  _clause[takes=free, gap=no] -> CP[kind=free] [0.005]  # likes what she sees
  _clause[takes=np_question, gap=no] -> _hearer CP[kind=question] [0.015]  # asked me who left
  _clause[takes=inf, gap=?g] -> VP[form=to, gap=?g] [0.28]  # tried to leave
  _clause[takes=np_inf, gap=?g] -> _argument VP[form=to, gap=?g] [0.09]  # persuaded her to leave
  _clause[takes=np_inf, gap=np] -> _object[gap=np] VP[form=to, gap=no] [0.01]
  _clause[takes=there, gap=no] -> NP[kind=there] _to_be _np [0.002]  # expected there to be a riot
  _clause[takes=ing, gap=no] -> VP[form=ing, gap=no] [0.06]  # enjoys swimming
  _clause[takes=ing, gap=np] -> VP[form=ing, gap=np] [0.01]
  _clause[takes=ing, gap=no] -> NP[kind=possessed] [0.001]  # regrets his leaving
  _clause[takes=pass, gap=no] -> VP[form=pass, gap=no] [0.005]  # got caught
  _clause[takes=sc_base, gap=no] -> SC[kind=base, gap=no] [0.035]  # let her leave
  _clause[takes=sc_base, gap=np] -> SC[kind=base, gap=np] [0.005]
  _clause[takes=sc_ing, gap=no] -> SC[kind=ing, gap=no] [0.018]  # found her sleeping
  _clause[takes=sc_ing, gap=np] -> SC[kind=ing, gap=np] [0.002]
  _clause[takes=sc_ap, gap=?g] -> SC[kind=ap, gap=?g] [0.025]  # made her happy
  _clause[takes=sc_np, gap=?g] -> SC[kind=np, gap=?g] [0.01]  # considers him a fool
  _clause[takes=sc_pass, gap=no] -> SC[kind=pass] [0.005]  # had it fixed
  _that[gap=?g] -> CP[kind=that, gap=?g] [0.54] | S[kind=plain, gap=?g] [0.39]
  _that[gap=no] -> CP[kind=short] [0.01] | S[gap=vp] [0.01]  # I think (that) she did
  _that[gap=np] -> S[kind=subjectless] [0.05]  # only without "that": *who do you think that left

  # What is left after a passive verb, whose object has become the subject
  _passive[takes=np_np, gap=?g] -> _object[gap=?g] [0.14]  # was given a book
  _passive[takes=np_up, gap=no] -> Prt[kind=up] [0.08]
  _passive[takes=np_on, gap=no] -> Prt[kind=on] [0.01]
  _passive[takes=np_over, gap=no] -> Prt[kind=over] [0.01]
  _passive[takes=np_to, gap=?g] -> PP[prep=to, gap=?g] [0.08]
  _passive[takes=np_pp, gap=?g] -> _place[gap=?g] [0.1]
  _passive[takes=np_of, gap=?g] -> PP[prep=of, gap=?g] [0.06]
  _passive[takes=np_purpose, gap=no] -> CP[kind=purpose] [0.02]
  _passive[takes=np_that, gap=?g] -> _that[gap=?g] [0.08]
  _passive[takes=np_question, gap=no] -> CP[kind=question] [0.02]
  _passive[takes=np_inf, gap=?g] -> VP[form=to, gap=?g] [0.24]
  _passive[takes=sc_ing, gap=?g] -> VP[form=ing, gap=?g] [0.04]
  _passive[takes=sc_ap, gap=no] -> _ap [0.06]
  _passive[takes=sc_np, gap=?g] -> SC[kind=subjectless, gap=?g] [0.06]

  # "Be" as a main verb
  VP[form=fin, num=?n, per=?p, gap=?g, host=yes] -> _be[num=?n, per=?p] _predicate[gap=?g] [0.09]
  VP[form=base, gap=?g, host=yes, -do] -> _copula[form=infinitive] _predicate[gap=?g] [0.025]
  VP[form=en, gap=?g, host=yes] -> _copula[form=en] _predicate[gap=?g] [0.015]
  VP[form=en, gap=?g, host=yes] -> _copula[form=en] PP[prep=to, gap=?g] [0.001]  # has been to Rome
  VP[form=ing, gap=?g, host=yes] -> _copula[form=ing] _predicate[gap=?g] [0.002]
  VP[form=unreal, gap=no, host=yes] -> _were _predicate[gap=no] [0.001]
  _copula[form=?f, num=?n, per=?p] -> V[takes=predicate, form=?f, num=?n, per=?p] [1]
  _were -> _copula[form=unreal] [0.9] | _copula[form=unreal] Neg [0.1]
  _be[num=?n, per=?p] -> _copula[form=fin, num=?n, per=?p] [0.9]
  _be[num=?n, per=?p] -> _copula[form=fin, num=?n, per=?p] Neg [0.1]
  _predicate[gap=?g] -> _bare_predicate[gap=?g] [0.93]
  _predicate[gap=?g] -> Adv[kind=mid] _bare_predicate[gap=?g] [0.04]  # is always late
  _predicate[gap=?g] -> _free_adverb _bare_predicate[gap=?g] [0.015]
  _predicate[gap=?g] -> Adv[kind=sentence] _bare_predicate[gap=?g] [0.015]
  _bare_predicate[gap=?g] -> _object[gap=?g] [0.33] | _place[gap=?g] [0.17]
  _bare_predicate[gap=np] -> AP[kind=gapped] [0.01]  # what is she [afraid of _]
  _bare_predicate[gap=no] -> _ap [0.461] | _time_adverb [0.005]
  _bare_predicate[gap=no] -> CP[kind=that, gap=no] [0.01] | VP[form=to, gap=no] [0.005]
  _bare_predicate[gap=no] -> CP[kind=question] [0.003] | NP[kind=number] [0.002]
  _bare_predicate[gap=no] -> NP[kind=owned] [0.002] | NP[kind=role] [0.001]  # is John's; is president
  _bare_predicate[gap=no] -> NP[kind=common] Conj[kind=plain] AP[kind=heavy] [0.001]  # is a doctor and proud of it

  # After an empty "there" or "it". With "there", the verb agrees with what follows it.
  VP[form=there, gap=no, host=yes] -> _be[num=?n, per=3] _np[num=?n] [0.02]
  VP[form=there, gap=no, host=yes] -> _aux[kind=modal] _copula[form=infinitive] _np [0.003]
  VP[form=there, gap=no, host=yes] -> _aux[kind=perfect, form=fin, num=?n, per=3] _copula[form=en] _np[num=?n] [0.002]
  VP[form=there, gap=no, host=yes] -> _V[takes=inf, form=fin, num=?n, per=3] _to_be _np[num=?n] [0.001]
  _to_be -> Inf _copula[form=infinitive] [1]
  VP[form=it, gap=no, host=no] -> V[form=it] _clause[takes=that, gap=no] [0.001]

  # Auxiliaries, each of which fixes the form of the next verb
  VP[form=?f, num=?n, per=?p, gap=?g, host=no, do=?d] -> \
    _aux[kind=?k, form=?f, num=?n, per=?p, do=?d] _after[kind=?k, gap=?g] [0.09]
  VP[form=to, gap=?g, host=no] -> Inf VP[form=base, gap=?g] [0.07] | Neg Inf VP[form=base, gap=?g] [0.002]
  _aux[kind=?k, form=?f, num=?n, per=?p, do=?d, alone=?a] -> \
    Aux[kind=?k, form=?f, num=?n, per=?p, do=?d, alone=?a] [0.8]
  _aux[kind=?k, form=fin, num=?n, per=?p] -> Aux[kind=?k, form=fin, num=?n, per=?p] Neg [0.2]
  _after[kind=modal, gap=?g] -> VP[form=base, gap=?g] [0.3]
  _after[kind=do, gap=?g] -> VP[form=base, gap=?g, +do] [0.15]
  _after[kind=perfect, gap=?g] -> VP[form=en, gap=?g] [0.11]
  _after[kind=be, gap=?g] -> VP[form=ing, gap=?g] [0.22] | VP[form=pass, gap=?g] [0.22]

  # Adjuncts
  VP[form=?f, num=?n, per=?p, gender=?s, gap=?g, host=yes, do=?d] -> \
    _host[form=?f, num=?n, per=?p, gender=?s, gap=?g, do=?d] _adjunct [0.15]
  VP[form=?f, num=?n, per=?p, gap=np, host=yes, do=?d] -> \
    _host[form=?f, num=?n, per=?p, gap=no, do=?d] PP[prep=other, gap=np] [0.005]
  VP[form=?f, num=?n, per=?p, gap=pp, host=no, do=?d] -> \
    _asked_about[form=?f, num=?n, per=?p, do=?d] PP[prep=other, gap=pp] [0.01]
  VP[form=?f, num=?n, per=?p, gap=?g, host=no, do=?d] -> _preverbal VP[form=?f, num=?n, per=?p, gap=?g, do=?d] [0.015]
  _host[form=?f, num=?n, per=?p, gender=?s, gap=?g, do=?d] -> \
    VP[form=?f, num=?n, per=?p, gender=?s, gap=?g, host=yes, do=?d] [0.63]
  _host[form=?f, num=?n, per=?p, gap=?g] -> VP[form=?f, num=?n, per=?p, gap=?g, host=far] [0.05]
  _host[form=?f, num=?n, per=?p, gap=no] -> _lone[form=?f, num=?n, per=?p] [0.32]
  # "When" and "why" tend the other way, to the main clause: why do you [want to leave] _
  _asked_about[form=?f, num=?n, per=?p] -> \
    VP[form=?f, num=?n, per=?p, gap=no, host=far] [0.75] | _lone[form=?f, num=?n, per=?p] [0.05]
  _asked_about[form=?f, num=?n, per=?p, do=?d] -> VP[form=?f, num=?n, per=?p, gap=no, host=yes, do=?d] [0.2]
  _adjunct -> PP[prep=other, gap=no] [0.631] | PP[prep=wh] [0.001] | AdvP[kind=noun] [0.045]
  _adjunct -> CP[kind=adverbial] [0.068] | CP[kind=clipped] [0.002]
  _adjunct -> Comma CP[kind=adverbial] [0.01] | Comma VP[form=ing, gap=no] [0.003]
  _adjunct -> _manner_adverb [0.07] | _time_adverb [0.06] | Adv[kind=place] [0.05]
  _adjunct -> _end_adverb [0.04] | _free_adverb [0.015] | AdvP[kind=compared] [0.005]
  _preverbal -> Adv[kind=mid] [0.45] | _manner_adverb [0.25] | _free_adverb [0.15]
  _preverbal -> Adv[kind=sentence] [0.15]

  # Coordination. A gap must be in both halves or in neither.
  VP[form=?f, num=?n, per=?p, gap=no, host=yes] -> \
    _first_vps[form=?f, num=?n, per=?p] _and VP[form=?f, num=?n, per=?p, gap=no] [0.015]
  VP[form=?f, num=?n, per=?p, gap=np, host=yes] -> \
    VP[form=?f, num=?n, per=?p, gap=np] _and VP[form=?f, gap=np] [0.001]
  _first_vps[form=?f, num=?n, per=?p] -> VP[form=?f, num=?n, per=?p, gap=no] [0.93]
  _first_vps[form=?f, num=?n, per=?p] -> VP[form=?f, num=?n, per=?p, gap=no] Comma VP[form=?f, gap=no] [0.07]

  # The uses of a verb's forms. One word such as "walk" is listed once and serves three.
  _V[takes=?t, form=fin, num=sg, per=3] -> V[takes=?t, form=s] [1]
  _V[takes=?t, form=fin, num=pl] -> V[takes=?t, form=plain] [1]
  _V[takes=?t, form=fin, num=sg, per=1] -> V[takes=?t, form=plain] [1]
  _V[takes=?t, form=fin] -> V[takes=?t, form=ed] [0.55] | V[takes=?t, form=past] [0.45]
  _V[takes=?t, form=base] -> V[takes=?t, form=plain] [0.97] | V[takes=?t, form=bare] [0.03]
  _V[takes=?t, form=en] -> V[takes=?t, form=ed] [0.7] | V[takes=?t, form=en] [0.3]
  _V[takes=?t, form=ing] -> V[takes=?t, form=ing] [1]

  # ==== Noun phrases ====
  # num    sg or pl. "You" counts as plural, as it agrees like one.
  # per    1 for "I", else 3. Plurals agree alike in every person.
  # mass   + for what can stand without a determiner: mass nouns and plurals
  # vowel  + where the first word starts with a vowel sound, and so follows "an"

  _np[num=?n, per=?p, case=?c, gender=?s] -> NP[kind=pronoun, num=?n, per=?p, case=?c, gender=?s] [0.32]
  _np[num=?n, per=3, case=?c] -> NP[kind=joined, num=?n, case=?c] [0.028]
  _np[num=?n, per=3] -> NP[kind=common, num=?n] [0.505]
  _np[num=?n, per=3, gender=?s] -> NP[kind=name, num=?n, gender=?s] [0.12]
  _np[num=?n, per=3] -> NP[kind=heavy, num=?n] [0.025] | NP[kind=described, num=?n] [0.002]
  _full_np -> NP[kind=common] [0.8] | NP[kind=name] [0.1] | NP[kind=heavy] [0.07] | NP[kind=joined, case=acc] [0.03]
  _object[gap=no] -> _np[case=acc] [0.999] | NP[kind=wh, case=acc] [0.001]  # who bought [what]
  _object[gap=np] -> NP[kind=gap] [0.99] | NP[kind=gap_inside] [0.01]
  _argument -> _np[case=acc] [0.99] | NP[kind=reflexive] [0.01]  # any object; a reflexive is not checked here

  # An indirect object is never "this" or "that": *she told that he left. Before a gap, it has no clause in it.
  _hearer -> NP[kind=personal] [0.35] | _full_np [0.64] | NP[kind=reflexive] [0.01]
  _light_np -> NP[kind=personal] [0.5] | NP[kind=name] [0.2] | NP[kind=common] [0.3]
  NP[kind=personal] -> Pro[kind=object] [0.8] | Pro[kind=hearer] [0.2]

  NP[kind=pronoun, num=?n, per=?p, case=?c, gender=?s] -> _pronoun[num=?n, per=?p, case=?c, gender=?s] [1]
  _pronoun[num=?n, per=?p, case=nom, gender=?s] -> Pro[kind=subject, num=?n, per=?p, gender=?s] [0.22]
  _pronoun[case=acc] -> Pro[kind=object] [0.59]
  _pronoun[num=?n, per=?p] -> Pro[kind=either, num=?n, per=?p] [0.18]
  _pronoun[per=3] -> Pro[kind=possessive] [0.01]
  NP[kind=reflexive, num=?n, per=?p, gender=?s] -> Pro[kind=reflexive, num=?n, per=?p, gender=?s] [1]
  NP[kind=name, num=sg, gender=?s] -> _name[gender=?s] [1]
  _name -> Name[kind=plain] [0.18] | Name[kind=place] [0.2] | Title Name[kind=last] [0.04]
  _name -> Det[kind=the] Name[kind=the] [0.01] | Det[kind=the] Name[kind=the] Name[kind=the] [0.005]  # the Nile
  _name -> N[kind=label] Num [0.005] | Name[kind=month] [0.018] | Name[kind=month] Num [0.002]  # page 5; May 5
  _name -> Det[kind=the] N[kind=word] Nonword [0.0001]  # the word "goed"
  _name[gender=masc] -> Name[kind=male] [0.255] | Name[kind=male] Name[kind=last] [0.01]
  _name[gender=fem] -> Name[kind=female] [0.255] | Name[kind=female] Name[kind=last] [0.01]
  _name -> Name[kind=plain] Name[kind=last] [0.0099]
  NP[kind=number, num=?n] -> Num[num=?n] [0.7] | Num[num=?n] Adv[kind=clock] [0.1] | Pro[kind=part, num=?n] [0.2]
  NP[kind=only, num=?n, case=?c] -> Adv[kind=only] _np[num=?n, case=?c] [1]  # only John
  NP[kind=located, num=?n] -> NP[kind=common, num=?n] _when_or_where [1]  # [the party last night] was fun
  _when_or_where -> Adv[kind=place] [0.4] | Adv[kind=time] [0.3] | AdvP[kind=noun] [0.3]
  NP[kind=owned] -> _possessor Poss [1]  # it is [John's]
  NP[kind=role] -> N[kind=role] [1]  # elected her [president]
  NP[kind=bare, prep=?p] -> N[kind=bare, prep=?p] [1]  # by [bus]; at [home]
  NP[kind=there] -> Pro[kind=there] [1]
  NP[kind=it] -> Pro[kind=it] [1]
  NP[kind=gap] -> ε [1]
  NP[kind=gap_inside] -> NP[kind=common] PP[prep=of, gap=np] [1]  # who did you see [a picture of _]
  NP[kind=gerund] -> _ing [1]
  NP[kind=possessed] -> Det[kind=possessive] VP[form=ing, gap=no] [1]  # his leaving
  _ing -> VP[form=ing, gap=no] [0.97] | Neg VP[form=ing, gap=no] [0.02] | Aux[kind=having] VP[form=en, gap=no] [0.01]
  NP[kind=time] -> Det[kind=time] N[kind=time] [1]  # last night
  NP[kind=measure] -> Num[num=?n] N[kind=unit, num=?n] [0.7]
  NP[kind=measure] -> Det[kind=measure, num=?n, vowel=?v] N[kind=unit, num=?n, vowel=?v] [0.3]
  NP[kind=exclaimed] -> Det[kind=exclaimed, vowel=?v] _after_a[num=sg, -mass, vowel=?v] [1]

  NP[kind=common, num=?n] -> _det[num=?n, mass=?m] _nominal[num=?n, mass=?m] [0.4648]  # the dog
  NP[kind=common, num=?n] -> _a[num=?n, mass=?m, vowel=?v] _after_a[num=?n, mass=?m, vowel=?v] [0.183]  # an owl
  NP[kind=common, num=?n] -> _noun[num=?n, +mass] [0.13]  # dogs; water
  NP[kind=common, num=?n] -> _modified[num=?n, +mass] [0.045] | _compound[num=?n, +mass] [0.012]  # old men; fruit flies
  NP[kind=common, num=?n] -> Num[num=?n] _nominal[num=?n] [0.02] | Num[num=?n] PP[prep=of, gap=no] [0.003]  # two dogs
  NP[kind=common, num=?n] -> _det[num=?n] Num[num=?n] _nominal[num=?n] [0.004]  # the two dogs
  NP[kind=common, num=?n] -> Pro[kind=indefinite, num=?n] [0.02]  # someone
  NP[kind=common, num=?n] -> Pro[kind=indefinite, num=?n] _adj [0.0002]  # something good
  NP[kind=common, num=?n] -> Pro[kind=indefinite, num=?n] Adv[kind=else] [0.001]
  NP[kind=common, num=?n] -> Pro[kind=part, num=?n] PP[prep=of, gap=no] [0.006]  # some of the books
  NP[kind=common, num=?n] -> Det[kind=the] Adj[kind=nounless, num=?n] [0.0005]  # the poor
  NP[kind=common, num=?n] -> Det[kind=the] Adj[kind=est] [0.0008] | Det[kind=the] Deg[kind=most] _adj [0.0002]
  NP[kind=common, num=?n] -> Det[kind=more] _nominal[num=?n, +mass] PP[prep=than, gap=np] [0.001]  # more tea than I
  NP[kind=common, num=?n] -> Det[kind=as] _nominal[num=?n, +mass] PP[prep=as, gap=np] [0.0003]  # as much tea as I

  # Some nouns take a clause: the fact that he lied, her decision to leave, no idea who left
  NP[kind=common, num=?n] -> _before_noun[num=?n] N[kind=fact, num=?n] CP[kind=that, gap=no] [0.001]
  NP[kind=common, num=?n] -> _before_noun[num=?n] N[kind=plan, num=?n] VP[form=to, gap=no] [0.001]
  NP[kind=common, num=?n] -> _before_noun[num=?n] N[kind=question, num=?n] CP[kind=question] [0.0005]
  NP[kind=common, num=?n] -> _det[num=?n] N[kind=setting, num=?n] _setting [0.002]  # the day (when) she left
  _setting -> CP[kind=setting] [0.5] | S[kind=plain, gap=pp] [0.5]
  # So do some adjectives, across the noun: a bigger car than mine, the last man to leave
  NP[kind=common, num=?n] -> _any_det[num=?n] _comparative _noun[num=?n] PP[prep=than, gap=np] [0.0004]
  NP[kind=common, num=?n] -> Det[kind=the] Adj[kind=rank] _noun[num=?n] VP[form=to, gap=no] [0.0003]

  # What may follow a noun phrase: prepositional phrases, and then a clause. Names and personal pronouns take neither.
  NP[kind=common, num=?n] -> _modifiable[num=?n] PP[prep=of, gap=no] [0.055]
  NP[kind=common, num=?n] -> _modifiable[num=?n] PP[prep=other, gap=no] [0.045]
  NP[kind=common, num=?n] -> _modifiable[num=?n] PP[prep=to, gap=no] [0.003]
  NP[kind=heavy, num=?n] -> _modifiable[num=?n] CP[kind=relative, num=?n] [0.63]
  NP[kind=heavy, num=?n] -> _modifiable[num=?n] S[kind=plain, gap=np] [0.15]  # the book I bought
  NP[kind=heavy, num=?n] -> _modifiable[num=?n] CP[kind=infinitive] [0.05]  # a book to read
  NP[kind=heavy, num=?n] -> _modifiable[num=?n] VP[form=ing, gap=no] [0.07]  # the girl sitting there
  NP[kind=heavy, num=?n] -> _modifiable[num=?n] VP[form=pass, gap=no] [0.07]  # the letter written by John
  NP[kind=heavy, num=?n] -> _modifiable[num=?n] AP[kind=heavy] [0.01]  # a man proud of his son
  NP[kind=heavy, num=?n] -> NP[kind=heavy, num=?n] CP[kind=relative, num=?n] [0.01]
  NP[kind=heavy, num=?n] -> Pro[kind=ever, num=?n] VP[form=fin, num=?n, per=3, gap=no] [0.005]  # whoever wins
  NP[kind=heavy, num=?n] -> Pro[kind=ever, num=?n] S[kind=plain, gap=np] [0.005]
  _modifiable[num=?n] -> NP[kind=common, num=?n] [0.97] | NP[kind=joined, num=?n, case=acc] [0.03]

  # Between commas, a relative clause or a second noun phrase may follow a name too
  NP[kind=described, num=?n] -> _described[num=?n] [0.45] | _described[num=?n] Comma [0.45]
  NP[kind=described, num=?n] -> NP[kind=common, num=?n] Comma NP[kind=name] Comma [0.1]
  _described[num=?n] -> _referent[num=?n] Comma CP[kind=relative, num=?n] [0.7]
  _described[num=?n] -> NP[kind=name, num=?n] Comma NP[kind=common] [0.3]  # Tom, my friend,
  _referent[num=?n] -> NP[kind=common, num=?n] [0.5] | NP[kind=name, num=?n] [0.5]

  # Coordination: "and" makes a plural, and "or" agrees with its last part
  NP[kind=joined, num=pl, case=?c] -> _first_conjuncts[case=?c] Conj[kind=and] _np[case=?c] [1]
  NP[kind=joined, num=?n, case=?c] -> _first_conjuncts[case=?c] Conj[kind=or] _np[num=?n, case=?c] [1]
  _first_conjuncts[case=?c] -> _np[case=?c] [0.88] | Conj[kind=both] _np[case=?c] [0.04]
  _first_conjuncts[case=?c] -> _list[case=?c] [0.04] | _list[case=?c] Comma [0.04]
  _list[case=?c] -> _np[case=?c] Comma _np[case=?c] [0.8] | _list[case=?c] Comma _np[case=?c] [0.2]

  # Question words and relative words
  NP[kind=wh, num=sg, case=?c] -> Pro[kind=wh, case=?c] [0.98] | Pro[kind=wh, case=?c] Adv[kind=else] [0.02]
  NP[kind=wh, num=?n] -> Pro[kind=which, num=?n] PP[prep=of, gap=no] [0.1]
  NP[kind=wh, num=?n] -> Det[kind=wh, num=?n] _nominal[num=?n] [0.85]
  NP[kind=wh, num=?n] -> Det[kind=wh, num=?n] _nominal[num=?n] _postmodifier [0.05]  # which picture of Kim
  _postmodifier -> PP[prep=of, gap=no] [0.5] | PP[prep=other, gap=no] [0.4] | PP[prep=to, gap=no] [0.1]
  NP[kind=what] -> Pro[kind=what] [1]
  NP[kind=relative, case=?c] -> Pro[kind=relative, case=?c] [1]
  NP[kind=whose, num=?n] -> Det[kind=whose] _nominal[num=?n] [1]

  # Determiners
  _det -> Det[kind=the] [0.59] | Det[kind=possessive] [0.213] | Det[kind=some] [0.038]
  _det[num=sg, -mass] -> Det[kind=every] [0.032]
  _det[num=sg, +mass] -> Det[kind=much] [0.006]
  _det[num=sg] -> Det[kind=this] [0.05]
  _det[num=pl] -> Det[kind=these] [0.038]
  _det[+mass] -> Det[kind=most] [0.019] | Det[kind=more] [0.006]
  _det[+mass] -> Det[kind=all] Det[kind=the] [0.005] | Det[kind=all] Det[kind=possessive] [0.003]
  _a[num=sg, -mass, -vowel] -> Det[kind=a] [0.8]
  _a[num=sg, -mass, +vowel] -> Det[kind=an] [0.2]
  _any_det[num=?n] -> _det[num=?n] [0.8] | _a[num=?n] [0.2]
  _before_noun[num=?n] -> _any_det[num=?n] [0.85] | _any_det[num=?n] _modifier [0.1]
  _before_noun[num=?n] -> _any_det[num=?n] _first_noun [0.05]
  Det[kind=possessive] -> _possessor Poss [0.15]  # John's
  _possessor -> NP[kind=common] [0.5] | NP[kind=name] [0.49] | NP[kind=joined] [0.01]
  Num[num=pl] -> Num N[kind=hundred] [0.01]  # two hundred
  Num[num=pl] -> Deg[kind=about] Num[num=pl] [0.01]  # about ten

  # Nom is a noun with its adjectives, a compound, or two of these joined: all of a noun phrase but the determiner
  _nominal[num=?n, mass=?m] -> _noun[num=?n, mass=?m] [0.7596] | Nom[kind=modified, num=?n, mass=?m] [0.168]
  _nominal[num=?n, mass=?m] -> Nom[kind=compound, num=?n, mass=?m] [0.0624] | Nom[kind=joined, num=?n, mass=?m] [0.005]
  _nominal[num=?n, mass=?m] -> N[kind=simple, num=?n, mass=?m] [0.005]  # the red one
  Nom[kind=modified, num=?n, mass=?m] -> _modified[num=?n, mass=?m] [1]
  Nom[kind=compound, num=?n, mass=?m] -> _compound[num=?n, mass=?m] [1]
  Nom[kind=joined, num=pl, mass=?m] -> _nominal[mass=?m] Conj[kind=and] _nominal[mass=?m] [1]
  Nom[kind=joined, num=?n, mass=?m] -> _nominal[mass=?m] Conj[kind=or] _nominal[num=?n, mass=?m] [1]
  _modified[num=?n, mass=?m] -> _modifier _nominal[num=?n, mass=?m] [0.993]
  _modified[num=?n, mass=?m] -> _modifier Comma Nom[kind=modified, num=?n, mass=?m] [0.007]  # the big, red ball
  _compound[num=?n, mass=?m] -> _first_noun _noun[num=?n, mass=?m] [0.98]
  _compound[num=?n, mass=?m] -> _first_noun Nom[kind=compound, num=?n, mass=?m] [0.02]
  _first_noun -> Name[kind=place] [0.02]  # a Boston accent
  _first_noun[vowel=?v] -> _noun[num=sg, vowel=?v] [0.88]
  _first_noun -> Nom[kind=compound, num=sg] [0.035] | Nom[kind=modified, num=sg] [0.065]

  # After "a" or "an" come the same shapes, in the singular, and the sound of the first word counts
  _after_a[num=?n, mass=?m, vowel=?v] -> _noun[num=?n, mass=?m, vowel=?v] [0.753]
  _after_a[vowel=?v] -> Nom[kind=after_a, vowel=?v] [0.245]
  _after_a[vowel=?v] -> N[kind=simple, num=sg, vowel=?v] [0.002]
  Nom[kind=after_a, vowel=?v] -> _modifier[vowel=?v] _nominal[num=sg, -mass] [0.71]
  Nom[kind=after_a, vowel=?v] -> _modifier[vowel=?v] Comma Nom[kind=modified, num=sg, -mass] [0.01]
  Nom[kind=after_a, vowel=?v] -> _first_noun[vowel=?v] _noun[num=sg, -mass] [0.25]
  Nom[kind=after_a, vowel=?v] -> _first_noun[vowel=?v] Nom[kind=compound, num=sg, -mass] [0.02]
  Nom[kind=after_a, vowel=?v] -> _after_a[num=sg, -mass, vowel=?v] Conj[kind=or] _nominal[num=sg, -mass] [0.01]

  _noun[num=sg, -mass, -vowel] -> N[kind=count, num=sg, -vowel] [0.45]
  _noun[num=sg, -mass, +vowel] -> N[kind=count, num=sg, +vowel] [0.05]
  _noun[num=sg, +mass] -> N[kind=mass] [0.06]
  _noun[num=sg, -vowel] -> N[kind=either, -vowel] [0.102]
  _noun[num=sg, +vowel] -> N[kind=either, +vowel] [0.01]
  _noun[num=sg] -> N[kind=unknown] [0.008]
  _noun[num=pl, +mass] -> N[kind=count, num=pl] [0.315]
  _noun -> N[kind=invariant] [0.005]

  # ==== Prepositional phrases ====
  # "Of" and "to" belong to a verb or noun that takes them; the other prepositions attach freely.

  PP[prep=of, gap=?g] -> P[prep=of] _prepositional_object[gap=?g] [1]
  PP[prep=to, gap=?g] -> P[prep=to] _prepositional_object[gap=?g] [0.99]
  PP[prep=to, gap=?g] -> PP[prep=to, gap=?g] Conj[kind=plain] PP[prep=to, gap=?g] [0.01]
  PP[prep=other, gap=?g] -> P[prep=other] _prepositional_object[gap=?g] [0.987] | _idiom[gap=?g] [0.003]
  PP[prep=other, gap=?g] -> PP[prep=other, gap=?g] Conj[kind=plain] PP[prep=other, gap=?g] [0.01]
  PP[prep=other, gap=pp] -> ε [0.97] | P[prep=from] NP[kind=gap] [0.03]  # where is she [from _]
  PP[prep=wh] -> _preposition NP[kind=wh, case=acc] [1]  # to whom
  PP[prep=relative] -> _preposition NP[kind=relative, case=acc] [1]  # in which
  PP[prep=than, gap=?g] -> P[prep=than] _compared[gap=?g] [1]
  PP[prep=as, gap=?g] -> P[prep=as] _compared[gap=?g] [1]
  _prepositional_object[gap=no] -> _argument [0.96]
  _prepositional_object[gap=np] -> _object[gap=np] [1]
  _prepositional_object[gap=no] -> NP[kind=gerund] [0.024] | NP[kind=possessed] [0.001] | NP[kind=number] [0.01]
  _prepositional_object[gap=no] -> CP[kind=free] [0.005]
  _preposition -> P[prep=other] [0.7] | P[prep=to] [0.2] | P[prep=of] [0.1]
  _idiom[gap=no] -> P[prep=by] NP[kind=bare, prep=by] [0.3] | P[prep=at] NP[kind=bare, prep=at] [0.55]
  _idiom[gap=no] -> Deg[kind=right] PP[prep=other, gap=no] [0.15]  # right behind you

  # A comparative clause lacks what is compared. After an adjective, the gap is vp: taller than [she is _].
  # After a noun it is np, and after an adverb pp: more books than [I read _]; runs faster than [he walks _].
  _compared -> _np [0.72] | S[gap=vp] [0.18] | S[kind=reporting] [0.03] | Adv[kind=time] [0.01]
  _compared[gap=np] -> S[kind=plain, gap=np] [0.03]
  _compared[gap=pp] -> S[kind=plain, gap=pp] [0.03]

  # ==== Adjective phrases ====

  _adj[-vowel] -> Adj[kind=plain, -vowel] [0.81]
  _adj[+vowel] -> Adj[kind=plain, +vowel] [0.165]
  _adj -> Adj[kind=unknown] [0.025]
  _modifier[vowel=?v] -> _adj[vowel=?v] [0.765]
  _modifier -> Adj[kind=attributive] [0.12] | Adj[kind=er] [0.025] | Adj[kind=est] [0.025]
  _modifier -> AP[kind=plain] [0.05] | AP[kind=compared] [0.015]  # before a noun
  _ap -> AP[kind=lone] [0.6] | AP[kind=plain] [0.18] | AP[kind=compared] [0.02] | AP[kind=heavy] [0.2]  # after a verb

  AP[kind=lone] -> _adj [0.9] | Adj[kind=predicative] [0.06] | Adj[kind=er] [0.035] | Adj[kind=est] [0.005]
  AP[kind=plain] -> Deg[kind=very] _adjective [0.85] | _adjective Conj[kind=plain] _adjective [0.14]
  AP[kind=plain] -> Conj[kind=both] _adjective Conj[kind=second] _adjective [0.005]
  AP[kind=plain] -> _adjective Comma _adjective _and _adjective [0.005]  # tall, dark and handsome
  AP[kind=compared] -> Deg[kind=more] _adj [0.45] | Deg[kind=most] _adj [0.45]
  AP[kind=compared] -> Deg[kind=much] Adj[kind=er] [0.1]
  AP[kind=wh] -> Deg[kind=how] _adj [1]
  AP[kind=urgent] -> Adj[kind=urgent] [1]
  AP[kind=gapped] -> Adj[kind=of] PP[prep=of, gap=np] [0.5] | Adj[kind=eager] VP[form=to, gap=np] [0.5]
  _adjective -> _adj [0.92] | AP[kind=plain] [0.08]

  # With a complement, an adjective cannot stand before a noun: *a proud of her son mother
  AP[kind=heavy] -> _complemented [0.56] | Deg[kind=very] _complemented [0.06]
  AP[kind=heavy] -> _comparative PP[prep=than, gap=vp] [0.2] | Deg[kind=much] _comparative PP[prep=than, gap=vp] [0.02]
  AP[kind=heavy] -> NP[kind=measure] Adj[kind=measure] [0.02]
  AP[kind=heavy] -> NP[kind=measure] Adj[kind=er] [0.005] | NP[kind=measure] Adj[kind=er] PP[prep=than, gap=vp] [0.005]
  AP[kind=heavy] -> Deg[kind=as] _adj PP[prep=as, gap=vp] [0.05]
  AP[kind=heavy] -> Deg[kind=too] _adj _to_infinitive [0.03]  # too tired to work
  AP[kind=heavy] -> _adj _enough [0.02]
  AP[kind=heavy] -> Deg[kind=so] _adj CP[kind=that, gap=no] [0.01]
  AP[kind=heavy] -> AP[kind=heavy] Conj[kind=plain] _ap [0.01] | _adjective Conj[kind=plain] AP[kind=heavy] [0.01]
  _comparative -> Adj[kind=er] [0.65] | Deg[kind=more] _adj [0.35]
  _complemented -> Adj[kind=of] PP[prep=of, gap=no] [0.17] | Adj[kind=to] PP[prep=to, gap=no] [0.1]
  _complemented -> Adj[kind=pp] PP[prep=other, gap=no] [0.23] | Adj[kind=that] _that[gap=no] [0.11]
  _complemented -> Adj[kind=question] CP[kind=question] [0.01]
  _complemented -> Adj[kind=eager] VP[form=to, gap=no] [0.28] | Adj[kind=easy] CP[kind=infinitive] [0.1]
  _to_infinitive -> VP[form=to, gap=no] [0.9] | CP[kind=infinitive] [0.1]
  _enough -> Deg[kind=enough] [0.5] | Deg[kind=enough] _to_infinitive [0.5]

  # ==== Adverb phrases ====

  _manner_adverb -> Adv[kind=manner] [0.92] | AdvP[kind=manner] [0.08]
  _end_adverb -> Adv[kind=end] [0.92] | AdvP[kind=end] [0.08]
  _free_adverb -> Adv[kind=free] [0.92] | AdvP[kind=free] [0.08]
  _time_adverb -> Adv[kind=time] [0.92] | AdvP[kind=time] [0.08]
  AdvP[kind=manner] -> Deg[kind=very] _manner_adverb [0.6] | Deg[kind=more] Adv[kind=manner] [0.15]
  AdvP[kind=manner] -> _manner_adverb Conj[kind=plain] _manner_adverb [0.25]
  AdvP[kind=end] -> Deg[kind=very] _end_adverb [1]
  AdvP[kind=free] -> Deg[kind=very] _free_adverb [1]
  AdvP[kind=compared] -> Adv[kind=er] PP[prep=than, gap=pp] [0.5]
  AdvP[kind=compared] -> Deg[kind=much] Adv[kind=er] PP[prep=than, gap=pp] [0.05]
  AdvP[kind=compared] -> Deg[kind=more] _gradable_adverb PP[prep=than, gap=pp] [0.15]
  AdvP[kind=compared] -> Deg[kind=so] _gradable_adverb CP[kind=that, gap=no] [0.05]  # so loudly that I woke
  AdvP[kind=compared] -> Deg[kind=too] _gradable_adverb _to_infinitive [0.02]
  AdvP[kind=compared] -> _gradable_adverb _enough [0.03]
  AdvP[kind=compared] -> Deg[kind=as] _gradable_adverb PP[prep=as, gap=pp] [0.2]
  AdvP[kind=noun] -> NP[kind=time] [0.88] | NP[kind=measure] [0.1]  # left [this morning]; waited [two hours]
  AdvP[kind=noun] -> Adv[kind=twice] NP[kind=measure] [0.01] | NP[kind=measure] NP[kind=measure] [0.01]  # twice a day
  AdvP[kind=time] -> NP[kind=measure] Adv[kind=ago] [1]
  AdvP[kind=wh] -> Deg[kind=how] _gradable_adverb [1]
  _gradable_adverb -> Adv[kind=manner] [0.4] | Adv[kind=end] [0.4] | Adv[kind=free] [0.2]

lexicon:
  # A list in [ ] shares its category's weight equally. In { }, common words and rare uses have weights of their own,
  # and the list under them shares what is left. An <unk> entry stands for words that are not here.

  # ==== Determiners and numbers ====
  Det[kind=the]: [the]
  Det[kind=possessive]: {my: 0.17, your: 0.11, his: 0.2, her: 0.17, its: 0.04, our: 0.06, their: 0.1}
  Det[kind=a, num=sg]: {a: 0.98, such a: 0.015, half a: 0.005}
  Det[kind=an, num=sg]: {an: 0.96, such an: 0.02, half an: 0.02}
  Det[kind=every, num=sg]: {every: 0.42, each: 0.25, another: 0.25, either: 0.03, neither: 0.03, not every: 0.02}
  Det[kind=this, num=sg]: {this: 0.6, that: 0.4}
  Det[kind=much, num=sg]: [much, little, a little, too much, so much]
  Det[kind=these, num=pl]: {these: 0.28, those: 0.22, many: 0.2, several: 0.08, both: 0.07, few: 0.05, a few: 0.07}
  Det[kind=these, num=pl]: [too many, so many, not many]
  Det[kind=most]: {all: 0.45, most: 0.25, enough: 0.15, such: 0.13, not all: 0.02}
  Det[kind=some]: {some: 0.5, no: 0.3, any: 0.2}
  Det[kind=more]: {more: 0.7, less: 0.2, fewer: 0.1}
  Det[kind=all]: {all: 0.8, both: 0.1, half: 0.1}
  Det[kind=time]: [last, next, this, that, every, each, all, one]
  Det[kind=wh]: {which: 0.5, what: 0.35, whose: 0.15}
  Det[kind=wh, num=pl]: ["how many"]
  Det[kind=wh, num=sg]: ["how much"]
  Det[kind=measure, num=sg, -vowel]: [a]
  Det[kind=measure, num=sg, +vowel]: [an]
  Det[kind=measure, num=pl]: [a few, many, several]
  Det[kind=exclaimed, -vowel]: ["what a"]
  Det[kind=exclaimed, +vowel]: ["what an"]
  Det[kind=as]: [as many, as much]
  Det[kind=whose]: [whose]
  Poss: {"'s": 0.9, "'": 0.1}
  Num[num=sg]: {one: 0.95, "1": 0.05}
  Num[num=pl]: {two: 0.3, three: 0.18, four: 0.08, five: 0.07, <unk-digit>: 0.15}
  Num[num=pl]: [six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen, fifteen, sixteen, seventeen, eighteen,
    nineteen, twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety, a hundred, a thousand, a million, a dozen]

  # ==== Pronouns ====
  Pro[kind=subject, num=sg, per=1, case=nom]: [I]
  Pro[kind=subject, num=sg, per=3, case=nom, gender=masc]: [he]
  Pro[kind=subject, num=sg, per=3, case=nom, gender=fem]: [she]
  Pro[kind=subject, num=pl, case=nom]: [we, they]
  Pro[kind=object, case=acc]: [me, him, her, us, them]
  Pro[kind=reflexive, num=sg, per=1]: [myself]
  Pro[kind=reflexive, num=sg, per=3, gender=masc]: [himself]
  Pro[kind=reflexive, num=sg, per=3, gender=fem]: [herself]
  Pro[kind=reflexive, num=sg, per=3]: [itself]
  Pro[kind=reflexive, num=pl]: [ourselves, yourself, yourselves, themselves, each other, one another]
  Pro[kind=either, num=sg, per=3]: {it: 0.7, this: 0.15, that: 0.15}
  Pro[kind=either, num=pl]: {you: 0.9, these: 0.05, those: 0.05}
  Pro[kind=possessive]: [mine, yours, his, hers, ours, theirs]
  Pro[kind=hearer]: [you, it]
  Pro[kind=indefinite, num=sg]: [someone, somebody, something, anyone, anybody, anything, everyone, everybody,
    everything, no one, nobody, nothing, not everyone]
  Pro[kind=part]: [all, some, most, none, any, half, more, a lot, lots, plenty]
  Pro[kind=part, num=sg]: [each, either, neither, much]
  Pro[kind=part, num=pl]: [both, many, several, few, a few]
  Pro[kind=wh]: {who: 0.4, what: 0.55, which: 0.02, how much: 0.02, how many: 0.01}
  Pro[kind=which]: [which, how many, how much]
  Pro[kind=what]: [what]
  Pro[kind=ever, num=sg]: [whoever, whatever]
  Pro[kind=wh, case=acc]: [whom]
  Pro[kind=relative]: {who: 0.55, which: 0.45}
  Pro[kind=relative, case=acc]: [whom]
  Pro[kind=there]: [there]
  Pro[kind=it]: [it]

  # ==== Auxiliaries and "be". A form marked -alone cannot end a clause: *taller than she's ====
  Aux[kind=modal, form=fin]: {will: 0.22, can: 0.2, would: 0.14, could: 0.11, should: 0.07, may: 0.05, might: 0.05,
    must: 0.05, shall: 0.01, "can't": 0.05, cannot: 0.015, "won't": 0.03}
  Aux[kind=modal, form=fin]: [had better, would rather]
  Aux[kind=do, form=fin, num=sg, per=3]: [does]
  Aux[kind=do, form=fin, num=pl]: [do]
  Aux[kind=do, form=fin, num=sg, per=1]: [do]
  Aux[kind=do, form=fin]: [did]
  Aux[kind=perfect, form=fin, num=sg, per=3]: [has]
  Aux[kind=perfect, form=fin, num=pl]: [have]
  Aux[kind=perfect, form=fin, num=sg, per=1]: [have]
  Aux[kind=perfect, form=fin]: [had]
  Aux[kind=perfect, form=base, -do]: [have]
  Aux[kind=be, form=fin, num=sg, per=3]: [is, was]
  Aux[kind=be, form=fin, num=pl]: [are, were]
  Aux[kind=be, form=fin, num=sg, per=1]: [am, was]
  Aux[kind=be, form=base, -do]: [be]
  Aux[kind=be, form=en]: [been]
  Aux[kind=be, form=ing]: [being]
  Aux[kind=be, form=unreal]: [were]
  Aux[kind=had, form=inverted]: [had]
  Aux[kind=having, form=participle]: [having]
  Aux[kind=modal, form=fin, -alone]: ["'ll", "'d"]
  Aux[kind=perfect, form=fin, num=sg, per=3, -alone]: ["'s"]
  Aux[kind=perfect, form=fin, num=pl, -alone]: ["'ve"]
  Aux[kind=perfect, form=fin, num=sg, per=1, -alone]: ["'ve"]
  Aux[kind=perfect, form=fin, -alone]: ["'d"]
  Aux[kind=be, form=fin, num=sg, per=3, -alone]: ["'s"]
  Aux[kind=be, form=fin, num=pl, -alone]: ["'re"]
  Aux[kind=be, form=fin, num=sg, per=1, -alone]: ["'m"]
  Aux[kind=lets, form=order]: ["let's", "let's not"]
  V[takes=predicate, form=fin, num=sg, per=3]: {is: 0.55, was: 0.35, "'s": 0.1}
  V[takes=predicate, form=fin, num=pl]: {are: 0.6, were: 0.3, "'re": 0.1}
  V[takes=predicate, form=fin, num=sg, per=1]: {am: 0.35, was: 0.35, "'m": 0.3}
  V[takes=predicate, form=infinitive]: [be]
  V[takes=predicate, form=en]: [been]
  V[takes=predicate, form=ing]: [being]
  V[takes=predicate, form=unreal]: [were]
  Neg: [not, "n't"]
  Inf: [to]

  # ==== Prepositions, particles and words that join ====
  P[prep=of]: [of]
  P[prep=to]: [to]
  P[prep=other]: {in: 0.22, on: 0.11, with: 0.11, for: 0.11, at: 0.08, by: 0.07, from: 0.07, about: 0.035, into: 0.025,
    like: 0.02, after: 0.012, over: 0.012, as: 0.01, through: 0.01, under: 0.008, before: 0.008, near: 0.006,
    up: 0.012, down: 0.01}
  P[prep=other]: [above, according to, across, against, all over, along, among, around, because of, behind, below,
    beneath, beside, between, beyond, despite, due to, during, except, in front of, inside, instead of, just like,
    next to, off, on top of, onto, opposite, out, out of, outside, past, since, throughout, till, toward, towards,
    underneath, until, upon, via, within, without, worth]
  P[prep=from]: [from, to]
  P[prep=by]: [by]
  P[prep=at]: [at, from]
  P[prep=than]: [than]
  P[prep=as]: [as]
  Prt[kind=up]: {up: 0.38, out: 0.24, down: 0.13, off: 0.09, back: 0.08, away: 0.07}
  Prt[kind=up]: [apart, forward]
  Prt[kind=on]: [on, in]
  Prt[kind=over]: [over, around]
  C[kind=that]: [that]
  C[kind=for]: [for]
  C[kind=question]: {whether: 0.45, if: 0.5, whether or not: 0.05}
  C[kind=whether]: [whether]
  Sub[kind=plain]: {because: 0.2, if: 0.2, when: 0.2, while: 0.07, after: 0.07, before: 0.07}
  Sub[kind=plain]: [although, as, as if, as long as, as soon as, as though, even if, even though, now that, once, since,
    so that, though, unless, until, whenever, whereas, wherever]
  Sub[kind=while]: [while, when]
  Sub[kind=unreal]: [if, as if, as though, even if]
  Sub[kind=purpose]: [in order, so as]
  Conj[kind=plain]: {and: 0.7, but: 0.18, or: 0.09, so: 0.02, yet: 0.01}
  Conj[kind=and]: [and]
  Conj[kind=or]: {or: 0.9, nor: 0.1}
  Conj[kind=both]: [both, either, neither, not only]
  Conj[kind=either]: [either]
  Conj[kind=second]: [and, or, nor, but also]
  Comma: [","]
  Interj: ["yes", "no", oh, well, hello, okay, please, thanks, hi, sorry, goodbye, good morning]

  # ==== Degree words ====
  Deg[kind=very]: {very: 0.4, so: 0.12, too: 0.1, really: 0.1, quite: 0.07}
  Deg[kind=very]: [absolutely, completely, extremely, fairly, highly, incredibly, perfectly, pretty, rather, slightly,
    somewhat, surprisingly, terribly, totally, truly, a bit]
  Deg[kind=more]: {more: 0.85, less: 0.15}
  Deg[kind=most]: {most: 0.9, least: 0.1}
  Deg[kind=much]: [much, far, even, slightly]
  Deg[kind=as]: [as]
  Deg[kind=too]: [too]
  Deg[kind=so]: [so]
  Deg[kind=enough]: [enough]
  Deg[kind=how]: [how]
  Deg[kind=right]: [right, straight]
  Deg[kind=about]: [about, almost, at least, exactly, fewer than, less than, more than, nearly]

  # ==== Adverbs, by where they may stand ====
  # manner and free: first, before the verb or last (free ones after "be" too); sentence: first or before the verb;
  # mid: before the verb; time: first or last; place and end: last
  Adv[kind=manner]: {carefully: 0.05, easily: 0.05, happily: 0.05, loudly: 0.05, quickly: 0.05, quietly: 0.05,
    really: 0.05, slowly: 0.05, suddenly: 0.05, <unk-*ly>: 0.05, <unk-first-*ly>: 0.01}
  Adv[kind=manner]: [accidentally, angrily, badly, beautifully, bravely, calmly, carelessly, clearly, completely,
    correctly, deliberately, eagerly, fluently, furiously, gently, gladly, gracefully, greedily, immediately, kindly,
    nervously, patiently, peacefully, perfectly, politely, proudly, rapidly, reluctantly, rudely, sadly, safely,
    secretly, seriously, silently, softly, soundly, sweetly, totally, violently, wisely]
  Adv[kind=free]: [again, already, eventually, finally, first, frequently, now, occasionally, often, once, please,
    recently, sometimes, soon, then, usually]
  Adv[kind=sentence]: [actually, also, apparently, certainly, definitely, fortunately, hopefully, however, luckily,
    maybe, obviously, perhaps, possibly, probably, surely, therefore, unfortunately]
  Adv[kind=mid]: {always: 0.1, never: 0.1, just: 0.1, still: 0.1}
  Adv[kind=mid]: [yet, no longer, all, almost, barely, both, each, even, ever, hardly, nearly, only, rarely, seldom]
  Adv[kind=time]: {yesterday: 0.2, today: 0.2, tomorrow: 0.2}
  Adv[kind=time]: [tonight, afterwards, later, long ago, at last, at first, tomorrow morning, yesterday morning,
    meanwhile]
  Adv[kind=place]: {here: 0.1, there: 0.1, home: 0.1}
  Adv[kind=place]: [abroad, ahead, anywhere, downstairs, downtown, everywhere, inside, nearby, next door, nowhere,
    outside, somewhere, upstairs]
  Adv[kind=end]: {too: 0.09, well: 0.09}
  Adv[kind=end]: [a lot, alone, aloud, anymore, at all, before, best, better, daily, earlier, early, either, enough,
    far, fast, faster, forever, hard, harder, high, instead, late, long, more, most, much, together, twice, worse, yet]
  Adv[kind=er]: [better, earlier, faster, harder, higher, later, less, longer, louder, more, sooner, worse]
  Adv[kind=ago]: [ago, earlier, later]
  Adv[kind=clock]: ["o'clock", a.m., p.m., pm]
  Adv[kind=twice]: [once, twice]
  Adv[kind=else]: [else]
  Adv[kind=only]: [only, even]
  Adv[kind=wh]: [where, when, why, how]
  Adv[kind=relative]: [where]
  Adv[kind=setting]: [when, why]
  Adv[kind=negative]: [never, never before, rarely, seldom]
  Adv[kind=here]: [here]
  Adv[kind=so]: [so]
  Adv[kind=echo]: [so, neither]

  # ==== Adjectives ====
  # Plain adjectives and singular count nouns are sorted by their first sound: an old hat, an hour, a university
  Adj[kind=plain, -vowel]: {bad: 0.02, beautiful: 0.02, big: 0.02, black: 0.02, cold: 0.02, different: 0.02, good: 0.02,
    great: 0.02, happy: 0.02, hot: 0.02, little: 0.02, long: 0.02, new: 0.02, nice: 0.02, red: 0.02, small: 0.02,
    tall: 0.02, tired: 0.02, white: 0.02, young: 0.02}
  Adj[kind=plain, -vowel]: [bald, basic, bitter, blind, blue, bored, boring, brave, bright, brilliant, British, broken,
    brown, busy, calm, careful, careless, certain, cheap, Chinese, clean, clear, clever, close, closed, colorless,
    comfortable, common, complete, complex, complicated, confused, cool, correct, crazy, crucial, cruel, curious,
    current, cute, dangerous, dark, dead, deaf, deep, delicious, delighted, difficult, dirty, disappointed, drunk, dry,
    dull, Dutch, fair, false, famous, fantastic, fast, fat, favorite, fierce, final, fine, flat, foolish, foreign, free,
    French, fresh, friendly, frightened, full, funny, general, generous, gentle, German, golden, grammatical, grateful,
    gray, Greek, green, grey, guilty, handsome, hard, healthy, heavy, helpful, high, horrible, huge, human, hungry,
    Japanese, jealous, kind, large, late, lazy, light, likely, logical, lonely, loud, lovely, lucky, mad, married, mean,
    messy, missing, modern, mysterious, narrow, nasty, natural, necessary, negative, nervous, noisy, normal, pale,
    patient, perfect, pink, pleasant, pleased, polite, poor, popular, positive, possible, powerful, pretty, private,
    proud, public, purple, quick, quiet, rainy, rare, raw, ready, real, relevant, responsible, rich, right, ripe,
    rotten, rough, round, rude, Russian, sad, safe, salty, scared, scary, serious, sharp, shiny, short, shy, sick,
    silent, silly, similar, simple, single, sleepy, slow, smart, smooth, soft, sore, sour, Spanish, special, straight,
    strange, strict, strong, stupid, successful, sunny, surprised, surprising, sweet, talented, tasty, terrible,
    terrific, thick, thin, thirsty, tiny, true, typical, useful, vital, warm, weak, wealthy, weird, wet, wide, wild,
    wise, wonderful, wooden, worried, wrong, yellow]
  Adj[kind=plain, +vowel]: {important: 0.12, interesting: 0.12, old: 0.12}
  Adj[kind=plain, +vowel]: [absurd, amazing, ambiguous, American, amusing, ancient, angry, annoying, anxious, available,
    awful, eager, early, easy, elderly, embarrassed, empty, English, enormous, essential, evil, excellent, excited,
    exciting, expensive, honest, icy, idle, ill, impossible, incredible, Indian, innocent, intelligent, interested,
    Italian, obvious, odd, open, orange, ugly, unhappy, unlikely, unusual]
  Adj[kind=unknown]: {<unk>: 0.2}
  Adj[kind=unknown]: [<unk-*ous>, <unk-*ful>, <unk-*ive>, <unk-*able>, <unk-*less>, <unk-*ish>, <unk-*al>, <unk-*ic>,
    <unk-*y>, <unk-hyphen>, <unk-first>, <unk-first-*ous>, <unk-*cy>, <unk-*ery>]
  Adj[kind=er]: {better: 0.09, <unk-*ier>: 0.02}
  Adj[kind=er]: [bigger, braver, brighter, cheaper, cleaner, clearer, cleverer, closer, colder, cooler, cuter, darker,
    deeper, earlier, easier, faster, fatter, greater, happier, harder, heavier, higher, hotter, kinder, larger, later,
    lighter, longer, louder, newer, nicer, older, poorer, prettier, quicker, quieter, richer, sadder, safer, shorter,
    simpler, slower, smaller, smarter, softer, stranger, stronger, sweeter, taller, thicker, thinner, warmer, weaker,
    wider, wiser, worse, younger]
  Adj[kind=est]: {best: 0.09, <unk-*iest>: 0.02}
  Adj[kind=est]: [biggest, bravest, brightest, cheapest, cleanest, clearest, cleverest, closest, coldest, coolest,
    cutest, darkest, deepest, earliest, easiest, fastest, fattest, greatest, happiest, hardest, heaviest, highest,
    hottest, kindest, largest, latest, lightest, longest, loudest, newest, nicest, oldest, poorest, prettiest, quickest,
    quietest, richest, saddest, safest, shortest, simplest, slowest, smallest, smartest, softest, strangest, strongest,
    sweetest, tallest, thickest, thinnest, warmest, weakest, widest, wisest, worst, youngest]

  # Only before a noun (participles used so are listed here), and only after a verb
  Adj[kind=attributive]: {first: 0.09, last: 0.09, next: 0.09, only: 0.09, other: 0.09, own: 0.09, same: 0.09,
    <unk-cap>: 0.005, <unk-*ing>: 0.005, <unk-*ed>: 0.005}
  Adj[kind=attributive]: [alleged, baked, barking, boiled, burned, burning, cooked, cooking, crying, dancing, dining,
    dying, entire, fake, fallen, falling, fifth, fishing, flying, forgotten, former, fourth, fried, frozen, growing,
    hidden, hunting, injured, laughing, left, living, local, locked, lost, main, medical, moving, musical, national,
    painted, parking, political, previous, racing, retired, rising, rolling, running, screaming, second, shining,
    shooting, shopping, singing, sinking, sleeping, smiling, smoking, social, spoken, stolen, swimming, talking, third,
    torn, used, visiting, waiting, walking, washing, whole, working, wounded, written]
  Adj[kind=predicative]: [afraid, alike, alive, ashamed, asleep, awake, aware, away, back, glad, gone, "off", okay,
    "on", out, over, sorry, sure, upset, well]

  # With a complement: proud of, kind to, angry with, sure that, eager to please, easy to please
  Adj[kind=of]: [afraid, ashamed, aware, capable, certain, fond, full, guilty, jealous, proud, rid, scared, sick, sure,
    tired]
  Adj[kind=to]: [allergic, close, cruel, equal, important, kind, married, nice, polite, rude, similar]
  Adj[kind=pp]: [angry, bad, different, famous, good, interested, mad, responsible, worried]
  Adj[kind=that]: [afraid, aware, certain, glad, happy, proud, sad, sorry, sure, surprised, worried]
  Adj[kind=question]: [certain, clear, curious, sure, unsure]
  Adj[kind=eager]: [able, about, afraid, anxious, certain, eager, free, glad, happy, likely, lucky, ready, reluctant,
    sorry, sure, unable, unlikely, willing]
  Adj[kind=easy]: [dangerous, difficult, easy, fun, good, hard, impossible, nice, pleasant, ready, safe, tough]

  # After a measure: two years old
  Adj[kind=measure]: [away, deep, early, high, late, long, old, tall, wide]

  # Before a subjunctive, and before a noun and an infinitive: vital that he go, the first man to go
  Adj[kind=urgent]: [crucial, essential, important, necessary, vital]
  Adj[kind=rank]: [first, last, next, only]

  # With no noun, for a class of people or a quality: the poor, the dark
  Adj[kind=nounless, num=sg]: [dark, left]
  Adj[kind=nounless, num=pl]: [blind, brave, British, dead, elderly, French, homeless, old, poor, rich, sick, strong,
    weak, young]

  # ==== Names ====
  Name[kind=male]: {John: 0.3}
  Name[kind=male]: [Adam, Ben, Bill, Bob, Charles, Dan, Daniel, David, Ed, Frank, Fred, George, Harry, Henry, Jack,
    James, Jim, Joe, Mark, Max, Michael, Mike, Paul, Peter, Robert, Steve, Tim, Tom]
  Name[kind=female]: {Mary: 0.3}
  Name[kind=female]: [Alice, Amy, Ann, Anna, Anne, Beth, Carol, Elizabeth, Emily, Emma, Eve, Hannah, Heidi, Helen, Jane,
    Jill, Julia, Kate, Laura, Linda, Lisa, Lucy, Maria, Nancy, Olivia, Rachel, Sally, Sara, Sarah, Sophie, Sue, Susan]
  Name[kind=plain]: {<unk-cap>: 0.35, <unk-first>: 0.18, <unk-cap-*s>: 0.02, <unk-first-*s>: 0.02,
    <unk-first-*ly>: 0.005, <unk-first-*ing>: 0.002}
  Name[kind=plain]: [Alex, Chris, Kim, Lee, Leslie, Pat, Robin, Sam, Sandy, Fido, Rex, Chomsky, Shakespeare, Smith,
    Jones, God, noon, midnight, Arabic, Chinese, English, French, German, Italian, Japanese, Latin, Russian, Spanish,
    Jean]
  # Places and days, which may start a compound: a Boston accent, the Monday flight
  Name[kind=place]: [Brazil, Buffalo, Korea, Seattle, Africa, America, Asia, Australia, Berlin, Boston, California,
    Canada, Chicago, China, Egypt, England, Europe, France, Germany, India, Italy, Japan, London, Los Angeles, Mexico,
    New York, Paris, Rome, Russia, San Francisco, Spain, Texas, Tokyo, Denver, Dallas, Monday, Tuesday, Wednesday,
    Thursday, Friday, Saturday, Sunday, Christmas]
  Name[kind=month]: [January, February, March, April, May, June, July, August, September, October, November, December]
  Name[kind=the]: {<unk-cap>: 0.7, United States: 0.2, UK: 0.05, USA: 0.05}  # after "the"
  Name[kind=last]: {<unk-cap>: 0.5, <unk-cap-*s>: 0.1}
  Name[kind=last]: [Brown, Chomsky, Johnson, Jones, Lee, Miller, Smith, Wilson]
  Title: [Mr., Mrs., Ms., Dr., Mr, Mrs, Ms, Dr, Professor]

  # ==== Nouns ====
  # Count nouns in the singular: a dog, *much dog
  N[kind=count, num=sg, -vowel]: {baby: 0.007, ball: 0.007, bird: 0.007, book: 0.007, box: 0.007, boy: 0.007,
    brother: 0.007, car: 0.007, cat: 0.007, child: 0.007, city: 0.007, day: 0.007, doctor: 0.007, dog: 0.007,
    door: 0.007, family: 0.007, father: 0.007, flower: 0.007, friend: 0.007, girl: 0.007, hand: 0.007, head: 0.007,
    horse: 0.007, house: 0.007, job: 0.007, kid: 0.007, king: 0.007, letter: 0.007, man: 0.007, mother: 0.007,
    name: 0.007, person: 0.007, picture: 0.007, place: 0.007, problem: 0.007, question: 0.007, sentence: 0.007,
    sister: 0.007, song: 0.007, story: 0.007, street: 0.007, student: 0.007, table: 0.007, teacher: 0.007, thing: 0.007,
    tree: 0.007, way: 0.007, week: 0.007, window: 0.007, woman: 0.007, word: 0.007, world: 0.007, year: 0.007,
    break: 0.0001, can: 0.0001, check: 0.0001, complex: 0.0001, crash: 0.0001, cut: 0.0001, drive: 0.0001, fall: 0.0001,
    fight: 0.0001, guide: 0.0001, lock: 0.0001, repair: 0.0001, request: 0.0001, rest: 0.0001, return: 0.0001,
    review: 0.0001, right: 0.0001, run: 0.0001, search: 0.0001, smell: 0.0001, start: 0.0001, stop: 0.0001,
    tear: 0.0001, wave: 0.0001, well: 0.0001, whistle: 0.0001}
  N[kind=count, num=sg, -vowel]: [back, bag, baker, balcony, balloon, banana, band, bank, bar, barn, basket, bat, bath,
    bathroom, battle, beach, bean, bear, bedroom, bee, belief, bell, bench, bicycle, bike, bill, birthday, biscuit,
    bite, blanket, block, board, boat, body, bomb, bone, boot, boss, bottle, bottom, bowl, boyfriend, brain, branch,
    bridge, brush, bucket, bug, building, bull, burglar, bus, bush, butler, butterfly, button, cabinet, cage, call,
    camel, camera, campus, candidate, candle, cap, captain, card, carpet, carrot, castle, cause, cave, ceiling, cell,
    chair, chance, chapter, chat, chef, chimney, circle, claim, classroom, clause, cliff, clock, cloud, clown, club,
    coach, coat, coin, colleague, committee, company, computer, concert, cook, cookie, cop, corner, cost, couch,
    counter, country, couple, course, cousin, cover, cow, crowd, cup, customer, dad, dance, dancer, date, daughter,
    decision, defendant, dentist, designer, desire, desk, detective, diamond, dictionary, dish, doll, dollar, donkey,
    dragon, drawer, dream, dress, drink, driver, drop, face, fact, factory, fan, fare, farm, farmer, favorite, feeling,
    fence, field, film, finger, flag, flight, floor, florist, fly, fool, foot, forest, fork, form, fox, fridge, frog,
    front, future, game, garage, garden, gate, genius, ghost, giant, gift, giraffe, girlfriend, glove, goal, goat,
    goose, government, grade, graduate, grandfather, grandmother, grape, group, guard, guess, guest, guitar, gun, guy,
    hall, hammer, hat, heart, hero, hill, hit, hole, holiday, home, hospital, hotel, hug, human, hunter, husband,
    jacket, jar, joke, journalist, journey, judge, jump, key, kick, kind, kiss, kitchen, kite, kitten, knee, knife,
    knight, lady, lake, lamp, laptop, laugh, lawyer, leader, leaf, lecture, leg, lemon, lesson, level, library, lie,
    lift, line, linguist, lion, list, machine, magazine, manager, map, mark, market, mat, match, mayor, meal, meeting,
    member, message, meter, middle, mile, mind, minute, mirror, mistake, model, mom, moment, monkey, monster, month,
    moon, mountain, mouse, mouth, move, movie, museum, musician, nap, neck, neighbor, nest, newspaper, nose, note, noun,
    novel, number, nurse, package, page, painter, painting, pair, pan, parent, park, parrot, party, passenger, past,
    path, patient, pear, pen, pencil, pet, phone, photo, photograph, phrase, piano, piece, pig, pilot, pirate, plan,
    plane, planet, plant, plate, play, player, pocket, poem, poet, point, policeman, politician, pond, pool,
    possibility, post, pot, potato, present, presentation, president, price, priest, prince, princess, prisoner, prize,
    professor, program, project, promise, public, puppy, puzzle, queen, rabbit, race, rack, radio, rat, reader, reason,
    record, relative, report, reporter, restaurant, result, ride, ring, river, road, robber, robot, roof, roommate,
    rose, rule, rumor, sailor, sandwich, scientist, scream, sea, seat, second, secret, secretary, semester, senator,
    servant, set, share, shark, shelf, ship, shirt, shoe, shop, shot, shout, show, shower, side, sign, singer, skirt,
    sky, smile, snake, sock, sofa, soldier, solution, son, speaker, spider, spoon, spot, spy, squirrel, stage, stair,
    star, station, statue, step, stick, store, storm, stranger, strike, subject, suggestion, suitcase, sun, surprise,
    suspect, sweater, switch, sword, system, tail, talk, taxi, team, telephone, telescope, tent, test, text, thief,
    ticket, tie, tiger, tip, tomato, tool, tooth, top, tourist, towel, tower, toy, train, trick, trip, truck, turn,
    turtle, type, unicorn, university, vacation, valley, vase, vegetable, verb, victim, video, view, village, violin,
    visit, visitor, voice, vote, waiter, walk, wall, wallet, watch, wedding, weekend, whale, wheel, wife, wing, winner,
    wish, witch, witness, wizard, wolf, worker, writer, yard, zebra, zoo]
  N[kind=count, num=sg, +vowel]: {animal: 0.063, answer: 0.063, apple: 0.063, eye: 0.063, idea: 0.063, escape: 0.0009}
  N[kind=count, num=sg, +vowel]: [ability, accident, actor, actress, address, adjective, adult, airplane, airport,
    American, angel, ant, apartment, area, arm, army, arrow, article, artist, assignment, astronomer, athlete, attack,
    attempt, audience, aunt, author, eagle, ear, editor, egg, election, elephant, email, emperor, end, enemy, engine,
    engineer, error, essay, event, exam, example, experiment, expert, explanation, hour, inch, increase, insect, island,
    issue, object, ocean, offer, office, officer, onion, orange, owl, owner, umbrella, uncle]

  # Mass nouns: much water, *a water
  N[kind=mass]: {bread: 0.05, information: 0.05, meat: 0.05, milk: 0.05, money: 0.05, music: 0.05, water: 0.05,
    care: 0.0007}
  N[kind=mass]: [advice, air, anger, attention, bacon, bark, beauty, beef, biology, blood, butter, cash, chemistry,
    chess, clothing, corn, cotton, courage, cream, dirt, dust, education, electricity, energy, equipment, evidence,
    flour, freedom, fun, furniture, garbage, gold, golf, grass, happiness, hate, hay, health, help, homework, honey,
    ice, ink, jam, knowledge, laughter, linguistics, luck, luggage, mail, math, mathematics, mud, nature, news, oil,
    paint, parsing, pasta, pay, peace, permission, philosophy, phonology, physics, poetry, processing, produce,
    progress, rain, reach, research, respect, rice, salt, sand, semantics, silence, silver, sleep, smoke, snow, soap,
    soccer, spaghetti, sugar, sunshine, support, syntax, tennis, traffic, trash, travel, trouble, trust, weather, wood,
    wool]

  # Singular nouns that are count or mass: a cake, much cake
  N[kind=either, -vowel]: {food: 0.04, history: 0.04, life: 0.04, night: 0.04, paper: 0.04, room: 0.04, school: 0.04,
    time: 0.04, work: 0.04}
  N[kind=either, -vowel]: [baseball, basketball, bed, beer, breakfast, business, cake, candy, change, cheese, chicken,
    chocolate, church, class, coffee, cold, college, color, control, conversation, crime, culture, damage, danger,
    death, debate, demand, design, detail, difference, difficulty, dinner, discussion, doubt, duck, failure, fashion,
    fat, fear, fire, football, force, friendship, fruit, glass, grammar, hair, hope, juice, lamb, land, language, law,
    light, love, lunch, matter, meaning, memory, morning, murder, noise, pain, part, pie, pizza, power, practice,
    pressure, prison, process, purpose, reading, rent, rock, rope, salad, science, sense, service, skill, society,
    sound, soup, space, speech, sport, spring, stone, structure, study, style, success, summer, taste, tea, television,
    theory, thought, town, tradition, truth, turkey, use, value, war, weight, wind, wine, winter, writing]
  N[kind=either, +vowel]: [action, afternoon, age, agreement, ambiguity, argument, art, effort, evening, exercise,
    experience, interest, opportunity, order]
  N[kind=unknown]: {<unk>: 0.6}
  N[kind=unknown]: [<unk-*ness>, <unk-hyphen>, <unk-*ss>, <unk-*us>, <unk-*is>, <unk-*ity>, <unk-*ogy>, <unk-*cy>,
    <unk-*phy>, <unk-*ery>]

  # Plurals
  N[kind=count, num=pl]: {animals: 0.006, answers: 0.006, apples: 0.006, babies: 0.006, balls: 0.006, birds: 0.006,
    books: 0.006, boxes: 0.006, boys: 0.006, brothers: 0.006, cars: 0.006, cats: 0.006, children: 0.006, cities: 0.006,
    days: 0.006, doctors: 0.006, dogs: 0.006, doors: 0.006, eyes: 0.006, families: 0.006, fathers: 0.006,
    flowers: 0.006, foods: 0.006, friends: 0.006, girls: 0.006, hands: 0.006, heads: 0.006, histories: 0.006,
    horses: 0.006, houses: 0.006, ideas: 0.006, jobs: 0.006, kids: 0.006, kings: 0.006, letters: 0.006, lives: 0.006,
    men: 0.006, mothers: 0.006, names: 0.006, nights: 0.006, papers: 0.006, people: 0.006, pictures: 0.006,
    places: 0.006, problems: 0.006, questions: 0.006, rooms: 0.006, schools: 0.006, sentences: 0.006, sisters: 0.006,
    songs: 0.006, stories: 0.006, streets: 0.006, students: 0.006, tables: 0.006, teachers: 0.006, things: 0.006,
    times: 0.006, trees: 0.006, ways: 0.006, weeks: 0.006, windows: 0.006, women: 0.006, words: 0.006, works: 0.006,
    worlds: 0.006, years: 0.006, breaks: 0.00008, cans: 0.00008, checks: 0.00008, complexes: 0.00008, crashes: 0.00008,
    cuts: 0.00008, drives: 0.00008, escapes: 0.00008, falls: 0.00008, fights: 0.00008, guides: 0.00008, locks: 0.00008,
    repairs: 0.00008, requests: 0.00008, rests: 0.00008, returns: 0.00008, reviews: 0.00008, rights: 0.00008,
    runs: 0.00008, searches: 0.00008, smells: 0.00008, starts: 0.00008, stops: 0.00008, tears: 0.00008, waves: 0.00008,
    wells: 0.00008, whistles: 0.00008, <unk-*s>: 0.02, <unk-cap-*s>: 0.002, <unk-first-*s>: 0.005}
  N[kind=count, num=pl]: [abilities, accidents, actions, actors, actresses, addresses, adjectives, adults, afternoons,
    ages, airports, Americans, ants, apartments, areas, arguments, armies, arms, arrows, articles, artists, assignments,
    astronomers, athletes, attacks, attempts, audiences, aunts, authors, backs, bags, bakers, balloons, bananas, bands,
    banks, barns, bars, baskets, baths, bats, battles, beaches, beans, bears, beds, bees, beliefs, bells, benches,
    bicycles, bikes, bills, binoculars, birthdays, biscuits, bites, blocks, boards, boats, bodies, bombs, bones, boots,
    bosses, bottles, bottoms, bowls, boyfriends, brains, branches, bridges, brushes, bugs, buildings, bulls, burglars,
    buses, bushes, businesses, butterflies, buttons, cabinets, cages, cakes, calls, camels, cameras, candidates,
    candles, captains, cards, carrots, castles, cattle, causes, caves, cells, chairs, chances, changes, chapters, chats,
    chefs, chickens, chocolates, churches, circles, claims, classes, classrooms, clauses, clocks, clothes, clouds,
    clowns, clubs, coaches, coats, coins, colleagues, colleges, colors, committees, companies, computers, concerts,
    controls, conversations, cookies, cooks, cops, corners, costs, countries, couples, courses, cousins, covers, cows,
    crimes, crowds, cultures, cups, customers, dads, damages, dancers, dances, dates, daughters, debates, decisions,
    demands, designs, desires, desks, details, detectives, diamonds, dictionaries, differences, difficulties,
    discussions, dishes, dollars, dolls, donkeys, doubts, dragons, drawers, dreams, dresses, drinks, drivers, drops,
    ducks, eagles, ears, editors, efforts, eggs, elections, elephants, emails, ends, enemies, engineers, engines,
    errors, essays, evenings, events, examples, exams, exercises, experiences, experiments, experts, explanations,
    faces, factories, facts, failures, fans, fares, farmers, farms, favorites, fears, feelings, feet, fences, fields,
    films, fingers, fires, flags, flies, flights, floors, fools, forces, forests, forks, forms, foxes, frogs, fronts,
    fruits, futures, games, gardens, gates, geese, geniuses, ghosts, giants, gifts, giraffes, girlfriends, glasses,
    gloves, goals, goats, governments, grades, graduates, grammars, grandfathers, grandmothers, grapes, groceries,
    groups, guards, guesses, guests, guitars, guns, guys, hammers, hats, hearts, heroes, hills, hits, holes, holidays,
    homes, hopes, hospitals, hotels, hours, hugs, humans, hunters, husbands, inches, increases, insects, interests,
    islands, issues, jackets, jeans, jokes, journalists, journeys, judges, jumps, keys, kicks, kinds, kisses, kitchens,
    kites, kittens, knees, knights, knives, ladies, lakes, lamps, lands, languages, laptops, laughs, laws, lawyers,
    leaders, leaves, lectures, legs, lemons, lessons, levels, libraries, lies, lights, lines, linguists, lions, lists,
    machines, magazines, managers, maps, markets, marks, matches, mats, matters, mayors, meals, meanings, meetings,
    members, memories, messages, meters, mice, middles, miles, minds, minutes, mirrors, mistakes, models, moments, moms,
    monkeys, monsters, months, moons, mornings, mountains, mouths, moves, movies, murders, museums, musicians, naps,
    necks, neighbors, nests, newspapers, noises, noses, notes, nouns, novels, numbers, nurses, objects, oceans, offers,
    officers, offices, onions, opportunities, oranges, orders, owls, owners, packages, pages, painters, paintings,
    pairs, pajamas, pants, parents, parks, parrots, parties, parts, passengers, paths, patients, pears, pencils, pens,
    pets, phones, photographs, photos, phrases, pianos, pieces, pies, pigs, pilots, pirates, pizzas, planes, planets,
    plans, plants, plates, players, plays, pockets, poems, poets, points, police, policemen, politicians, possibilities,
    posts, potatoes, powers, practices, presentations, presents, presidents, prices, priests, princes, princesses,
    prisoners, prisons, prizes, processes, professors, programs, projects, promises, puppies, puzzles, queens, rabbits,
    races, radios, rats, readers, readings, reasons, records, relatives, rents, reporters, reports, restaurants,
    results, rides, rings, rivers, roads, robots, rocks, roofs, roommates, ropes, roses, rules, rumors, sailors,
    sandwiches, sciences, scientists, scissors, screams, seas, seats, seconds, secretaries, secrets, senators, senses,
    servants, services, sets, shares, sharks, shelves, ships, shirts, shoes, shops, shots, shouts, showers, shows,
    sides, signs, singers, skies, skills, smiles, snakes, socks, soldiers, solutions, sons, sounds, spaces, speakers,
    speeches, spiders, spies, spoons, sports, spots, springs, squirrels, stages, stairs, stars, stations, steps, sticks,
    stones, stores, storms, strangers, strikes, structures, studies, styles, subjects, suggestions, surprises, suspects,
    switches, swords, systems, tails, talks, tastes, teams, teeth, telephones, telescopes, televisions, tests, texts,
    theories, thieves, thoughts, tickets, ties, tigers, tips, tomatoes, tools, tops, tourists, towels, towers, towns,
    toys, trains, tricks, trips, trousers, trucks, turns, turtles, types, umbrellas, uncles, unicorns, universities,
    uses, vacations, values, vases, vegetables, verbs, victims, videos, views, villages, visitors, visits, voices,
    votes, waiters, walks, walls, wars, watches, weddings, weekends, weights, whales, wheels, winds, wines, wings,
    winners, wishes, witches, witnesses, wives, wizards, wolves, workers, writers, yards, zebras]

  # The same in the singular and the plural
  N[kind=invariant]: [aircraft, buffalo, deer, fish, salmon, sheep, species]

  # Nouns that stay out of compounds: "one", and words that are mostly verbs (a swim) or look like adjectives
  N[kind=simple, num=sg, -mass]: {one: 0.4, <unk-*al>: 0.02, <unk-*ic>: 0.02, <unk-*y>: 0.02, <unk-*ive>: 0.02,
    <unk-*able>: 0.02, <unk-*ish>: 0.02, <unk-*ier>: 0.02, <unk-*ing>: 0.02, <unk-*ly>: 0.02}
  N[kind=simple, num=sg, -mass]: [arrest, beginning, burn, catch, chase, cough, count, cross, cry, ending, finish, fit,
    hunt, killing, knock, lead, look, mention, need, notice, opening, pass, raise, reply, rise, roll, saw, shooting,
    singing, sink, sneeze, stay, swim, teaching, throw, touch, try, understanding, wait, warning, wash, whisper, will,
    win]
  N[kind=simple, num=pl, +mass]: {ones: 0.7}
  N[kind=simple, num=pl, +mass]: [arrests, coughs, counts, cries, endings, finishes, hunts, knocks, leads, looks, needs,
    replies, saws, sneezes, stays, touches, tries, warnings, whispers, wills, wins]

  # Nouns of special patterns, each listed above too: last night, the fact that he lied, the plan to leave
  N[kind=time]: [afternoon, day, evening, month, morning, night, spring, summer, time, week, weekend, winter, year,
    Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
  N[kind=unit, num=sg, -vowel]: [second, minute, day, week, month, year, foot, meter, mile]
  N[kind=unit, num=sg, +vowel]: [hour, inch]
  N[kind=unit, num=pl]: [seconds, minutes, hours, days, weeks, months, years, inches, feet, meters, miles, times]
  N[kind=hundred]: [hundred, thousand, million]
  N[kind=fact, num=sg]: [belief, claim, evidence, fact, fear, feeling, hope, idea, news, possibility, report, rumor,
    story, suggestion, theory]
  N[kind=question, num=sg]: [clue, idea, question]
  N[kind=plan, num=sg]: [ability, attempt, chance, decision, desire, need, permission, plan, promise, reason, right,
    time, way]
  N[kind=plan, num=pl]: [attempts, plans, reasons, ways]
  N[kind=setting, num=sg]: [day, moment, night, reason, time, way, year]
  N[kind=role]: [captain, chair, king, mayor, president, queen]
  N[kind=bare, prep=at]: [home]
  N[kind=bare, prep=by]: [bike, boat, bus, car, hand, phone, plane, taxi, train]
  N[kind=label]: [chapter, flight, gate, page, room]
  N[kind=word]: [form, word]

  # Regular endings on words that do not take them. Listed here, they are not guessed, and can only be mentioned.
  Nonword: [advices, breaked, bringed, buyed, catched, childs, comed, drinked, eated, falled, foots, furnitures, gived,
    goed, gooses, hitted, holded, homeworks, informations, knowed, maked, mouses, runned, sheeps, sleeped, swimmed,
    taked, teached, thinked, throwed, tooths, womans, writed]

  # ==== Verbs, by what they take ====
  # A verb is listed under each thing that it takes, in each of its forms:
  #   plain   walk, eat         s     walks, eats       ing   walking, eating
  #   ed      walked, bought: the past tense and the past participle, where they are one word
  #   past    ate               en    eaten
  #   bare    put, read: the plain form, where it is spelled like the past tense. "They put" then gets one tree.

  # Nothing: she slept
  V[takes=nothing, form=plain]: {arrive: 0.02, come: 0.02, die: 0.02, eat: 0.02, fall: 0.02, go: 0.02, laugh: 0.02,
    leave: 0.02, live: 0.02, look: 0.02, play: 0.02, run: 0.02, sing: 0.02, sit: 0.02, sleep: 0.02, smile: 0.02,
    talk: 0.02, walk: 0.02, work: 0.02, duck: 0.0003, err: 0.0003, please: 0.0003, <unk>: 0.01, <unk-*y>: 0.001,
    <unk-*ish>: 0.001}
  V[takes=nothing, form=plain]: [accumulate, act, agree, answer, apologize, appear, apply, argue, ask, attack, bake,
    bark, begin, behave, bend, bite, bleed, blow, boil, bounce, break, breathe, burn, call, care, celebrate, change,
    chat, cheat, check, chew, choose, clap, clean, climb, close, complain, continue, cook, cool, cough, count, crash,
    cry, dance, decide, develop, dig, disagree, disappear, draw, dream, dress, drink, drive, drop, drown, dry, end,
    enter, escape, exist, explain, explode, fail, fight, finish, fish, flow, fly, follow, forget, freeze, gather,
    graduate, grow, guess, hang, happen, hear, help, hide, hop, hunt, hurry, improve, increase, jump, kick, kiss, knock,
    know, land, last, learn, lie, listen, lose, march, marry, matter, meet, melt, mind, move, nod, notice, object,
    occur, open, order, pack, paint, park, pass, pay, perform, phone, point, practice, pray, pull, push, race, rain,
    refuse, relax, remain, remember, reply, resign, rest, retire, return, ride, ring, rise, roll, sail, scream, search,
    see, shake, share, shave, shine, shoot, shop, shout, sink, ski, slip, smell, smoke, sneeze, snow, speak, spill,
    stand, stare, start, stay, steal, step, stink, stop, strike, study, succeed, suffer, survive, swear, swim, teach,
    text, think, travel, trip, try, turn, type, understand, vanish, visit, vote, wait, wake, wash, watch, wave, weep,
    whisper, whistle, win, worry, write, yell]
  V[takes=nothing, form=bare]: [fit, hurt, quit, read, shut, spread]
  V[takes=nothing, form=s]: {arrives: 0.02, comes: 0.02, dies: 0.02, eats: 0.02, falls: 0.02, goes: 0.02, laughs: 0.02,
    leaves: 0.02, lives: 0.02, looks: 0.02, plays: 0.02, runs: 0.02, sings: 0.02, sits: 0.02, sleeps: 0.02,
    smiles: 0.02, talks: 0.02, walks: 0.02, works: 0.02, ducks: 0.0003, errs: 0.0003, pleases: 0.0003, <unk-*s>: 0.01}
  V[takes=nothing, form=s]: [accumulates, acts, agrees, answers, apologizes, appears, applies, argues, asks, attacks,
    bakes, barks, begins, behaves, bends, bites, bleeds, blows, boils, bounces, breaks, breathes, burns, calls, cares,
    celebrates, changes, chats, cheats, checks, chews, chooses, claps, cleans, climbs, closes, complains, continues,
    cooks, cools, coughs, counts, crashes, cries, dances, decides, develops, digs, disagrees, disappears, draws, dreams,
    dresses, dries, drinks, drives, drops, drowns, ends, enters, escapes, exists, explains, explodes, fails, fights,
    finishes, fishes, fits, flies, flows, follows, forgets, freezes, gathers, graduates, grows, guesses, hangs, happens,
    hears, helps, hides, hops, hunts, hurries, hurts, improves, increases, jumps, kicks, kisses, knocks, knows, lands,
    lasts, learns, lies, listens, loses, marches, marries, matters, meets, melts, minds, moves, nods, notices, objects,
    occurs, opens, orders, packs, paints, parks, passes, pays, performs, phones, points, practices, prays, pulls,
    pushes, quits, races, rains, reads, refuses, relaxes, remains, remembers, replies, resigns, rests, retires, returns,
    rides, rings, rises, rolls, sails, screams, searches, sees, shakes, shares, shaves, shines, shoots, shops, shouts,
    shuts, sinks, skis, slips, smells, smokes, sneezes, snows, speaks, spills, spreads, stands, stares, starts, stays,
    steals, steps, stinks, stops, strikes, studies, succeeds, suffers, survives, swears, swims, teaches, texts, thinks,
    travels, tries, trips, turns, types, understands, vanishes, visits, votes, waits, wakes, washes, watches, waves,
    weeps, whispers, whistles, wins, worries, writes, yells]
  V[takes=nothing, form=ing]: {arriving: 0.02, coming: 0.02, dying: 0.02, eating: 0.02, falling: 0.02, going: 0.02,
    laughing: 0.02, leaving: 0.02, living: 0.02, looking: 0.02, playing: 0.02, running: 0.02, singing: 0.02,
    sitting: 0.02, sleeping: 0.02, smiling: 0.02, talking: 0.02, walking: 0.02, working: 0.02, ducking: 0.0003,
    erring: 0.0003, pleasing: 0.0003, <unk-*ing>: 0.01, <unk-first-*ing>: 0.005}
  V[takes=nothing, form=ing]: [accumulating, acting, agreeing, answering, apologizing, appearing, applying, arguing,
    asking, attacking, baking, barking, beginning, behaving, bending, biting, bleeding, blowing, boiling, bouncing,
    breaking, breathing, burning, calling, caring, celebrating, changing, chatting, cheating, checking, chewing,
    choosing, clapping, cleaning, climbing, closing, complaining, continuing, cooking, cooling, coughing, counting,
    crashing, crying, dancing, deciding, developing, digging, disagreeing, disappearing, drawing, dreaming, dressing,
    drinking, driving, dropping, drowning, drying, ending, entering, escaping, existing, explaining, exploding, failing,
    fighting, finishing, fishing, fitting, flowing, flying, following, forgetting, freezing, gathering, graduating,
    growing, guessing, hanging, happening, hearing, helping, hiding, hopping, hunting, hurrying, hurting, improving,
    increasing, jumping, kicking, kissing, knocking, knowing, landing, lasting, learning, listening, losing, lying,
    marching, marrying, mattering, meeting, melting, minding, moving, nodding, noticing, objecting, occurring, opening,
    ordering, packing, painting, parking, passing, paying, performing, phoning, pointing, practicing, praying, pulling,
    pushing, quitting, racing, raining, reading, refusing, relaxing, remaining, remembering, replying, resigning,
    resting, retiring, returning, riding, ringing, rising, rolling, sailing, screaming, searching, seeing, shaking,
    sharing, shaving, shining, shooting, shopping, shouting, shutting, sinking, skiing, slipping, smelling, smoking,
    sneezing, snowing, speaking, spilling, spreading, standing, staring, starting, staying, stealing, stepping,
    stinking, stopping, striking, studying, succeeding, suffering, surviving, swearing, swimming, teaching, texting,
    thinking, traveling, tripping, trying, turning, typing, understanding, vanishing, visiting, voting, waiting, waking,
    washing, watching, waving, weeping, whispering, whistling, winning, worrying, writing, yelling]
  V[takes=nothing, form=ed]: {arrived: 0.02, died: 0.02, laughed: 0.02, left: 0.02, lived: 0.02, looked: 0.02,
    played: 0.02, sat: 0.02, slept: 0.02, smiled: 0.02, talked: 0.02, walked: 0.02, worked: 0.02, ducked: 0.0003,
    erred: 0.0003, pleased: 0.0003, <unk-*ed>: 0.01}
  V[takes=nothing, form=ed]: [accumulated, acted, agreed, answered, apologized, appeared, applied, argued, asked,
    attacked, baked, barked, behaved, bent, bled, boiled, bounced, breathed, burned, called, cared, celebrated, changed,
    chatted, cheated, checked, chewed, clapped, cleaned, climbed, closed, complained, continued, cooked, cooled,
    coughed, counted, crashed, cried, danced, decided, developed, disagreed, disappeared, dreamed, dressed, dried,
    dropped, drowned, dug, ended, entered, escaped, existed, explained, exploded, failed, finished, fished, fit, flowed,
    followed, fought, gathered, graduated, guessed, happened, heard, helped, hopped, hung, hunted, hurried, hurt,
    improved, increased, jumped, kicked, kissed, knocked, landed, lasted, learned, lied, listened, lost, marched,
    married, mattered, melted, met, minded, moved, nodded, noticed, objected, occurred, opened, ordered, packed, paid,
    painted, parked, passed, performed, phoned, pointed, practiced, prayed, pulled, pushed, quit, raced, rained, read,
    refused, relaxed, remained, remembered, replied, resigned, rested, retired, returned, rolled, sailed, screamed,
    searched, shared, shaved, shone, shopped, shot, shouted, shut, skied, slipped, smelled, smoked, sneezed, snowed,
    spilled, spread, stared, started, stayed, stepped, stood, stopped, struck, studied, succeeded, suffered, survived,
    taught, texted, thought, traveled, tried, tripped, turned, typed, understood, vanished, visited, voted, waited,
    washed, watched, waved, wept, whispered, whistled, won, worried, yelled]
  V[takes=nothing, form=past]: {ate: 0.1, came: 0.1, fell: 0.1, ran: 0.1, sang: 0.1, went: 0.1}
  V[takes=nothing, form=past]: [began, bit, blew, broke, chose, drank, drew, drove, flew, forgot, froze, grew, hid,
    knew, lay, rang, rode, rose, sank, saw, shook, spoke, stank, stole, swam, swore, woke, wrote]
  V[takes=nothing, form=en]: {come: 0.1, eaten: 0.1, fallen: 0.1, gone: 0.1, run: 0.1, sung: 0.1}
  V[takes=nothing, form=en]: [begun, bitten, blown, broken, chosen, drawn, driven, drunk, flown, forgotten, frozen,
    grown, hidden, known, lain, ridden, risen, rung, seen, shaken, spoken, stolen, stunk, sunk, sworn, swum, woken,
    written]

  # An object: she saw him
  V[takes=np, form=plain]: {ask: 0.01, bring: 0.01, buy: 0.01, call: 0.01, do: 0.01, eat: 0.01, find: 0.01, get: 0.01,
    have: 0.01, hear: 0.01, know: 0.01, leave: 0.01, like: 0.01, love: 0.01, make: 0.01, meet: 0.01, need: 0.01,
    say: 0.01, see: 0.01, take: 0.01, use: 0.01, want: 0.01, write: 0.01, book: 0.0002, buffalo: 0.0002, can: 0.0002,
    house: 0.0002, idle: 0.0002, man: 0.0002, pet: 0.0002, stand: 0.0002, time: 0.0002, water: 0.0002, <unk>: 0.01,
    <unk-*y>: 0.001, <unk-*ish>: 0.001, <unk-*ss>: 0.001}
  V[takes=np, form=plain]: [accept, accuse, add, admire, admit, advise, affect, afford, allow, amuse, analyze, announce,
    annoy, answer, apply, appoint, approve, arrange, arrest, attack, attend, attract, avoid, bake, become, begin,
    believe, bend, bite, blame, block, blow, boil, bore, borrow, bother, bounce, break, brush, build, burn, carry,
    catch, cause, celebrate, change, chase, cheat, check, chew, choose, claim, clean, clear, climb, close, compare,
    complete, confirm, confuse, consider, contain, continue, control, convince, cook, correct, count, cover, crash,
    create, criticize, cross, damage, dance, define, deliver, demand, deny, describe, deserve, design, destroy, develop,
    devour, dig, disappoint, discover, discuss, dislike, donate, doubt, draw, dress, drink, drive, drop, drown, dry,
    earn, elect, email, embarrass, empty, encourage, end, enjoy, enter, examine, excite, expect, explain, face, fail,
    fear, feed, feel, fight, fill, finish, fix, fly, follow, fool, forget, forgive, form, freeze, frighten, fry, gather,
    grab, grow, guard, guess, hammer, hang, hate, help, hide, hire, hold, hug, hunt, ignore, imagine, improve, include,
    increase, inform, injure, interest, introduce, invent, invite, involve, join, judge, jump, keep, kick, kill, kiss,
    knock, lack, land, lead, learn, lift, light, list, live, lock, lose, mail, manage, mark, marry, match, mean,
    measure, melt, mention, mind, miss, mix, move, murder, name, note, notice, offer, open, order, own, pack, paint,
    park, parse, pass, pay, perform, persuade, phone, pick, plan, plant, play, please, post, pour, practice, praise,
    predict, prefer, prepare, present, prevent, print, process, produce, promise, protect, prove, provide, pull, push,
    question, race, raise, reach, realize, receive, recognize, recommend, record, refuse, regret, reject, remember,
    remove, rent, repair, repeat, report, request, require, resemble, resent, respect, return, reveal, review, rewrite,
    ride, ring, roll, run, sail, save, scare, search, seek, sell, send, serve, shake, share, shave, shoot, shout, show,
    sign, sing, sink, smell, smoke, solve, speak, spell, spend, spill, start, steal, stop, store, strike, study, submit,
    suggest, support, surprise, survive, suspect, switch, taste, teach, tear, tell, test, text, thank, threaten, throw,
    tie, tip, toss, touch, train, trick, trust, try, turn, type, understand, visit, wake, walk, warn, wash, watch, wave,
    wear, whisper, win, wipe, worry, wrap]
  V[takes=np, form=bare]: {read: 0.4}
  V[takes=np, form=bare]: [beat, cost, cut, fit, hit, hurt, quit, set, shut, spread, upset]
  V[takes=np, form=s]: {asks: 0.01, brings: 0.01, buys: 0.01, calls: 0.01, does: 0.01, eats: 0.01, finds: 0.01,
    gets: 0.01, has: 0.01, hears: 0.01, knows: 0.01, leaves: 0.01, likes: 0.01, loves: 0.01, makes: 0.01, meets: 0.01,
    needs: 0.01, reads: 0.01, says: 0.01, sees: 0.01, takes: 0.01, uses: 0.01, wants: 0.01, writes: 0.01, books: 0.0002,
    houses: 0.0002, idles: 0.0002, mans: 0.0002, pets: 0.0002, stands: 0.0002, times: 0.0002, waters: 0.0002,
    <unk-*s>: 0.01}
  V[takes=np, form=s]: [accepts, accuses, adds, admires, admits, advises, affects, affords, allows, amuses, analyzes,
    announces, annoys, answers, applies, appoints, approves, arranges, arrests, attacks, attends, attracts, avoids,
    bakes, beats, becomes, begins, believes, bends, bites, blames, blocks, blows, boils, bores, borrows, bothers,
    bounces, breaks, brushes, builds, burns, carries, catches, causes, celebrates, changes, chases, cheats, checks,
    chews, chooses, claims, cleans, clears, climbs, closes, compares, completes, confirms, confuses, considers,
    contains, continues, controls, convinces, cooks, corrects, costs, counts, covers, crashes, creates, criticizes,
    crosses, cuts, damages, dances, defines, delivers, demands, denies, describes, deserves, designs, destroys,
    develops, devours, digs, disappoints, discovers, discusses, dislikes, donates, doubts, draws, dresses, dries,
    drinks, drives, drops, drowns, earns, elects, emails, embarrasses, empties, encourages, ends, enjoys, enters,
    examines, excites, expects, explains, faces, fails, fears, feeds, feels, fights, fills, finishes, fits, fixes,
    flies, follows, fools, forgets, forgives, forms, freezes, fries, frightens, gathers, grabs, grows, guards, guesses,
    hammers, hangs, hates, helps, hides, hires, hits, holds, hugs, hunts, hurts, ignores, imagines, improves, includes,
    increases, informs, injures, interests, introduces, invents, invites, involves, joins, judges, jumps, keeps, kicks,
    kills, kisses, knocks, lacks, lands, leads, learns, lifts, lights, lists, lives, locks, loses, mails, manages,
    marks, marries, matches, means, measures, melts, mentions, minds, misses, mixes, moves, murders, names, notes,
    notices, offers, opens, orders, owns, packs, paints, parks, parses, passes, pays, performs, persuades, phones,
    picks, plans, plants, plays, pleases, posts, pours, practices, praises, predicts, prefers, prepares, presents,
    prevents, prints, processes, produces, promises, protects, proves, provides, pulls, pushes, questions, quits, races,
    raises, reaches, realizes, receives, recognizes, recommends, records, refuses, regrets, rejects, remembers, removes,
    rents, repairs, repeats, reports, requests, requires, resembles, resents, respects, returns, reveals, reviews,
    rewrites, rides, rings, rolls, runs, sails, saves, scares, searches, seeks, sells, sends, serves, sets, shakes,
    shares, shaves, shoots, shouts, shows, shuts, signs, sings, sinks, smells, smokes, solves, speaks, spells, spends,
    spills, spreads, starts, steals, stops, stores, strikes, studies, submits, suggests, supports, surprises, survives,
    suspects, switches, tastes, teaches, tears, tells, tests, texts, thanks, threatens, throws, ties, tips, tosses,
    touches, trains, tricks, tries, trusts, turns, types, understands, upsets, visits, wakes, walks, warns, washes,
    watches, waves, wears, whispers, wins, wipes, worries, wraps]
  V[takes=np, form=ing]: {asking: 0.01, bringing: 0.01, buying: 0.01, calling: 0.01, doing: 0.01, eating: 0.01,
    finding: 0.01, getting: 0.01, having: 0.01, hearing: 0.01, knowing: 0.01, leaving: 0.01, liking: 0.01, loving: 0.01,
    making: 0.01, meeting: 0.01, needing: 0.01, reading: 0.01, saying: 0.01, seeing: 0.01, taking: 0.01, using: 0.01,
    wanting: 0.01, writing: 0.01, booking: 0.0002, housing: 0.0002, idling: 0.0002, manning: 0.0002, petting: 0.0002,
    standing: 0.0002, timing: 0.0002, watering: 0.0002, <unk-*ing>: 0.01, <unk-first-*ing>: 0.005}
  V[takes=np, form=ing]: [accepting, accusing, adding, admiring, admitting, advising, affecting, affording, allowing,
    amusing, analyzing, announcing, annoying, answering, applying, appointing, approving, arranging, arresting,
    attacking, attending, attracting, avoiding, baking, beating, becoming, beginning, believing, bending, biting,
    blaming, blocking, blowing, boiling, boring, borrowing, bothering, bouncing, breaking, brushing, building, burning,
    carrying, catching, causing, celebrating, changing, chasing, cheating, checking, chewing, choosing, claiming,
    cleaning, clearing, climbing, closing, comparing, completing, confirming, confusing, considering, containing,
    continuing, controlling, convincing, cooking, correcting, costing, counting, covering, crashing, creating,
    criticizing, crossing, cutting, damaging, dancing, defining, delivering, demanding, denying, describing, deserving,
    designing, destroying, developing, devouring, digging, disappointing, discovering, discussing, disliking, donating,
    doubting, drawing, dressing, drinking, driving, dropping, drowning, drying, earning, electing, emailing,
    embarrassing, emptying, encouraging, ending, enjoying, entering, examining, exciting, expecting, explaining, facing,
    failing, fearing, feeding, feeling, fighting, filling, finishing, fitting, fixing, flying, following, fooling,
    forgetting, forgiving, forming, freezing, frightening, frying, gathering, grabbing, growing, guarding, guessing,
    hammering, hanging, hating, helping, hiding, hiring, hitting, holding, hugging, hunting, hurting, ignoring,
    imagining, improving, including, increasing, informing, injuring, interesting, introducing, inventing, inviting,
    involving, joining, judging, jumping, keeping, kicking, killing, kissing, knocking, lacking, landing, leading,
    learning, lifting, lighting, listing, living, locking, losing, mailing, managing, marking, marrying, matching,
    meaning, measuring, melting, mentioning, minding, missing, mixing, moving, murdering, naming, noticing, noting,
    offering, opening, ordering, owning, packing, painting, parking, parsing, passing, paying, performing, persuading,
    phoning, picking, planning, planting, playing, pleasing, posting, pouring, practicing, praising, predicting,
    preferring, preparing, presenting, preventing, printing, processing, producing, promising, protecting, providing,
    proving, pulling, pushing, questioning, quitting, racing, raising, reaching, realizing, receiving, recognizing,
    recommending, recording, refusing, regretting, rejecting, remembering, removing, renting, repairing, repeating,
    reporting, requesting, requiring, resembling, resenting, respecting, returning, revealing, reviewing, rewriting,
    riding, ringing, rolling, running, sailing, saving, scaring, searching, seeking, selling, sending, serving, setting,
    shaking, sharing, shaving, shooting, shouting, showing, shutting, signing, singing, sinking, smelling, smoking,
    solving, speaking, spelling, spending, spilling, spreading, starting, stealing, stopping, storing, striking,
    studying, submitting, suggesting, supporting, surprising, surviving, suspecting, switching, tasting, teaching,
    tearing, telling, testing, texting, thanking, threatening, throwing, tipping, tossing, touching, training, tricking,
    trusting, trying, turning, tying, typing, understanding, upsetting, visiting, waking, walking, warning, washing,
    watching, waving, wearing, whispering, winning, wiping, worrying, wrapping]
  V[takes=np, form=ed]: {asked: 0.02, bought: 0.02, brought: 0.02, called: 0.02, found: 0.02, got: 0.02, had: 0.02,
    heard: 0.02, left: 0.02, liked: 0.02, loved: 0.02, made: 0.02, met: 0.02, needed: 0.02, read: 0.02, said: 0.02,
    used: 0.02, wanted: 0.02, booked: 0.0002, canned: 0.0002, housed: 0.0002, idled: 0.0002, manned: 0.0002,
    petted: 0.0002, stood: 0.0002, timed: 0.0002, watered: 0.0002, <unk-*ed>: 0.01}
  V[takes=np, form=ed]: [accepted, accused, added, admired, admitted, advised, affected, afforded, allowed, amused,
    analyzed, announced, annoyed, answered, applied, appointed, approved, arranged, arrested, attacked, attended,
    attracted, avoided, baked, believed, bent, blamed, blocked, boiled, bored, borrowed, bothered, bounced, brushed,
    built, burned, carried, caught, caused, celebrated, changed, chased, cheated, checked, chewed, claimed, cleaned,
    cleared, climbed, closed, compared, completed, confirmed, confused, considered, contained, continued, controlled,
    convinced, cooked, corrected, cost, counted, covered, crashed, created, criticized, crossed, cut, damaged, danced,
    defined, delivered, demanded, denied, described, deserved, designed, destroyed, developed, devoured, disappointed,
    discovered, discussed, disliked, donated, doubted, dressed, dried, dropped, drowned, dug, earned, elected, emailed,
    embarrassed, emptied, encouraged, ended, enjoyed, entered, examined, excited, expected, explained, faced, failed,
    feared, fed, felt, filled, finished, fit, fixed, followed, fooled, formed, fought, fried, frightened, gathered,
    grabbed, guarded, guessed, hammered, hated, held, helped, hired, hit, hugged, hung, hunted, hurt, ignored, imagined,
    improved, included, increased, informed, injured, interested, introduced, invented, invited, involved, joined,
    judged, jumped, kept, kicked, killed, kissed, knocked, lacked, landed, learned, led, lifted, listed, lit, lived,
    locked, lost, mailed, managed, marked, married, matched, meant, measured, melted, mentioned, minded, missed, mixed,
    moved, murdered, named, noted, noticed, offered, opened, ordered, owned, packed, paid, painted, parked, parsed,
    passed, performed, persuaded, phoned, picked, planned, planted, played, pleased, posted, poured, practiced, praised,
    predicted, preferred, prepared, presented, prevented, printed, processed, produced, promised, protected, proved,
    provided, pulled, pushed, questioned, quit, raced, raised, reached, realized, received, recognized, recommended,
    recorded, refused, regretted, rejected, remembered, removed, rented, repaired, repeated, reported, requested,
    required, resembled, resented, respected, returned, revealed, reviewed, rolled, sailed, saved, scared, searched,
    sent, served, set, shared, shaved, shot, shouted, shut, signed, smelled, smoked, sold, solved, sought, spelled,
    spent, spilled, spread, started, stopped, stored, struck, studied, submitted, suggested, supported, surprised,
    survived, suspected, switched, tasted, taught, tested, texted, thanked, threatened, tied, tipped, told, tossed,
    touched, trained, tricked, tried, trusted, turned, typed, understood, upset, visited, walked, warned, washed,
    watched, waved, whispered, wiped, won, worried, wrapped]
  V[takes=np, form=past]: {ate: 0.09, did: 0.09, knew: 0.09, saw: 0.09, took: 0.09, wrote: 0.09}
  V[takes=np, form=past]: [beat, became, began, bit, blew, broke, chose, drank, drew, drove, flew, forgave, forgot,
    froze, grew, hid, ran, rang, rewrote, rode, sang, sank, shook, showed, spoke, stole, threw, tore, woke, wore]
  V[takes=np, form=en]: {done: 0.09, eaten: 0.09, known: 0.09, seen: 0.09, taken: 0.09, written: 0.09}
  V[takes=np, form=en]: [beaten, become, begun, bitten, blown, born, broken, chosen, drawn, driven, drunk, flown,
    forgiven, forgotten, frozen, gotten, grown, hidden, rewritten, ridden, run, rung, shaken, shown, spoken, stolen,
    sung, sunk, thrown, torn, woken, worn]

  # Two objects: she gave him a book
  V[takes=np_np, form=plain]: [ask, bake, book, bring, build, buy, call, cook, email, feed, find, get, give, hand,
    leave, lend, mail, make, offer, order, owe, pass, pay, play, pour, promise, save, sell, send, serve, show, sing,
    teach, tell, throw, toss, wish, write]
  V[takes=np_np, form=bare]: [cost, read]
  V[takes=np_np, form=s]: [asks, bakes, books, brings, builds, buys, calls, cooks, costs, emails, feeds, finds, gets,
    gives, hands, leaves, lends, mails, makes, offers, orders, owes, passes, pays, plays, pours, promises, reads, saves,
    sells, sends, serves, shows, sings, teaches, tells, throws, tosses, wishes, writes]
  V[takes=np_np, form=ing]: [asking, baking, booking, bringing, building, buying, calling, cooking, costing, emailing,
    feeding, finding, getting, giving, handing, leaving, lending, mailing, making, offering, ordering, owing, passing,
    paying, playing, pouring, promising, reading, saving, selling, sending, serving, showing, singing, teaching,
    telling, throwing, tossing, wishing, writing]
  V[takes=np_np, form=ed]: [asked, baked, booked, bought, brought, built, called, cooked, cost, emailed, fed, found,
    got, handed, left, lent, made, mailed, offered, ordered, owed, paid, passed, played, poured, promised, read, saved,
    sent, served, sold, taught, told, tossed, wished]
  V[takes=np_np, form=past]: [gave, sang, showed, threw, wrote]
  V[takes=np_np, form=en]: [given, shown, sung, thrown, written]

  # An object and "to": she gave a book to him
  V[takes=np_to, form=plain]: {give: 0.2, <unk>: 0.002}
  V[takes=np_to, form=plain]: [add, bring, carry, compare, deliver, describe, do, donate, drive, explain, feed, hand,
    introduce, invite, lead, leave, lend, mention, move, offer, owe, pass, pay, prefer, promise, push, recommend,
    report, return, say, sell, send, show, sing, submit, suggest, take, teach, tell, throw, write]
  V[takes=np_to, form=s]: {gives: 0.2, <unk-*s>: 0.002}
  V[takes=np_to, form=s]: [adds, brings, carries, compares, delivers, describes, does, donates, drives, explains, feeds,
    hands, introduces, invites, leads, leaves, lends, mentions, moves, offers, owes, passes, pays, prefers, promises,
    pushes, reads, recommends, reports, returns, says, sells, sends, shows, sings, submits, suggests, takes, teaches,
    tells, throws, writes]
  V[takes=np_to, form=ing]: {giving: 0.2, <unk-*ing>: 0.002}
  V[takes=np_to, form=ing]: [adding, bringing, carrying, comparing, delivering, describing, doing, donating, driving,
    explaining, feeding, handing, introducing, inviting, leading, leaving, lending, mentioning, moving, offering, owing,
    passing, paying, preferring, promising, pushing, reading, recommending, reporting, returning, saying, selling,
    sending, showing, singing, submitting, suggesting, taking, teaching, telling, throwing, writing]
  V[takes=np_to, form=ed]: {<unk-*ed>: 0.002}
  V[takes=np_to, form=ed]: [added, brought, carried, compared, delivered, described, donated, explained, fed, handed,
    introduced, invited, led, left, lent, mentioned, moved, offered, owed, paid, passed, preferred, promised, pushed,
    read, recommended, reported, returned, said, sent, sold, submitted, suggested, taught, told]
  V[takes=np_to, form=past]: [did, drove, gave, sang, showed, threw, took, wrote]
  V[takes=np_to, form=en]: [done, driven, given, shown, sung, taken, thrown, written]
  V[takes=np_to, form=bare]: [read]

  # An object and a place: she put it on the table
  V[takes=np_pp, form=plain]: [lay, place]
  V[takes=np_pp, form=bare]: [put]
  V[takes=np_pp, form=s]: [lays, places, puts]
  V[takes=np_pp, form=ing]: [laying, placing, putting]
  V[takes=np_pp, form=ed]: [laid, placed, put]

  # An object and a purpose: she bought flour to make bread
  V[takes=np_purpose, form=plain]: [borrow, break, bring, build, buy, call, climb, close, cross, design, do, hire, kill,
    leave, open, raise, save, sell, send, steal, study, take, visit, wear, write]
  V[takes=np_purpose, form=bare]: [read]
  V[takes=np_purpose, form=s]: [borrows, breaks, brings, builds, buys, calls, climbs, closes, crosses, designs, does,
    hires, kills, leaves, opens, raises, reads, saves, sells, sends, steals, studies, takes, visits, wears, writes]
  V[takes=np_purpose, form=ing]: [borrowing, breaking, bringing, building, buying, calling, climbing, closing, crossing,
    designing, doing, hiring, killing, leaving, opening, raising, reading, saving, selling, sending, stealing, studying,
    taking, visiting, wearing, writing]
  V[takes=np_purpose, form=ed]: [borrowed, bought, brought, built, called, climbed, closed, crossed, designed, hired,
    killed, left, opened, raised, read, saved, sent, sold, studied, visited]
  V[takes=np_purpose, form=past]: [broke, did, stole, took, wore, wrote]
  V[takes=np_purpose, form=en]: [broken, done, stolen, taken, worn, written]

  # An object and "of": they accused him of murder
  V[takes=np_of, form=plain]: [accuse, convince, inform, make, remind, suspect, warn]
  V[takes=np_of, form=s]: [accuses, convinces, informs, makes, reminds, suspects, warns]
  V[takes=np_of, form=ing]: [accusing, convincing, informing, making, reminding, suspecting, warning]
  V[takes=np_of, form=ed]: [accused, convinced, informed, made, reminded, suspected, warned]

  # A prepositional phrase, where the verb cannot stand alone: we rely on her
  V[takes=pp, form=plain]: [believe, belong, deal, depend, feel, get, hope, insist, keep, rely, seem, sound, taste,
    wish, wonder]
  V[takes=pp, form=s]: [believes, belongs, deals, depends, feels, gets, hopes, insists, keeps, relies, seems, sounds,
    tastes, wishes, wonders]
  V[takes=pp, form=ing]: [believing, belonging, dealing, depending, feeling, getting, hoping, insisting, keeping,
    relying, seeming, sounding, tasting, wishing, wondering]
  V[takes=pp, form=ed]: [believed, belonged, dealt, depended, felt, got, hoped, insisted, kept, relied, seemed, sounded,
    tasted, wished, wondered]

  # "To", where the verb cannot stand alone: it belongs to her
  V[takes=to, form=plain]: [belong, get, refer]
  V[takes=to, form=s]: [belongs, gets, refers]
  V[takes=to, form=ing]: [belonging, getting, referring]
  V[takes=to, form=ed]: [belonged, got, referred]

  # "Of": I thought of you
  V[takes=of, form=plain]: [approve, consist, die, dream, hear, know, learn, speak, think]
  V[takes=of, form=s]: [approves, consists, dies, dreams, hears, knows, learns, speaks, thinks]
  V[takes=of, form=ing]: [approving, consisting, dreaming, dying, hearing, knowing, learning, speaking, thinking]
  V[takes=of, form=ed]: [approved, consisted, died, dreamed, heard, learned, thought]
  V[takes=of, form=past]: [knew, spoke]
  V[takes=of, form=en]: [known, spoken]

  # An adjective phrase: she seems happy
  V[takes=ap, form=plain]: [act, appear, become, come, fall, feel, get, go, grow, keep, look, prove, remain, seem,
    smell, sound, stay, taste, turn]
  V[takes=ap, form=s]: [acts, appears, becomes, comes, falls, feels, gets, goes, grows, keeps, looks, proves, remains,
    seems, smells, sounds, stays, tastes, turns]
  V[takes=ap, form=ing]: [acting, appearing, becoming, coming, falling, feeling, getting, going, growing, keeping,
    looking, proving, remaining, seeming, smelling, sounding, staying, tasting, turning]
  V[takes=ap, form=ed]: [acted, appeared, felt, got, kept, looked, proved, remained, seemed, smelled, sounded, stayed,
    tasted, turned]
  V[takes=ap, form=past]: [became, came, fell, grew, went]
  V[takes=ap, form=en]: [become, come, fallen, gone, grown]

  # A particle, where the verb cannot stand alone: he gave up
  V[takes=prt, form=plain]: [calm, find, get, give, hold, keep, make, pick, show, slow, take]
  V[takes=prt, form=s]: [calms, finds, gets, gives, holds, keeps, makes, picks, shows, slows, takes]
  V[takes=prt, form=ing]: [calming, finding, getting, giving, holding, keeping, making, picking, showing, slowing,
    taking]
  V[takes=prt, form=ed]: [calmed, found, got, held, kept, made, picked, slowed]
  V[takes=prt, form=past]: [gave, showed, took]
  V[takes=prt, form=en]: [given, shown, taken]

  # An object and up, out, down, off, back or away: she picked it up
  V[takes=np_up, form=plain]: {look: 0.002, run: 0.002}
  V[takes=np_up, form=plain]: [blow, break, bring, burn, call, calm, carry, check, chew, clean, clear, drink, drive,
    drop, eat, figure, fill, find, get, give, hand, hang, hold, kick, knock, leave, lift, lock, make, mix, move, pay,
    pick, point, print, pull, push, send, slow, switch, take, tear, throw, tie, turn, wake, wash, wipe, work, wrap,
    write]
  V[takes=np_up, form=bare]: [cut, let, put, read, set, shut]
  V[takes=np_up, form=s]: {looks: 0.002, runs: 0.002}
  V[takes=np_up, form=s]: [blows, breaks, brings, burns, calls, calms, carries, checks, chews, cleans, clears, cuts,
    drinks, drives, drops, eats, figures, fills, finds, gets, gives, hands, hangs, holds, kicks, knocks, leaves, lets,
    lifts, locks, makes, mixes, moves, pays, picks, points, prints, pulls, pushes, puts, reads, sends, sets, shuts,
    slows, switches, takes, tears, throws, ties, turns, wakes, washes, wipes, works, wraps, writes]
  V[takes=np_up, form=ing]: {looking: 0.002, running: 0.002}
  V[takes=np_up, form=ing]: [blowing, breaking, bringing, burning, calling, calming, carrying, checking, chewing,
    cleaning, clearing, cutting, drinking, driving, dropping, eating, figuring, filling, finding, getting, giving,
    handing, hanging, holding, kicking, knocking, leaving, letting, lifting, locking, making, mixing, moving, paying,
    picking, pointing, printing, pulling, pushing, putting, reading, sending, setting, shutting, slowing, switching,
    taking, tearing, throwing, turning, tying, waking, washing, wiping, working, wrapping, writing]
  V[takes=np_up, form=ed]: {looked: 0.002}
  V[takes=np_up, form=ed]: [brought, burned, called, calmed, carried, checked, chewed, cleaned, cleared, cut, dropped,
    figured, filled, found, got, handed, held, hung, kicked, knocked, left, let, lifted, locked, made, mixed, moved,
    paid, picked, pointed, printed, pulled, pushed, put, read, sent, set, shut, slowed, switched, tied, turned, washed,
    wiped, worked, wrapped]
  V[takes=np_up, form=past]: {ran: 0.009}
  V[takes=np_up, form=past]: [ate, blew, broke, drank, drove, gave, threw, took, tore, woke, wrote]
  V[takes=np_up, form=en]: {run: 0.009}
  V[takes=np_up, form=en]: [blown, broken, driven, drunk, eaten, given, taken, thrown, torn, woken, written]

  # An object and on or in: he put it on
  V[takes=np_on, form=plain]: [bring, fill, hand, plug, switch, take, try, turn]
  V[takes=np_on, form=bare]: [let, put]
  V[takes=np_on, form=s]: [brings, fills, hands, lets, plugs, puts, switches, takes, tries, turns]
  V[takes=np_on, form=ing]: [bringing, filling, handing, letting, plugging, putting, switching, taking, trying, turning]
  V[takes=np_on, form=ed]: [brought, filled, handed, let, plugged, put, switched, tried, turned]
  V[takes=np_on, form=past]: [took]
  V[takes=np_on, form=en]: [taken]

  # An object and over or around: he knocked it over
  V[takes=np_over, form=plain]: [hand, knock, look, pull, push, roll, run, take, think, tip, turn]
  V[takes=np_over, form=s]: [hands, knocks, looks, pulls, pushes, rolls, runs, takes, thinks, tips, turns]
  V[takes=np_over, form=ing]: [handing, knocking, looking, pulling, pushing, rolling, running, taking, thinking,
    tipping, turning]
  V[takes=np_over, form=ed]: [handed, knocked, looked, pulled, pushed, rolled, thought, tipped, turned]
  V[takes=np_over, form=past]: [ran, took]
  V[takes=np_over, form=en]: [run, taken]

  # A statement: she said (that) he left
  V[takes=that, form=plain]: {know: 0.1, say: 0.1, think: 0.1, <unk>: 0.01}
  V[takes=that, form=plain]: [admit, agree, announce, argue, assume, believe, claim, complain, confirm, decide, declare,
    demand, deny, discover, doubt, dream, expect, explain, fear, feel, find, forget, guess, hear, hope, imagine, insist,
    learn, mean, mention, note, notice, predict, pretend, promise, prove, realize, recommend, regret, remember, reply,
    report, reveal, see, show, suggest, suppose, suspect, swear, understand, wish]
  V[takes=that, form=s]: {knows: 0.1, says: 0.1, thinks: 0.1, <unk-*s>: 0.01}
  V[takes=that, form=s]: [admits, agrees, announces, argues, assumes, believes, claims, complains, confirms, decides,
    declares, demands, denies, discovers, doubts, dreams, expects, explains, fears, feels, finds, forgets, guesses,
    hears, hopes, imagines, insists, learns, means, mentions, notes, notices, predicts, pretends, promises, proves,
    realizes, recommends, regrets, remembers, replies, reports, reveals, sees, shows, suggests, supposes, suspects,
    swears, understands, wishes]
  V[takes=that, form=ing]: {knowing: 0.1, saying: 0.1, thinking: 0.1, <unk-*ing>: 0.01}
  V[takes=that, form=ing]: [admitting, agreeing, announcing, arguing, assuming, believing, claiming, complaining,
    confirming, deciding, declaring, demanding, denying, discovering, doubting, dreaming, expecting, explaining,
    fearing, feeling, finding, forgetting, guessing, hearing, hoping, imagining, insisting, learning, meaning,
    mentioning, noticing, noting, predicting, pretending, promising, proving, realizing, recommending, regretting,
    remembering, replying, reporting, revealing, seeing, showing, suggesting, supposing, suspecting, swearing,
    understanding, wishing]
  V[takes=that, form=ed]: {said: 0.1, thought: 0.1, <unk-*ed>: 0.01}
  V[takes=that, form=ed]: [admitted, agreed, announced, argued, assumed, believed, claimed, complained, confirmed,
    decided, declared, demanded, denied, discovered, doubted, dreamed, expected, explained, feared, felt, found,
    guessed, heard, hoped, imagined, insisted, learned, meant, mentioned, noted, noticed, predicted, pretended,
    promised, proved, realized, recommended, regretted, remembered, replied, reported, revealed, suggested, supposed,
    suspected, understood, wished]
  V[takes=that, form=past]: [forgot, knew, saw, showed, swore]
  V[takes=that, form=en]: [forgotten, known, seen, shown, sworn]
  V[takes=that, form=it]: [appeared, appears, seemed, seems]  # only after "it"

  # A subjunctive: she insisted that he leave
  V[takes=subjunctive, form=plain]: [ask, demand, insist, recommend, request, require, suggest, wish]
  V[takes=subjunctive, form=s]: [asks, demands, insists, recommends, requests, requires, suggests, wishes]
  V[takes=subjunctive, form=ing]: [asking, demanding, insisting, recommending, requesting, requiring, suggesting,
    wishing]
  V[takes=subjunctive, form=ed]: [asked, demanded, insisted, recommended, requested, required, suggested, wished]

  # "So": I think so, she did so
  V[takes=so, form=plain]: [do, hope, say, think]
  V[takes=so, form=s]: [does, hopes, says, thinks]
  V[takes=so, form=ing]: [doing, hoping, saying, thinking]
  V[takes=so, form=ed]: [hoped, said, thought]
  V[takes=so, form=past]: [did]
  V[takes=so, form=en]: [done]

  # An object and a statement: she told me (that) he left
  V[takes=np_that, form=plain]: [convince, inform, persuade, promise, remind, show, teach, tell, warn]
  V[takes=np_that, form=s]: [convinces, informs, persuades, promises, reminds, shows, teaches, tells, warns]
  V[takes=np_that, form=ing]: [convincing, informing, persuading, promising, reminding, showing, teaching, telling,
    warning]
  V[takes=np_that, form=ed]: [convinced, informed, persuaded, promised, reminded, taught, told, warned]
  V[takes=np_that, form=past]: [showed]
  V[takes=np_that, form=en]: [shown]

  # A question: I wonder who left
  V[takes=question, form=plain]: {know: 0.3}
  V[takes=question, form=plain]: [ask, care, check, decide, discover, discuss, doubt, explain, forget, guess, hear,
    imagine, learn, remember, say, see, tell, understand, watch, wonder]
  V[takes=question, form=s]: {knows: 0.3}
  V[takes=question, form=s]: [asks, cares, checks, decides, discovers, discusses, doubts, explains, forgets, guesses,
    hears, imagines, learns, remembers, says, sees, tells, understands, watches, wonders]
  V[takes=question, form=ing]: {knowing: 0.3}
  V[takes=question, form=ing]: [asking, caring, checking, deciding, discovering, discussing, doubting, explaining,
    forgetting, guessing, hearing, imagining, learning, remembering, saying, seeing, telling, understanding, watching,
    wondering]
  V[takes=question, form=ed]: [asked, cared, checked, decided, discovered, discussed, doubted, explained, guessed,
    heard, imagined, learned, remembered, said, told, understood, watched, wondered]
  V[takes=question, form=past]: [forgot, knew, saw]
  V[takes=question, form=en]: [forgotten, known, seen]

  # An object and a question: she asked me who left
  V[takes=np_question, form=plain]: [ask, show, teach, tell]
  V[takes=np_question, form=s]: [asks, shows, teaches, tells]
  V[takes=np_question, form=ing]: [asking, showing, teaching, telling]
  V[takes=np_question, form=ed]: [asked, taught, told]
  V[takes=np_question, form=past]: [showed]
  V[takes=np_question, form=en]: [shown]

  # A clause with "what": she likes what she sees
  V[takes=free, form=plain]: [believe, buy, do, eat, find, get, hate, have, like, love, mean, need, take, want]
  V[takes=free, form=s]: [believes, buys, does, eats, finds, gets, has, hates, likes, loves, means, needs, takes, wants]
  V[takes=free, form=ing]: [believing, buying, doing, eating, finding, getting, hating, having, liking, loving, meaning,
    needing, taking, wanting]
  V[takes=free, form=ed]: [believed, bought, found, got, had, hated, liked, loved, meant, needed, wanted]
  V[takes=free, form=past]: [ate, did, took]
  V[takes=free, form=en]: [done, eaten, taken]

  # An infinitive: he tried to leave
  V[takes=inf, form=plain]: {go: 0.1, have: 0.1, try: 0.1, want: 0.1}
  V[takes=inf, form=plain]: [afford, agree, appear, ask, begin, choose, claim, come, continue, decide, deserve, expect,
    fail, forget, get, happen, hate, help, hope, intend, learn, like, love, manage, mean, need, offer, plan, prefer,
    prepare, pretend, promise, refuse, remember, seem, start, tend, threaten, wish]
  V[takes=inf, form=s]: {goes: 0.1, has: 0.1, tries: 0.1, wants: 0.1}
  V[takes=inf, form=s]: [affords, agrees, appears, asks, begins, chooses, claims, comes, continues, decides, deserves,
    expects, fails, forgets, gets, happens, hates, helps, hopes, intends, learns, likes, loves, manages, means, needs,
    offers, plans, prefers, prepares, pretends, promises, refuses, remembers, seems, starts, tends, threatens, wishes]
  V[takes=inf, form=ing]: {going: 0.1, having: 0.1, trying: 0.1, wanting: 0.1}
  V[takes=inf, form=ing]: [affording, agreeing, appearing, asking, beginning, choosing, claiming, coming, continuing,
    deciding, deserving, expecting, failing, forgetting, getting, happening, hating, helping, hoping, intending,
    learning, liking, loving, managing, meaning, needing, offering, planning, preferring, preparing, pretending,
    promising, refusing, remembering, seeming, starting, tending, threatening, wishing]
  V[takes=inf, form=ed]: {had: 0.1, tried: 0.1, wanted: 0.1}
  V[takes=inf, form=ed]: [afforded, agreed, appeared, asked, claimed, continued, decided, deserved, expected, failed,
    got, happened, hated, helped, hoped, intended, learned, liked, loved, managed, meant, needed, offered, planned,
    preferred, prepared, pretended, promised, refused, remembered, seemed, started, tended, threatened, wished]
  V[takes=inf, form=past]: [began, came, chose, forgot, ought, used, went]
  V[takes=inf, form=en]: [begun, chosen, come, forgotten, gone]

  # "For" and an infinitive: she waited for him to leave
  V[takes=for, form=plain]: [arrange, hope, prefer, wait]
  V[takes=for, form=s]: [arranges, hopes, prefers, waits]
  V[takes=for, form=ing]: [arranging, hoping, preferring, waiting]
  V[takes=for, form=ed]: [arranged, hoped, preferred, waited]

  # An object and an infinitive: she persuaded him to leave
  V[takes=np_inf, form=plain]: {want: 0.2}
  V[takes=np_inf, form=plain]: [advise, allow, ask, believe, cause, consider, convince, encourage, expect, force, get,
    help, invite, know, like, need, order, persuade, prefer, promise, remind, require, suppose, teach, tell, urge, use,
    warn]
  V[takes=np_inf, form=s]: {wants: 0.2}
  V[takes=np_inf, form=s]: [advises, allows, asks, believes, causes, considers, convinces, encourages, expects, forces,
    gets, helps, invites, knows, likes, needs, orders, persuades, prefers, promises, reminds, requires, supposes,
    teaches, tells, urges, uses, warns]
  V[takes=np_inf, form=ing]: {wanting: 0.2}
  V[takes=np_inf, form=ing]: [advising, allowing, asking, believing, causing, considering, convincing, encouraging,
    expecting, forcing, getting, helping, inviting, knowing, liking, needing, ordering, persuading, preferring,
    promising, reminding, requiring, supposing, teaching, telling, urging, using, warning]
  V[takes=np_inf, form=ed]: {wanted: 0.2}
  V[takes=np_inf, form=ed]: [advised, allowed, asked, believed, caused, considered, convinced, encouraged, expected,
    forced, got, helped, invited, liked, needed, ordered, persuaded, preferred, promised, reminded, required, supposed,
    taught, told, urged, used, warned]
  V[takes=np_inf, form=past]: [knew]
  V[takes=np_inf, form=en]: [known, made, said, seen, thought]

  # "There" and "to be": I expect there to be a riot
  V[takes=there, form=plain]: [believe, expect, want]
  V[takes=there, form=s]: [believes, expects, wants]
  V[takes=there, form=ing]: [believing, expecting, wanting]
  V[takes=there, form=ed]: [believed, expected, wanted]

  # An -ing phrase: she enjoys swimming
  V[takes=ing, form=plain]: [admit, avoid, begin, consider, continue, deny, dislike, enjoy, finish, go, hate, imagine,
    involve, keep, like, love, mind, miss, practice, prefer, regret, remember, resent, start, stop, suggest, try]
  V[takes=ing, form=bare]: [quit]
  V[takes=ing, form=s]: [admits, avoids, begins, considers, continues, denies, dislikes, enjoys, finishes, goes, hates,
    imagines, involves, keeps, likes, loves, minds, misses, practices, prefers, quits, regrets, remembers, resents,
    starts, stops, suggests, tries]
  V[takes=ing, form=ing]: [admitting, avoiding, beginning, considering, continuing, denying, disliking, enjoying,
    finishing, going, hating, imagining, involving, keeping, liking, loving, minding, missing, practicing, preferring,
    quitting, regretting, remembering, resenting, starting, stopping, suggesting, trying]
  V[takes=ing, form=ed]: [admitted, avoided, considered, continued, denied, disliked, enjoyed, finished, hated,
    imagined, involved, kept, liked, loved, minded, missed, practiced, preferred, quit, regretted, remembered, resented,
    started, stopped, suggested, tried]
  V[takes=ing, form=past]: [began, went]
  V[takes=ing, form=en]: [begun, gone]

  # A passive phrase: he got caught
  V[takes=pass, form=plain]: [get]
  V[takes=pass, form=s]: [gets]
  V[takes=pass, form=ing]: [getting]
  V[takes=pass, form=ed]: [got]

  # A small clause with a plain verb: I saw her leave
  V[takes=sc_base, form=plain]: [have, hear, help, make, see, watch]
  V[takes=sc_base, form=bare]: [let]
  V[takes=sc_base, form=s]: [has, hears, helps, lets, makes, sees, watches]
  V[takes=sc_base, form=ing]: [having, hearing, helping, letting, making, seeing, watching]
  V[takes=sc_base, form=ed]: [had, heard, helped, let, made, watched]
  V[takes=sc_base, form=past]: [saw]
  V[takes=sc_base, form=en]: [seen]

  # A small clause with -ing: I saw her leaving
  V[takes=sc_ing, form=plain]: [catch, feel, find, hear, imagine, keep, leave, notice, remember, see, smell, watch]
  V[takes=sc_ing, form=s]: [catches, feels, finds, hears, imagines, keeps, leaves, notices, remembers, sees, smells,
    watches]
  V[takes=sc_ing, form=ing]: [catching, feeling, finding, hearing, imagining, keeping, leaving, noticing, remembering,
    seeing, smelling, watching]
  V[takes=sc_ing, form=ed]: [caught, felt, found, heard, imagined, kept, left, noticed, remembered, smelled, watched]
  V[takes=sc_ing, form=past]: [saw]
  V[takes=sc_ing, form=en]: [seen]

  # A small clause with an adjective: it made her happy
  V[takes=sc_ap, form=plain]: [call, consider, drive, find, get, hammer, keep, leave, like, make, paint, prove, push,
    turn, want, wipe]
  V[takes=sc_ap, form=s]: [calls, considers, drives, finds, gets, hammers, keeps, leaves, likes, makes, paints, proves,
    pushes, turns, wants, wipes]
  V[takes=sc_ap, form=ing]: [calling, considering, driving, finding, getting, hammering, keeping, leaving, liking,
    making, painting, proving, pushing, turning, wanting, wiping]
  V[takes=sc_ap, form=ed]: [called, considered, found, got, hammered, kept, left, liked, made, painted, proved, pushed,
    turned, wanted, wiped]
  V[takes=sc_ap, form=past]: [drove]
  V[takes=sc_ap, form=en]: [driven]

  # A small clause with a noun phrase: I consider him a fool
  V[takes=sc_np, form=plain]: [appoint, call, consider, declare, elect, find, name]
  V[takes=sc_np, form=s]: [appoints, calls, considers, declares, elects, finds, names]
  V[takes=sc_np, form=ing]: [appointing, calling, considering, declaring, electing, finding, naming]
  V[takes=sc_np, form=ed]: [appointed, called, considered, declared, elected, found, named]

  # A small clause with a passive: she had it fixed. Plain "have" would turn "have you eaten" into an order.
  V[takes=sc_pass, form=plain]: [get, want]
  V[takes=sc_pass, form=s]: [gets, has, wants]
  V[takes=sc_pass, form=ing]: [getting, having, wanting]
  V[takes=sc_pass, form=ed]: [got, had, wanted]
