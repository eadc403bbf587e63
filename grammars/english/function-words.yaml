# The English words of closed classes, form by form, and the entries that stand for unknown words.
# A list in [ ] shares its category's weight equally.

lexicon:
  # ==== Determiners and numbers ====
  Det[kind=the]: [the]
  Det[kind=possessive]: {my: 0.17, your: 0.11, his: 0.2, her: 0.17, its: 0.04, our: 0.06, their: 0.1}
  Det[kind=a, -vowel]: {a: 0.98, such a: 0.01, half a: 0.004, quite a: 0.003, many a: 0.001, rather a: 0.001,
    only a: 0.001}
  Det[kind=a, +vowel]: {an: 0.96, such an: 0.02, half an: 0.01, quite an: 0.01}
  Det[kind=this]: {this: 0.6, that: 0.4}
  Det[kind=one, -vowel]: [a]
  Det[kind=one, +vowel]: [an, half an]
  Det[kind=this_one]: {this: 0.6, that: 0.4}
  Det[kind=this_name]: [this, every, another, "no"]
  Det[kind=those]: {these: 0.55, those: 0.45}
  Det[kind=some]: {some: 0.98, some more: 0.02}
  Det[kind=another]: {another: 0.9, either: 0.1}
  Det[kind=much, +graded]: [much]
  Det[kind=much, -graded]: [a little, a bit of]
  Det[kind=these, +graded]: [many]
  Det[kind=these, -graded]: {several: 0.48, a few: 0.45, quite a few: 0.03, several more: 0.01, a few more: 0.02,
    many more: 0.01}
  Det[kind=enough]: {enough: 0.44, such: 0.55, not enough: 0.01}
  Det[kind=more]: {more: 0.7, less: 0.2, fewer: 0.1}
  Det[kind=no]: {no: 0.97, hardly any: 0.01, almost no: 0.01, scarcely any: 0.005, no such: 0.005}
  Det[kind=neither]: [neither]
  Det[kind=few]: [few]
  Det[kind=little]: [little]
  Det[kind=every]: {every: 0.58, each: 0.4, almost every: 0.01, nearly every: 0.01}
  Det[kind=most]: {all: 0.6, most: 0.38, almost all: 0.01, nearly all: 0.01}
  Det[kind=both]: [both]
  Det[kind=count]: [many, few, several]
  Det[kind=all]: {all: 0.86, half: 0.1, twice: 0.01, double: 0.01, almost all: 0.01, nearly all: 0.01}
  Det[kind=all, num=pl]: [both]
  Det[kind=any]: {any: 0.98, any more: 0.01, almost any: 0.01}
  Det[kind=not, num=sg]: [not every, not one, not a, not a single, not much]
  Det[kind=not, num=pl]: [not many, not all]
  Det[kind=as, num=sg]: {as much: 0.8, as little: 0.1, twice as much: 0.1}
  Det[kind=as, num=pl]: {as many: 0.8, as few: 0.1, twice as many: 0.1}
  Det[kind=so, num=sg, +mass]: [so much, so little, such]
  Det[kind=so, num=pl]: [so many, so few, such]
  Det[kind=so, num=sg, -mass]: [such a, such an]
  Det[kind=time]: {last: 0.27, next: 0.17, this: 0.17, every: 0.15, that: 0.08, each: 0.05, all: 0.05, one: 0.04,
    some: 0.02}
  Det[kind=way]: {this: 0.4, that: 0.4, the same: 0.1, the wrong: 0.05, the other: 0.05}
  Det[kind=next]: [last, next]
  Det[kind=wh]: {which: 0.6, what: 0.25, whose: 0.15}
  Det[kind=wh, num=pl]: {how many: 0.98, how many more: 0.01, how few: 0.01}
  Det[kind=wh, num=sg, +mass]: ["how much"]
  Det[kind=whose]: [whose]
  Det[kind=what]: [what]
  Det[kind=ever]: [whatever, whichever]
  Det[kind=exclaimed, -vowel]: ["what a"]
  Det[kind=exclaimed, +vowel]: ["what an"]
  Poss[+s]: ["'s"]
  Poss[-s]: ["'"]
  Num[num=sg, -round]: {one: 0.2, "1": 0.01}
  Num[num=pl, -round]: {two: 0.17, three: 0.11, four: 0.05, five: 0.045, six: 0.025, seven: 0.02, eight: 0.015,
    nine: 0.01, ten: 0.02, eleven: 0.003, twelve: 0.006, thirteen: 0.002, fourteen: 0.002, fifteen: 0.004,
    sixteen: 0.002, seventeen: 0.002, eighteen: 0.002, nineteen: 0.002, zero: 0.002, a dozen: 0.003}
  Num[num=pl, +round]: {twenty: 0.012, thirty: 0.008, forty: 0.005, fifty: 0.007, sixty: 0.003, seventy: 0.002,
    eighty: 0.002, ninety: 0.002, a hundred: 0.007, a thousand: 0.004, a million: 0.002, a billion: 0.001}
  Num[-round]: {<unk-digit>: 0.195}
  Num[num=pl, -round]: {twenty-one: 0.00007, twenty-two: 0.00007, twenty-three: 0.00007, twenty-four: 0.00007,
    twenty-five: 0.00007, twenty-six: 0.00007, twenty-seven: 0.00007, twenty-eight: 0.00007, twenty-nine: 0.00007,
    thirty-one: 0.00007, thirty-two: 0.00007, thirty-three: 0.00007, thirty-four: 0.00007, thirty-five: 0.00007,
    thirty-six: 0.00007, thirty-seven: 0.00007, thirty-eight: 0.00007, thirty-nine: 0.00007, forty-one: 0.00007,
    forty-two: 0.00007, forty-three: 0.00007, forty-four: 0.00007, forty-five: 0.00007, forty-six: 0.00007,
    forty-seven: 0.00007, forty-eight: 0.00007, forty-nine: 0.00007, fifty-one: 0.00007, fifty-two: 0.00007,
    fifty-three: 0.00007, fifty-four: 0.00007, fifty-five: 0.00007, fifty-six: 0.00007, fifty-seven: 0.00007,
    fifty-eight: 0.00007, fifty-nine: 0.00007, sixty-one: 0.00007, sixty-two: 0.00007, sixty-three: 0.00007,
    sixty-four: 0.00007, sixty-five: 0.00007, sixty-six: 0.00007, sixty-seven: 0.00007, sixty-eight: 0.00007,
    sixty-nine: 0.00007, seventy-one: 0.00007, seventy-two: 0.00007, seventy-three: 0.00007, seventy-four: 0.00007,
    seventy-five: 0.00007, seventy-six: 0.00007, seventy-seven: 0.00007, seventy-eight: 0.00007,
    seventy-nine: 0.00007, eighty-one: 0.00007, eighty-two: 0.00007, eighty-three: 0.00007, eighty-four: 0.00007,
    eighty-five: 0.00007, eighty-six: 0.00007, eighty-seven: 0.00007, eighty-eight: 0.00007, eighty-nine: 0.00007,
    ninety-one: 0.00007, ninety-two: 0.00007, ninety-three: 0.00007, ninety-four: 0.00007, ninety-five: 0.00007,
    ninety-six: 0.00007, ninety-seven: 0.00007, ninety-eight: 0.00007, ninety-nine: 0.00007}
  N[kind=hundred]: [hundred, thousand, million, billion, dozen]
  N[kind=currency]: [$, £, €]
  N[kind=simple, +one, num=sg, -mass, -vowel]: {one: 0.95, lot: 0.05}
  N[kind=simple, +one, num=pl, +mass]: [ones]

  # ==== Pronouns ====
  Pro[kind=personal, num=sg, per=1, self=I, other=you, case=nom]: {I: 0.160}
  Pro[kind=personal, num=sg, per=3, self=third, gender=masc, case=nom]: {he: 0.105}
  Pro[kind=personal, num=sg, per=3, self=third, gender=fem, case=nom]: {she: 0.077}
  Pro[kind=personal, num=pl, per=1, self=we, other=you, case=nom]: {we: 0.055}
  Pro[kind=personal, num=pl, per=3, self=third, case=nom]: {they: 0.055}
  Pro[kind=personal, num=sg, per=1, self=I, other=you, is=me, case=acc]: {me: 0.122}
  Pro[kind=personal, num=sg, per=3, self=third, gender=masc, case=acc]: {him: 0.111}
  Pro[kind=personal, num=sg, per=3, self=third, gender=fem, case=acc]: {her: 0.077}
  Pro[kind=personal, num=pl, per=1, self=we, other=you, is=me, case=acc]: {us: 0.039}
  Pro[kind=personal, num=pl, per=3, self=third, case=acc]: {them: 0.1}
  Pro[kind=personal, num=pl, per=2, self=you, other=me, is=you]: {you: 0.044}
  Pro[kind=personal, num=sg, per=3, self=third, gender=neut, -mind]: {it: 0.039, this: 0.007}
  Pro[kind=personal, num=sg, per=3, self=third, gender=neut, -mind, case=acc]: {that: 0.007}
  Pro[kind=personal, num=pl, per=3, self=third]: {these: 0.001, those: 0.001}
  Pro[kind=hearer]: {me: 0.25, him: 0.2, her: 0.15, you: 0.17, us: 0.08, them: 0.149, one: 0.001}
  Pro[kind=this]: {this: 0.45, that: 0.45, these: 0.05, those: 0.05}
  Pro[kind=nominative]: [I, he, she, we, they]
  Pro[kind=we, per=1, case=nom]: [we]
  Pro[kind=we, per=1, case=acc]: [us]
  Pro[kind=we, per=2]: [you]
  Pro[kind=that]: [that]
  Pro[kind=there]: [there]
  Pro[kind=it]: [it]
  Pro[kind=reflexive, self=I]: [myself]
  Pro[kind=reflexive, num=sg, self=third, gender=masc]: [himself]
  Pro[kind=reflexive, num=sg, self=third, gender=fem]: [herself]
  Pro[kind=reflexive, num=sg, self=third, gender=neut]: {itself: 0.8, oneself: 0.2}
  Pro[kind=reflexive, self=we]: [ourselves]
  Pro[kind=reflexive, self=you]: {yourself: 0.8, yourselves: 0.2}
  Pro[kind=reflexive, num=pl, self=third]: [themselves]
  Pro[kind=reflexive, num=pl]: {each other: 0.8, one another: 0.2}
  Pro[kind=reciprocal]: [each other, one another, one]
  Pro[kind=possessive, -short]: {mine: 0.25, yours: 0.25, hers: 0.15, ours: 0.1, theirs: 0.1}
  Pro[kind=possessive, +short, +his]: {his: 0.15}
  Pro[kind=indefinite, +human, det=some]: [someone, somebody]
  Pro[kind=indefinite, -human, det=some]: [something]
  Pro[kind=indefinite, +human, det=every]: {everyone: 0.6, everybody: 0.38, almost everyone: 0.02}
  Pro[kind=indefinite, -human, det=every]: {everything: 0.98, almost everything: 0.02}
  Pro[kind=indefinite, +human, det=no]: {nobody: 0.97, no-one: 0.01, hardly anyone: 0.01, hardly anybody: 0.01}
  Pro[kind=indefinite, -human, det=no]: {nothing: 0.98, hardly anything: 0.02}
  Pro[kind=any]: [anyone, anybody, anything]
  Pro[kind=everyone]: [everyone, everybody, someone, somebody, no one, nobody, anyone, anybody, you]
  Pro[kind=anyone]: [anyone, anybody, everyone, everybody]
  Pro[kind=someone]: [somebody, someone]
  Pro[kind=not, num=sg]: [not everyone, not everybody, not everything]
  # Before "of the ...": each of the dogs is; most of the cake is, most of the dogs are; a lot of dogs are
  Pro[kind=part, num=sg, of=pl, det=every]: {each: 0.7, either: 0.2, every one: 0.1}
  Pro[kind=part, of=pl, det=no]: {none: 0.7, neither: 0.3}
  Pro[kind=part, num=sg, of=sg, det=no]: {none: 0.6, little: 0.4}
  Pro[kind=part, num=sg, of=sg, det=some]: {much: 0.8, a little: 0.2}
  Pro[kind=part, num=sg, of=pl, det=some]: [another]
  Pro[kind=part, num=pl, of=pl, det=some]: {many: 0.6, several: 0.2, a few: 0.2}
  Pro[kind=part, num=pl, of=pl, det=every]: [both]
  Pro[kind=part, num=pl, of=pl, det=no]: {few: 0.9, hardly any: 0.1}
  Pro[kind=share, det=every]: {all: 0.5, most: 0.47, almost all: 0.02, nearly all: 0.01}
  Pro[kind=share, det=some]: {some: 0.7, half: 0.15, more: 0.1, less: 0.02, enough: 0.01}
  Pro[kind=share, det=some]: [a third, two thirds, a quarter, three quarters, the rest, part, the majority]
  Pro[kind=lot]: {a lot: 0.7, lots: 0.15, plenty: 0.15}
  Pro[kind=alone]: [some, most, none, half, more, less, enough, a lot, lots, plenty, no more, some more]
  Pro[kind=alone, num=sg]: [each, either, neither, another, much, little, a little, too much, so much, very little,
    all this, all that]
  Pro[kind=alone, num=pl]: [both, many, several, few, a few, too many, so many, very few]
  Pro[kind=those, num=sg]: [that]
  Pro[kind=those, num=pl]: [those]
  Pro[kind=antecedent, num=pl]: {those: 0.9, they: 0.01, we: 0.01, you: 0.01, all: 0.03, many: 0.02, some: 0.02}
  Pro[kind=antecedent, num=sg, -human]: {all: 0.8, that: 0.1, much: 0.05, little: 0.05}
  Pro[kind=antecedent, num=sg, +human]: [he, she]
  Pro[kind=all]: [all]
  Pro[kind=his]: [his]
  Pro[kind=one]: [one]
  # -formal: not after a fronted preposition, as in *to who did she speak
  Pro[kind=wh, -formal]: [who]
  Pro[kind=wh]: [what]
  Pro[kind=wh, case=acc]: [whom]
  Pro[kind=which]: {which: 0.9, whose: 0.1}
  Pro[kind=which, num=pl]: ["how many"]
  Pro[kind=which, num=sg]: {how much: 0.9, how little: 0.1}
  Pro[kind=who]: [who]
  Pro[kind=what]: {what: 1}
  Pro[kind=ever]: [whoever, whatever]
  Pro[kind=relative, +human, -formal]: [who]
  Pro[kind=relative, +human, case=acc]: [whom]
  Pro[kind=relative, -human]: [which]

  # ==== Auxiliaries and "be". A form marked -alone cannot end a clause: *taller than she's ====
  # -contracts: *willn't
  Aux[kind=modal, form=fin, +alone, -negative, modal=will, -contracts]: {will: 0.16, shall: 0.01}
  Aux[kind=modal, form=fin, +alone, -negative, modal=can, -contracts]: {can: 0.14}
  Aux[kind=modal, form=fin, +alone, -negative, modal=would]: {would: 0.11, would rather: 0.002, "'d rather": 0.002}
  Aux[kind=modal, form=fin, +alone, -negative, modal=could]: {could: 0.09}
  Aux[kind=modal, form=fin, +alone, -negative, modal=should]: {should: 0.06}
  Aux[kind=modal, form=fin, +alone, -negative]: {may: 0.04, might: 0.04, must: 0.04, had better: 0.002,
    "'d better": 0.002, might as well: 0.001}
  Aux[kind=modal, form=fin, +alone, +negative, modal=can]: {"can't": 0.1, cannot: 0.03}
  Aux[kind=modal, form=fin, +alone, +negative, modal=will]: {"won't": 0.08, "shan't": 0.001}
  Aux[kind=modal, form=fin, -alone, -negative, modal=will]: {"'ll": 0.06}
  Aux[kind=modal, form=fin, -alone, -negative, modal=would]: {"'d": 0.03}
  Aux[kind=modal, form=inverted, -negative]: {need: 0.002, dare: 0.002}
  Aux[kind=need, form=odd]: {need: 0.6, dare: 0.15, dared: 0.05, better: 0.2}
  Aux[kind=ought, form=odd]: [ought]
  Aux[kind=rather, form=odd]: [would rather, "'d rather", would sooner]
  Aux[kind=do, form=fin, num=sg, per=3, +support]: [does]
  Aux[kind=do, form=fin, num=pl, +support]: [do]
  Aux[kind=do, form=fin, num=sg, per=1, +support]: [do]
  Aux[kind=do, form=fin, +support]: [did]
  Aux[kind=perfect, form=fin, num=sg, per=3]: [has]
  Aux[kind=perfect, form=fin, num=pl]: [have]
  Aux[kind=perfect, form=fin, num=sg, per=1]: [have]
  Aux[kind=perfect, form=fin]: [had]
  Aux[kind=perfect, form=base]: {have: 0.95, "'ve": 0.05}
  Aux[kind=perfect, form=fin, num=sg, per=3, -alone]: ["'s"]
  Aux[kind=perfect, form=fin, num=pl, -alone]: ["'ve"]
  Aux[kind=perfect, form=fin, num=sg, per=1, -alone]: ["'ve"]
  Aux[kind=perfect, form=fin, -alone]: ["'d"]
  Aux[kind=be, form=fin, num=sg, per=3]: [is, was]
  Aux[kind=be, form=fin, num=pl]: [are, were]
  Aux[kind=be, form=fin, num=sg, per=1]: [was]
  Aux[kind=be, form=fin, num=sg, per=1, -contracts]: [am]
  Aux[kind=be, form=base]: [be]
  Aux[kind=be, form=en]: [been]
  Aux[kind=being, form=ing, -alone]: [being]
  Aux[kind=be, form=unreal]: [were]
  Aux[kind=be, form=fin, num=sg, per=3, -alone]: ["'s"]
  Aux[kind=be, form=fin, num=pl, -alone]: ["'re"]
  Aux[kind=be, form=fin, num=sg, per=1, -alone]: ["'m"]
  Aux[kind=are, form=odd]: [are]
  Aux[kind=had, form=odd]: [had]
  Aux[kind=should, form=odd]: [should]
  Aux[kind=having, form=odd]: [having]
  Aux[kind=lets, form=odd]: {"let's": 0.9, "let's not": 0.1}
  V[takes=predicate, form=fin, +finite, num=sg, per=3]: {is: 0.55, was: 0.35, "'s": 0.1}
  V[takes=predicate, form=fin, +finite, num=pl]: {are: 0.6, were: 0.3, "'re": 0.1}
  V[takes=predicate, form=fin, +finite, num=sg, per=1]: [was]
  V[takes=predicate, form=fin, +finite, num=sg, per=1, -contracts]: [am, "'m"]
  V[takes=predicate, form=base, -finite]: [be]
  V[takes=predicate, form=en, -finite]: [been]
  V[takes=predicate, form=ing, -finite]: [being]
  V[takes=predicate, form=unreal, -finite]: [were]
  V[takes=are]: [are]
  V[takes=liking, form=odd]: [like, likes, liked, want, wants, wanted]
  V[takes=asking, form=odd]: [asked, asks, inquired, enquired]
  V[takes=letting_go, form=odd]: [go]
  V[takes=supposing, form=odd]: [suppose, guess, think, believe, expect, imagine, reckon]
  Neg[-clitic]: [not]
  Neg[+clitic]: ["n't"]
  Inf: [to]

  # ==== Prepositions, particles and words that join ====
  P[kind=plain, prep=of]: [of]
  P[kind=plain, prep=to]: [to]
  P[kind=plain, prep=in]: [in]
  P[kind=plain, prep=on]: {on: 0.95, upon: 0.05}
  P[kind=plain, prep=at]: [at]
  P[kind=plain, prep=with]: [with]
  P[kind=plain, prep=for]: [for]
  P[kind=plain, prep=by]: [by]
  P[kind=plain, prep=from]: [from]
  P[kind=plain, prep=about]: [about]
  P[kind=plain, prep=into]: {into: 0.93, onto: 0.07}
  P[kind=plain, prep=as]: [as]
  P[kind=plain, prep=like]: [like]
  P[kind=plain, prep=after]: [after]
  P[kind=plain, prep=against]: [against]
  P[kind=plain, prep=over]: [over]
  P[kind=plain, prep=through]: [through]
  P[kind=plain, prep=other]: {under: 0.1, before: 0.08, between: 0.08, without: 0.08, during: 0.07, around: 0.06,
    near: 0.05, behind: 0.04, out of: 0.05, across: 0.03, among: 0.03}
  P[kind=plain, prep=other]: [aboard, above, according to, ahead of, all over, along, along with, alongside, amid,
    amongst, apart from, as for, aside from, atop, because of, below, beneath, beside, besides, beyond, concerning,
    contrary to, despite, due to, except, except for, in back of, in between, in favor of, in front of, in spite of,
    inside, inside of, instead of, next to, notwithstanding, off of, on behalf of, on top of, opposite, outside,
    outside of, past, per, prior to, rather than, regarding, regardless of, round, since, thanks to, throughout, till,
    together with, toward, towards, underneath, unlike, until, up to, versus, via, within]
  P[kind=along]: {up: 0.37, down: 0.3, off: 0.3, out: 0.03}
  P[kind=any]: [in, on, at, with, for, by, from, to, of, about, against, under, over, after, before, without]
  P[kind=fronted, gap=pp]: {in: 0.3, on: 0.15, with: 0.15, for: 0.15, at: 0.06, by: 0.06}
  P[kind=fronted, gap=pp]: [above, across, after, against, along, among, around, before, behind, below, beneath,
    beside, between, down, during, inside, near, next to, off, out of, over, through, toward, towards, under, up,
    upon, within, without]
  P[kind=fronted, gap=obl]: {to: 0.55, of: 0.12, from: 0.15, about: 0.11, into: 0.06, onto: 0.01}
  P[kind=fronted, gap=of]: {of: 0.7, about: 0.3}
  P[kind=question, prep=about]: [about]
  P[kind=question, prep=on]: ["on"]
  P[kind=question, prep=of]: [of]
  P[kind=question, prep=over]: [over]
  P[kind=here, prep=from]: [from]
  P[kind=here, prep=in]: [in]
  P[kind=here, prep=other]: [over, up, down, out, around, near, back, under, through]
  P[kind=control]: [to, on, upon, with, at]
  P[kind=parasitic]: [without, before, after]
  P[kind=not_until]: [not until, not since, not till]
  P[kind=until]: [until, till, since, before]
  P[kind=up_to]: ["up to"]
  P[kind=clock]: [past]
  P[kind=including]: [especially, such as, except]
  P[kind=such_as]: {such as: 0.7, other than: 0.3}
  P[kind=than, prep=than]: [than]
  P[kind=than, prep=as]: [as]
  Prt[prep=up, +predicate]: [up]
  Prt[prep=out, +predicate]: [out]
  Prt[prep=down, +predicate]: [down]
  Prt[prep=off, +predicate]: ["off"]
  Prt[prep=back, +predicate]: [back]
  Prt[prep=away, +predicate]: [away]
  Prt[prep=in, +predicate]: [in]
  Prt[prep=on, +predicate]: ["on"]
  Prt[prep=over, +predicate]: [over]
  Prt[prep=around, +predicate]: [around]
  Prt[prep=along, -predicate]: {along: 0.55, by: 0.2, across: 0.1, past: 0.1, round: 0.03, about: 0.02}
  Prt[prep=apart, +predicate]: [apart]
  Prt[prep=aside, -predicate]: {aside: 0.6, behind: 0.4}
  Prt[prep=through, -predicate]: [through]
  Prt[prep=forward, -predicate]: {forward: 0.8, forth: 0.2}
  Prt[prep=together, -predicate]: [together]
  C[kind=that]: [that]
  C[kind=for]: [for]
  C[kind=question]: {whether: 0.45, if: 0.5, whether or not: 0.05}
  C[kind=whether]: {whether: 0.9, whether or not: 0.1}
  Sub[kind=plain, +asks]: {if: 0.2, when: 0.2}
  Sub[kind=plain]: {because: 0.2, while: 0.07, after: 0.07, before: 0.07}
  Sub[kind=plain]: {although: 0.015, as: 0.015, as long as: 0.0045, as soon as: 0.0045, as if: 0.0045,
    as though: 0.0045, by the time: 0.0045, even though: 0.0045, every time: 0.0045, except that: 0.0045,
    given that: 0.0045, in case: 0.0045, in order that: 0.0045, now that: 0.0045, once: 0.0045, provided: 0.0045,
    provided that: 0.0045, since: 0.015, so long as: 0.0045, so that: 0.0045, such that: 0.0045, though: 0.015,
    till: 0.0045, unless: 0.0045, until: 0.015, whenever: 0.0045, whereas: 0.0045, wherever: 0.0045, whilst: 0.0045}
  Sub[kind=if, +asks]: {if: 0.8, when: 0.03}
  Sub[kind=if]: {before: 0.1, unless: 0.05, whenever: 0.02}
  Sub[kind=while]: {while: 0.5, when: 0.25, if: 0.1, although: 0.05, though: 0.05, once: 0.03, unless: 0.02}
  Sub[kind=unreal]: [if, as if, as though]
  Sub[kind=as_if]: [as if, as though, like]
  Sub[kind=purpose]: {in order: 0.8, so as: 0.2}
  Sub[kind=after]: [after, before]
  Sub[kind=as]: [as]
  Sub[kind=reason]: [because]
  Sub[kind=as_you]: [wherever, whenever, however, if, as, when, where]
  Sub[kind=if_so]: [if]
  Sub[kind=though]: [though, as]
  Sub[kind=if_only]: [if only, what if]
  Sub[kind=whether]: [whether]
  Sub[kind=no_matter]: ["no matter"]
  Sub[kind=the_way]: ["the way"]
  Conj[kind=plain]: {and: 0.75, but: 0.135, or: 0.1, but not: 0.005, and not: 0.005, as well as: 0.005}
  Conj[kind=clause]: {and: 0.58, but: 0.3, or: 0.05, so: 0.06, yet: 0.007, and yet: 0.003}
  Conj[kind=contrast]: [but not, and not, as well as]
  Conj[kind=either]: [either]
  Conj[kind=first, pair=and, +both]: [both]
  Conj[kind=first, pair=or, -both]: [either]
  Conj[kind=first, pair=nor, -both]: [neither]
  Conj[kind=first, pair=but, -both]: {not: 0.5, not only: 0.4, not just: 0.1}
  Conj[kind=second, pair=and]: [and]
  Conj[kind=second, pair=or]: [or]
  Conj[kind=second, pair=nor]: [nor]
  Conj[kind=second, pair=but]: {but: 0.7, but also: 0.3}
  Comma: [","]
  Interj: ["yes", "no", oh, well, hello, okay, OK, please, thanks, thank you, hi, hey, sorry, goodbye, good morning,
    wow, alas, I mean, you know, ah]

  # ==== Degree words. Those that are adverbs too, such as "extremely", are in adverbs.yaml. ====
  Deg[kind=very, -vowel]: {very: 0.612, so: 0.2, too: 0.16, a bit: 0.01, a little: 0.01, kind of: 0.004,
    sort of: 0.002, all that: 0.001, far from: 0.001}
  Deg[kind=more]: {more: 0.85, less: 0.15}
  Deg[kind=most]: {most: 0.9, least: 0.1}
  Deg[kind=much]: {much: 0.5, far: 0.1, even: 0.15}
  Deg[kind=much]: [a bit, a great deal, a little, a lot, any, considerably, "no", rather, significantly, slightly,
    somewhat, still, very much, way, so much]
  Deg[kind=as]: {as: 0.9, so: 0.03, just as: 0.04, almost as: 0.015, nearly as: 0.015}
  Deg[kind=twice]: {twice: 0.8, half: 0.2}
  Deg[kind=big_a]: [too, so, that]
  Deg[kind=too]: [too]
  Deg[kind=that]: {that: 0.8, this: 0.2}
  Deg[kind=well]: [well]
  Deg[kind=so]: [so]
  Deg[kind=enough]: [enough]
  Deg[kind=how]: [how]
  Deg[kind=how_much]: ["how much"]
  Deg[kind=right]: {right: 0.65, straight: 0.15, directly: 0.05, shortly: 0.05, well: 0.03, soon: 0.03, long: 0.02}
  Deg[kind=right]: [all the way, completely, deep, entirely, exactly, far, high, largely, mainly, partly, precisely,
    strictly, way]
  Deg[kind=almost]: [almost]
  Deg[kind=about]: {about: 0.2, more than: 0.2, at least: 0.1, over: 0.07, only: 0.07}
  Deg[kind=about]: [all but, almost, approximately, around, at most, exactly, fewer than, just, less than, nearly,
    roughly, up to]

  # ==== Adverbs and other words that a rule names ====
  Adv[kind=amount, degree=plain, -open]: {a lot: 0.3, very much: 0.2, so much: 0.1, too much: 0.1, enough: 0.15,
    a little: 0.1, a bit: 0.05}
  Adv[kind=amount, degree=er, -open]: {more: 0.75, less: 0.25}
  Adv[kind=amount, degree=est, -open]: {most: 0.6, the most: 0.2, least: 0.1, the least: 0.1}
  Adv[kind=wh, -open]: [where, when, why, how]
  Adv[kind=why, -open]: [when, why, how]
  Adv[kind=how, -open]: [how]
  Adv[kind=reason, -open]: [why, how]
  Adv[kind=how_come, -open]: ["how come"]
  Adv[kind=why_not, -open]: [why not, why]
  Adv[kind=relative, -open]: [where]
  Adv[kind=setting, -open]: [when, why]
  Adv[kind=ever, -open]: [ever]
  Adv[kind=never, -open]: {never: 0.8, hardly: 0.08, rarely: 0.04, seldom: 0.03, scarcely: 0.02, barely: 0.03}
  Adv[kind=negative, -open]: [never, never before, never again, rarely, seldom, hardly, scarcely, little, nowhere,
    not once, not only, hardly ever, nowhere else]
  Adv[kind=float, -open]: {all: 0.6, both: 0.25, each: 0.15}
  Adv[kind=only, -open]: {only: 0.5, even: 0.3, just: 0.2}
  Adv[kind=just, -open]: [only]
  Adv[kind=also, -open]: {too: 0.7, either: 0.15, also: 0.05, as well: 0.1}
  Adv[kind=echo, -open]: [so, neither]
  Adv[kind=so, -open]: [so]
  Adv[kind=insisting, -open]: [so, too]
  Adv[kind=how_about, -open]: [how about, what about]
  Adv[kind=else, -open]: {else: 0.9, much: 0.03, more: 0.07}
  Adv[kind=on_earth, -open]: {else: 0.6, on earth: 0.1, the hell: 0.1, exactly: 0.1, in the world: 0.1}
  Adv[kind=at_all, -open]: {yet: 0.3, at all: 0.25, either: 0.2, anymore: 0.1, any more: 0.05, any longer: 0.05,
    ever: 0.05}
  Adv[kind=whatsoever, -open]: [at all, whatsoever]
  Adv[kind=no_sooner, -open]: ["no sooner"]
  Deg[kind=however]: [however]
  Adv[kind=somewhere, -open]: [somewhere, anywhere, nowhere, everywhere]
  Adv[kind=or_not, -open]: ["or not"]
  Adv[kind=please, -open]: {please: 0.6, now: 0.2, then: 0.2}
  Adv[kind=politely, -open]: [please]
  Adv[kind=behold, -open]: {here: 0.9, then: 0.07, next: 0.03}
  Adv[kind=long, -open]: [long, longer, forever]
  Adv[kind=here, -open]: {here: 0.8, there: 0.2}
  Adv[kind=yonder, -open]: [there]
  Adv[kind=now, -open]: {now: 0.3, then: 0.2, today: 0.1, tomorrow: 0.1, yesterday: 0.1, tonight: 0.05, already: 0.05,
    yet: 0.05, ever: 0.05}
  Adv[kind=day, -open]: [yesterday, tomorrow]
  Adv[kind=today, -open]: [today, tonight, tomorrow, yesterday]
  Adv[kind=ago, -open]: {ago: 0.7, earlier: 0.1, later: 0.2}
  Adv[kind=away, -open]: [away, apart]
  Adv[kind=clock, -open]: ["o'clock", a.m., p.m., pm, am]
  Adv[kind=twice, -open]: [once, twice]
  Adj[kind=rank]: [first, second, third, last, next, only, other, same, former, latter]
  Adj[kind=when]: [next, following, previous, other, same, whole, first, last]
  Adj[kind=same]: [same]
  Adj[kind=side, num=sg]: [left]
  Adj[kind=very]: [very]
  Adj[kind=different]: [different]
  Adj[kind=standard]: [possible, usual, necessary, ever, before, normal, always]
  Adj[kind=nounless, num=sg]: [dark, left, unknown, impossible, obvious]
  N[kind=favor]: [favor, favour, service, disservice, harm, good, justice]
  N[kind=sort, num=sg, -vowel]: [kind, sort, type, brand, breed, style, make]
  N[kind=sort, num=pl]: [kinds, sorts, types]
  N[kind=way]: [way]
  N[kind=per, -vowel]: [day, week, month, year, night, minute, second, pound]
  N[kind=per, +vowel]: [hour]
  N[kind=state, prep=in]: [love, debt, trouble, danger, pain, demand, need, control, favor, fashion, doubt, agreement]
  N[kind=state, prep=at]: [ease, home, risk, fault, peace]
  N[kind=hour]: [noon, midnight, dawn, dusk, morning, evening, nightfall, sunset, lunchtime]
  N[kind=duty]: [case, truth, job, duty, task, responsibility, fault, turn, intention, aim, goal, hope, belief,
    opinion, view, custom, practice, policy, rule, right, privilege, pleasure, idea, plan, wish, dream, experience,
    understanding, business, time]
  N[kind=year]: [year, number]
  N[kind=cognate]: [death, life, laugh, smile, grin, sleep, sigh, yawn, cough, sneeze]
  N[kind=time_only]: [time, day, way]
  N[kind=word]: [form, word]
  N[kind=apposed]: [friend, brother, sister, son, daughter, cousin, uncle, aunt, dog, cat, poet, writer, linguist, name]
  N[kind=modifier, -vowel]: [sports, sales, customs, goods, jobs, news, physics, linguistics, records, parks,
    standards, services, skills, operations, systems, clothes, communications, savings, weapons, rights, drugs,
    civil rights]
  N[kind=modifier, +vowel]: [arts, arms, admissions]
  Name[kind=numeral]: [I, II, III, IV, VIII, Jr., the Great]
  Title: [Mr., Mrs., Ms., Dr., Prof., St., Mr, Mrs, Ms, Dr, Miss, Sir, Mount, Mt., Lake]

