# How English words are inflected, and what the classes in the lists of lemmas mean.
# A class gives a lemma one or more categories, each in a group of forms: the first group, unless another is named.

paradigms:
  verb:
    spellings:
      s: -y > -ies after [^aeiou] | -es after [sxz] | -es after [cs]h | -es after [^o]o | -s
      regular: -e > -ed | -y > -ied after [^aeiou] | -~ed after ^[^aeiou]*[aeiou][bdgklmnprstvz] | -~ed after qu[aeiou][bdptz] | -ed
      past: regular
      en: past
      ing: -ie > -ying | -e > -ing after [^eoy] | -~ing after ^[^aeiou]*[aeiou][bdgklmnprstvz] | -~ing after qu[aeiou][bdptz] | -ing
      # "The singing of the birds", "the barking dog", "the stolen car". A verb gives one up where it is listed as a
      # noun or an adjective: action=-
      action: ing
      ing_adj: ing
      en_adj: en
    forms:
      active:
        - s[form=fin, num=sg, per=3] [0.45]
        - lemma[form=fin, num=pl] [0.45]
        - lemma[form=fin, num=sg, per=1] [0.45]
        - past[form=fin] [0.55]
        - lemma[form=base]
        - en[form=en]
        - ing[form=ing, stative=?stative]
      # For "to found" and "to can", which are rarely what those spellings mean
      not_present:
        - s[form=fin, num=sg, per=3] [0.45] | past[form=fin] [0.55] | lemma[form=base]
        - en[form=en] | ing[form=ing]
      not_base:
        - s[form=fin, num=sg, per=3] [0.45] | lemma[form=fin, num=pl] [0.45] | past[form=fin] [0.55]
        - en[form=en] | ing[form=ing]
      passive: en[form=pass]
      action: action
      ing_adjective: ing_adj[vowel=?vowel]
      en_adjective: en_adj[vowel=?vowel]
      wrong: regular
    values:
      free: in on at with for by like after against over through other
      bound: of to from about into as
      prt: up out down off back away in on over around along apart aside through forward together
    default: -vowel, host=yes, after_pp=yes, -comment, +depictive
    initials:
      aeiou: +vowel
    marks:
      # A verb that takes a clause has no purpose straight after it: "told him to go" has one reading.
      control: host=most, after_pp=most, +mind
      pp_control: after_pp=most
      for_to: after_pp=most
      raising: host=most
      np_control: host=most, after_pp=most, +mind
      np_raising: host=most
      np_want: host=most
      np_promise: host=most, after_pp=most
      it_np: host=most
      ing: host=most
      that: host=most, +comment
      ap: -depictive  # "looks tired" has no second reading like "arrived tired"
      that_only: host=most
      sc_ap: -depictive
      stative: +stative  # *is knowing
      wh: -asks  # "know if she left" has no second reading with an adverbial clause
      subjunctive: host=most
      purposeful: host=yes, after_pp=yes  # but "went home to sleep" has a purpose
      impersonal: mind=?any  # a thing will do as the subject of the infinitive: this helps to explain it
      guess: vowel=?any
    classes:
      # The parts that the classes below are made of
      free_pp:?free: V[takes=pp, prep=?free, host=?after_pp] | V[takes=pp_gap, prep=pp, host=no] [0.5]
      bound_pp:?bound: V[takes=pp, prep=?bound, host=?after_pp] | V[takes=pp_gap, prep=obl, host=no]
      only_verb: V[takes=nothing, host=?host, comment=?comment, depictive=?depictive, asks=?asks]
      nothing_more:
        - only_verb
        - free_pp:in [0.13]
        - free_pp:on,at,with,for,other [0.055]
        - free_pp:like,after,by,against,over,through [0.01]
        - bound_pp:from [0.01]
        - bound_pp:as [0.002]
      in_passive: nothing_more passive [0.9] | free_pp:by passive [0.35]
      stranded:?free: V[takes=stranded, prep=?free, host=yes] passive [0.3]
      stranded:?bound: V[takes=stranded, prep=?bound, host=yes] passive [0.3]

      # No object: sleep
      alone:
        - nothing_more
        - V[takes=self, host=most] [0.001]
        - bound_pp:into [0.002]
        - stranded:in,on [0.005]
        - Adj[kind=participle, form=ing] ing_adjective
        - N[kind=action] action
      # Prepositional phrases: rely on; talk to her about it; reside
      pp:?free: free_pp:?free | V[takes=adverb_pp, prep=?free, host=yes] [0.02] | stranded:?free
      pp:?bound: bound_pp:?bound | V[takes=late_pp, prep=?bound, host=yes] [0.06] | stranded:?bound
      pp_pp:?free: V[takes=pp_pp, prep=?free, host=yes]
      pp_pp:?bound: V[takes=pp_pp, prep=?bound, host=yes]
      place: free_pp:in,on,at,with,other [0.2] | V[takes=place, host=yes] [0.1]
      where: V[takes=where, host=yes]  # live where he lives
      # An object: devour; resemble, which has no passive; give her a book; give it to her; put it there
      np_only: V[takes=np, host=?host, depictive=?depictive]
      np_pp:?free:
        - V[takes=np_pp, prep=?free, host=yes]
        - V[takes=np_pp_gap, prep=pp, host=no]
        - free_pp:?free passive
      np_pp:?bound:
        - V[takes=np_pp, prep=?bound, host=yes]
        - V[takes=np_pp_gap, prep=obl, host=no]
        - bound_pp:?bound passive
        - V[takes=late_pp, prep=?bound, host=yes] passive [0.05]
      np:
        - np_only
        - in_passive passive
        - np_pp:from [0.012]
        - np_pp:into,as [0.002]
        - Adj[kind=participle, form=en] en_adjective
        - N[kind=action] action
      np_not_present: V[takes=np, host=yes] not_present | in_passive passive
      np_not_base: V[takes=np, host=yes] not_base | in_passive passive
      np_have: V[takes=np_have, host=most]  # not before a bare participle: "has made pasta" has one reading
      np_for: V[takes=np_np, host=yes]  # bake her a cake, which has no passive
      np_np: np_for | V[takes=np, host=?host, depictive=?depictive] passive
      np_place:
        - np_pp:in,on [0.3]
        - np_pp:other [0.15]
        - np_pp:at,over,against,by,through,after [0.02]
        - V[takes=np_place, host=yes] [0.1]
        - V[takes=place, host=yes] passive [0.1]
      np_stranded: V[takes=np_stranded, host=yes] passive  # was taken care of
      # Particles: give up; look it up; put up with
      prt:?prt: V[takes=prt, prep=?prt, host=yes]
      np_prt:?prt:
        - V[takes=np_prt, prep=?prt, host=yes]
        - V[takes=prt, prep=?prt, host=yes] passive
        - V[takes=prt_pp, prep=to, host=yes] passive [0.1]
        - V[takes=prt_pp, prep=from, host=yes] passive [0.05]
      prt_pp:?free: V[takes=prt_pp, prep=?free, host=yes] | V[takes=prt_stranded, prep=?free, host=yes] passive [0.2]
      prt_pp:?bound: V[takes=prt_pp, prep=?bound, host=yes] | V[takes=prt_stranded, prep=?bound, host=yes] passive [0.2]
      # Moving, and moving something: run; carry
      motion:
        - alone [0.5]
        - free_pp:other,over,through [0.05]
        - pp:to [0.25]
        - V[takes=where, host=yes] [0.005]
        - V[takes=via, host=yes] [0.01]
        - pp:into,from [0.06]
        - prt:up,out,down,back,away,in,off [0.025]
        - prt:on,over,around,along,aside,through,forward,apart [0.005]
        - prt_pp:to,into,from [0.015]
      np_then:?prt: V[takes=np_then, prep=?prt, host=yes] | V[takes=prt, prep=?prt, host=yes] passive
      np_moved:  # of a verb that also moves by itself, so that "walked up the hill" has a preposition
        - np [0.7]
        - np_pp:to [0.15]
        - np_pp:into [0.04]
        - np_prt:back,away,aside [0.015]
        - np_then:out,in,off [0.015]
        - np_then:over,around,through,forward [0.003]
      np_motion:
        - np [0.7]
        - np_pp:to [0.15]
        - np_pp:into [0.04]
        - np_prt:up,out,down,back,away,in,off [0.02]
        - np_prt:over,around,along,aside,through,forward [0.003]
      # Predicates: seem happy; become president; consider her smart; elect her president; see her leave
      ap: V[takes=ap, host=most]
      np_favor: V[takes=np_favor, host=yes]  # do me a favor
      lasting: V[takes=lasting, host=most]  # take long
      result: V[takes=result, host=yes]  # fall asleep; break open
      role: V[takes=role, host=yes]
      reflexive: V[takes=reflexive, host=yes]  # behave oneself
      behold: V[takes=behold]  # there goes the bus
      counted: V[takes=counted, host=most]  # seem a nice man
      sc_ap: V[takes=sc_ap, host=far] | ap passive
      sc_np: V[takes=sc_np, host=far] | V[takes=title, host=yes] passive
      sc_name: V[takes=sc_name, host=far] | V[takes=name, host=yes] passive
      sc_base: V[takes=sc_base, host=far]
      sc_ing: V[takes=sc_ing, host=far] | V[takes=ing_raising, host=no] passive
      sc_pass: V[takes=sc_pass, host=far]
      sc_pp: V[takes=sc_pp, host=far]
      # Finite clauses: regret that; say (that); tell her that; demand that; wonder who
      that_only: V[takes=that, host=far] | V[takes=it_that, host=far] passive [0.3] | only_verb passive [0.05]
      that: that_only [0.55] | V[takes=clause, host=far] [0.45] | V[takes=comment] | V[takes=comment] passive
      doubt: V[takes=doubt, host=far]  # licenses "ever" and "any"
      refuse: V[takes=refuse, host=far]
      avoid: V[takes=avoid, host=far]
      to_that: V[takes=to_that, host=far]
      np_that: V[takes=np_that, host=far] | V[takes=that, host=far] passive [0.6] | V[takes=clause, host=far] passive [0.4]
      np_np_that: V[takes=np_np_that, host=far]
      prt_that: V[takes=prt_that, host=far]
      subjunctive: V[takes=subjunctive, host=far] | that_only [0.5]
      wh: V[takes=wh, host=far] | V[takes=it_that, host=far] passive [0.1] | only_verb passive [0.05]
      np_wh: V[takes=np_wh, host=far] | V[takes=wh, host=far] passive
      prt_wh: V[takes=prt_wh, host=far]
      posture: V[takes=posture, host=far]
      go: V[takes=go, host=yes]  # let go
      quote: V[takes=quote, comment=?comment, host=yes]
      what: V[takes=what, host=most]  # what do you think
      so: V[takes=so, host=yes] | V[takes=not, host=no] [0.1]
      do_so: V[takes=so, host=yes]
      as_if: V[takes=as_if, host=far]
      # Control: try to; persuade her to; promise her to; appeal to her to; hope for her to; enjoy -ing
      control: V[takes=control, mind=?mind, host=far]
      np_control: V[takes=np_control, object=?mind, host=far] | control passive | V[takes=by_control, host=far] passive [0.1]
      np_promise: V[takes=np_promise, host=far]
      pp_control:?free: V[takes=pp_control, host=far] | V[takes=stranded_control, host=far] passive
      pp_control:?bound: V[takes=pp_control, host=far] | V[takes=stranded_control, host=far] passive
      for_to: V[takes=for_to, host=far]
      ing: V[takes=ing, host=far]
      prt_ing: V[takes=prt_ing, host=far]
      worth: V[takes=worth, host=no]  # need washing
      bare: V[takes=bare, host=no]  # help cook
      passive: V[takes=passive, host=no]  # get caught
      tough: V[takes=tough, host=far]  # take an hour to read
      # Raising: seem to; want her to; believe her to; was rumored to; turn out to; keep -ing
      raising: V[takes=raising, host=no]
      np_want: V[takes=np_raising, host=clause]
      pass_raising: raising passive | V[takes=it_that, host=far] passive [0.1]
      np_raising: np_want | pass_raising passive
      prt_raising: V[takes=prt_raising, host=no]
      ing_raising: V[takes=ing_raising, host=no]
      # Empty subjects and objects: it rains; it seems that; it occurs to me that; it annoys me that; there remains
      weather: V[takes=weather]
      it_that: V[takes=it_that, host=far]
      it_to_that: V[takes=it_to_that, host=far]
      it_np: V[takes=it_np, host=far]
      it_inf: V[takes=it_inf, host=far]
      it_object: V[takes=it_object, host=far]
      pp_it: V[takes=pp_it, host=far]
      it_passive: V[takes=it_inf, host=far] passive  # it was decided to leave
      there: V[takes=there]
      # So that "goed" is known to be wrong, and is not guessed
      irregular: Nonword wrong

  noun:
    spellings:
      regular: -y > -ies after [^aeiou] | -es after [sxz] | -es after [cs]h | -s
      pl: regular
    forms:
      both: lemma[num=sg, mass=?mass, vowel=?vowel] [0.7] | pl[num=pl, +mass] [0.3]
      singular: lemma[num=sg, mass=?mass, vowel=?vowel] [0.7]
      plural: pl[num=pl, +mass] [0.3]
      lemma: lemma
      wrong: regular
    values:
      prep: of to in on at with for by from about into as like after against over through other
    default: -vowel, -mass, -human, gender=neut, +thing
    initials:
      aeiouAEIOU: +vowel
    marks:
      mass: +mass
      either: mass=?any
      person: +human, gender=?any, -thing
      male: +human, gender=masc, -thing
      female: +human, gender=fem, -thing
      adjectival: -first  # before a noun, it is the adjective of the same spelling: a fun place
      animate: human=?any, gender=?any, -thing
      guess: human=?any, gender=?any, -thing, vowel=?any
    classes:
      # Each noun has one of these: a dog; much furniture; a cake and much cake; scissors; sheep; a swim
      count:
        - N[kind=common, gender=?gender, human=?human, thing=?thing, first=?first] singular
        - N[kind=common, human=?human, thing=?thing] plural
      mass: N[kind=common, gender=?gender, human=?human, thing=?thing, first=?first] singular | Nonword wrong
      either: count
      plural: N[kind=common, num=pl, +mass, human=?human] lemma
      invariant: N[kind=invariant, vowel=?vowel, human=?human, first=?first] lemma
      simple:
        - N[kind=simple, -one, gender=?gender, human=?human, first=?first] singular
        - N[kind=simple, -one, human=?human] plural
      # A verb's -ing form that is a noun too: teaches swimming
      activity: N[kind=activity] lemma
      # Complements, besides "of": an answer to; the fact that; the demand that; the question whether; the plan to
      pp:?prep: N[kind=taking, takes=pp, prep=?prep]
      that: N[kind=taking, takes=that]
      subjunctive: N[kind=taking, takes=subjunctive]
      wh: N[kind=taking, takes=wh]
      inf: N[kind=taking, takes=inf]
      setting: N[kind=taking, takes=setting]
      # Patterns: last night; three miles; elected president; Aunt May; room 5; a number of; by bus; my friend Kim
      time: N[kind=time] lemma
      unit: N[kind=unit]
      span: N[kind=span]  # waited three hours; ran a mile
      role: N[kind=role] lemma
      title: Title lemma
      label: N[kind=label] lemma
      amount: N[kind=amount, vowel=?vowel] lemma
      bare:?prep: N[kind=bare, prep=?prep] lemma
      irregular: Nonword wrong

  adjective:
    spellings:
      er: -e > -er | -y > -ier after [^aeiou] | -~er after ^[^aeiou]*[aeiou][bdgmnpt] | -er
      est: -e > -est | -y > -iest after [^aeiou] | -~est after ^[^aeiou]*[aeiou][bdgmnpt] | -est
      ly: -y > -ily after [^aeiou] | -le > -ly after [^aeiou] | -ic > -ically | -ll > -lly | -ly
    forms:
      plain: lemma[degree=plain]
      compared: er[degree=er] [0.6] | est[degree=est] [0.4]
      er_form: er[degree=er] | est[degree=est] [0.3]
      ly: ly[degree=plain]
      lemma: lemma
    values:
      free: in on at with for by like after against over through other
      bound: of to from about into as
    default: -vowel
    initials:
      aeiouAEIOU: +vowel
    marks:
      control: +mind
      impersonal: mind=?any
      participle: +participle  # after a noun, it is the verb: the people involved in it
      guess: vowel=?any
    classes:
      # Where it stands: main; asleep; happy; happier
      before: Adj[kind=attributive, takes=nothing, vowel=?vowel]
      after: Adj[kind=predicative, takes=nothing]
      plain: before | after
      er: plain compared
      ly:
        - Adv[kind=end, +open] ly
        - Adv[kind=verb, +open] ly [0.7]
        - Adv[kind=start, +open] ly [0.2]
        - Adv[kind=within, +open] ly
        - Adv[kind=manner, -open] ly
      # Complements: proud of; glad that; unsure who; eager to; likely to; easy to; busy -ing; worth it
      pp:?free: Adj[kind=taking, takes=pp, prep=?free, participle=?participle] | Adj[kind=taking, takes=pp_gap, prep=pp]
      pp:?bound: Adj[kind=taking, takes=pp, prep=?bound] | Adj[kind=taking, takes=pp_gap, prep=obl]
      that: Adj[kind=taking, takes=that]
      wh: Adj[kind=taking, takes=wh, +mind]
      subjunctive: Adj[kind=taking, takes=subjunctive]
      control: Adj[kind=taking, takes=control, mind=?mind]
      for_to: Adj[kind=taking, takes=for_to]
      raising: Adj[kind=taking, takes=raising]
      tough: Adj[kind=taking, takes=tough]
      ing: Adj[kind=taking, takes=ing]
      worth: Adj[kind=taking, takes=worth]
      np: Adj[kind=taking, takes=np]
      it_that: Adj[kind=taking, takes=it_that]
      it_inf: Adj[kind=taking, takes=it_inf]
      # The comparative with an infinitive: easier to please
      er_to: it_inf er_form | tough er_form
      # Patterns: two feet tall; the poor; the people present; fell asleep; ate it raw
      measure: Adj[kind=measure] lemma
      people: Adj[kind=nounless, num=pl] lemma
      post: Adj[kind=post] lemma
      result: Adj[kind=result] lemma
      state: Adj[kind=state] lemma

  adverb:
    spellings:
      er: -e > -er | -y > -ier after [^aeiou] | -er
      est: -e > -est | -y > -iest after [^aeiou] | -est
    forms:
      plain: lemma[degree=plain, +open]
      compared: er[degree=er, +open] [0.7] | est[degree=est, +open] [0.3]
      degree: lemma[vowel=?vowel]
    default: -vowel
    initials:
      aeiou: +vowel
    marks:
      degree: -ap
      focus: -pp  # "just" and "only" join a prepositional phrase themselves
    classes:
      # By where they stand: somehow; probably; often; never; yesterday; here; fast; extremely; faster
      manner: Adv[kind=end] | Adv[kind=within] | Adv[kind=verb] | Adv[kind=start] [0.4]
      sentence:
        - Adv[kind=start] | Adv[kind=aux, ap=?ap, pp=?pp] | Adv[kind=verb] [0.6]
        - Adv[kind=aside] | Adv[kind=within] [0.1]
      free:
        - Adv[kind=start] | Adv[kind=aux, ap=?ap, pp=?pp] [0.6] | Adv[kind=verb] [0.6]
        - Adv[kind=end] | Adv[kind=aside] [0.2] | Adv[kind=within]
      mid: Adv[kind=aux, ap=?ap, pp=?pp] | Adv[kind=verb]
      time: Adv[kind=start] | Adv[kind=within] | Adv[kind=end] | Adv[kind=time]
      place: Adv[kind=end] | Adv[kind=place]
      first: Adv[kind=start]
      far: Adv[kind=far]  # like an adverb of time, it may reach across a clause: asked if we could leave early
      last: Adv[kind=end]
      end: Adv[kind=end] | Adv[kind=within]
      participle: Adv[kind=manner, -open]  # a well written book
      degree: Deg[kind=very] degree
      er: end compared

  name:
    spellings:
      pl: -es after [sxz] | -es after [cs]h | -s
    forms:
      lemma: lemma
      plural: pl
    classes:
      listed: Name[kind=listed, num=sg] | Name[kind=plural] plural
      male: Name[kind=plain, gender=masc, +human] | Name[kind=last] [0.02] | listed
      female: Name[kind=plain, gender=fem, +human] | Name[kind=last] [0.02] | listed
      person: Name[kind=plain, +human] | Name[kind=last] | Name[kind=family] plural | listed
      pet: Name[kind=plain] | listed
      place:
        - Name[kind=plain, gender=neut, -human]
        - Name[kind=region]
        - Name[kind=last] [0.05]
        - Name[kind=listed, num=sg]
        - N[kind=modifier]
      the: Name[kind=the, num=sg] | N[kind=modifier]
      the_plural: Name[kind=the, num=pl]
      day: Name[kind=plain, gender=neut, -human] | Name[kind=day] | N[kind=modifier] | N[kind=common, num=pl, +mass] plural [0.02]
      month: Name[kind=plain, gender=neut, -human] | Name[kind=month] | N[kind=modifier]
      language: N[kind=common, num=sg, +mass, gender=neut, -human, -first] [0.1]
      several: Name[kind=plain] | Name[kind=last] | Name[kind=region] | listed | N[kind=modifier] [0.1]  # Sydney
      dated: Name[kind=plain] | Name[kind=month] | listed | N[kind=modifier]  # April
      # For names that are guessed
      unknown: Name[kind=plain] | Name[kind=last] | Name[kind=noun, num=sg]
      unknown_plural: Name[kind=noun, num=pl] | Name[kind=plural]
      unknown_first: Name[kind=unknown_plural]  # Wugs are small
      acronym: N[kind=modifier]