# An <unk> entry stands for words that are not listed, by their shape. docs/sentences.md has the shapes.
lemmas:
  verb:
    <unk> 150: np alone that_only np_pp:to guess s=<unk-*s> past=<unk-*ed> ing=<unk-*ing>
    <unk-hyphen> 10: np alone guess s=<unk-hyphen-*s> past=<unk-hyphen-*ed> ing=<unk-hyphen-*ing> en_adj=-
  noun:
    <unk> 3000: either guess pl=<unk-*s>
    <unk-hyphen> 300: either adjectival guess pl=<unk-hyphen-*s>
    <unk-*ss> 100: either guess pl=-
    <unk-*ion> 100: either guess pl=-
    <unk-*ment> 100: either guess pl=-
    <unk-*ity> 100: either guess pl=-
    <unk-*ism> 100: either guess pl=-
    <unk-*ist> 60: count guess pl=-
    <unk-*or> 60: count guess pl=-
    <unk-*al> 60: count adjectival guess pl=-
    <unk-*y> 100: either adjectival guess pl=-
    <unk-*ent> 60: count adjectival guess pl=-
    <unk-*us> 30: either guess pl=-
    <unk-*is> 30: either guess pl=-
  adjective:
    <unk> 600: after ly it_that guess ly=<unk-*ly>
    <unk-*y> 100: plain guess
    <unk-*est> 40: before guess
    <unk-*able> 40: plain it_that guess
    <unk-*ful> 40: plain it_that guess
    <unk-*ic> 40: plain it_that guess
    <unk-*ish> 40: plain it_that guess
    <unk-*ive> 40: plain it_that guess
    <unk-*less> 40: plain it_that guess
    <unk-*ous> 40: plain it_that guess
    <unk-*ent> 40: plain that guess
    <unk-*al> 40: plain guess
    <unk-hyphen> 300: plain guess
    <unk-hyphen-*ed> 100: plain guess
  name:
    <unk-cap> 3000: unknown
    <unk-first> 3000: unknown
    <unk-cap-*s> 300: unknown unknown_plural
    <unk-first-*s> 300: unknown unknown_first
    <unk-allcaps> 300: unknown acronym
    <unk-capitalized> 300: unknown acronym
