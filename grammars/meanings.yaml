name: Meanings
description: A fragment of English in which every reading has a formula, and quantifiers take scope.
examples:
  - every student reads a book
  - Kim sees a man with a telescope
  - Kim sees a bat
  - every dog does not bark
  - no cat that chases a dog sleeps
  - Kim and Sandy and Lee sleep

# SEM is a phrase's meaning, with each quantifier where it stands. A noun phrase is a set of properties, as in Montague.
# For the other scopes, the main clause and its verb phrase also keep a CORE, which has a variable @x in place of each
# quantifier, and a STORE of the quantifiers themselves. Relative clauses and conjuncts pass on only their SEM, so
# nothing takes scope out of them.
start: S
rules: |
  S[SEM=<?np(?vp)>, CORE=<?c(@x)>, STORE=((<bo(?np,@x)>) + ?s)] -> NP[NUM=?n, SEM=?np] VP[NUM=?n, SEM=?vp, CORE=?c, STORE=?s] [0.95]
  S[SEM=<?conj(?a,?b)>] -> S[SEM=?a] Conj[SEM=?conj] S[SEM=?b] [0.05]

  NP[NUM=sg, SEM=<\P.P(?name)>] -> Name[SEM=?name] [0.35]
  NP[NUM=sg, SEM=<?det(?nom)>] -> Det[SEM=?det] Nom[SEM=?nom] [0.6]
  NP[NUM=?n, SEM=<\P.?conj(?a(P),?b(P))>] -> NP[SEM=?a] Conj[NUM=?n, SEM=?conj] NP[SEM=?b] [0.05]

  Nom[SEM=?n] -> N[SEM=?n] [0.7]
  Nom[SEM=<\x.(?adj(x) & ?nom(x))>] -> Adj[SEM=?adj] Nom[SEM=?nom] [0.12]
  Nom[SEM=<\x.(?nom(x) & ?pp(x))>] -> Nom[SEM=?nom] PP[SEM=?pp] [0.1]
  Nom[SEM=<\x.(?nom(x) & ?rel(x))>] -> Nom[SEM=?nom] Rel[SEM=?rel] [0.08]

  Rel[SEM=?vp] -> Comp VP[NUM=sg, SEM=?vp] [0.7]
  Rel[SEM=<\y.?np(\x.?v(x,y))>] -> Comp NP[NUM=?n, SEM=?np] TV[NUM=?n, SEM=?v] [0.3]

  PP[SEM=<\x.?np(\y.?p(x,y))>] -> P[SEM=?p] NP[SEM=?np] [1]

  # NUM=pl is also the plain form, which follows "does not".
  VP[NUM=?n, SEM=?v, CORE=?v, STORE=(/)] -> IV[NUM=?n, SEM=?v] [0.25]
  VP[NUM=?n, SEM=<\x.?np(\y.?v(x,y))>, CORE=<\x.?v(x,@y)>, STORE=(<bo(?np,@y)>)] -> TV[NUM=?n, SEM=?v] NP[SEM=?np] [0.5]
  VP[NUM=?n, SEM=<\x.(?vp(x) & ?pp(x))>, CORE=<\x.(?c(x) & ?pp(x))>, STORE=?s] -> VP[NUM=?n, SEM=?vp, CORE=?c, STORE=?s] PP[SEM=?pp] [0.12]
  VP[NUM=?n, SEM=<\x.-?vp(x)>, CORE=?c, STORE=((<bo(\P.-P(@z),@z)>) + ?s)] -> Aux[NUM=?n] Neg VP[NUM=pl, SEM=?vp, CORE=?c, STORE=?s] [0.08]
  VP[NUM=?n, SEM=<\x.?conj(?a(x),?b(x))>, CORE=<\x.?conj(?a(x),?b(x))>, STORE=(/)] -> VP[NUM=?n, SEM=?a] Conj[SEM=?conj] VP[NUM=?n, SEM=?b] [0.05]

lexicon: |
  Det[SEM=<\P Q.all x.(P(x) -> Q(x))>] -> every [0.3]
  Det[SEM=<\P Q.exists x.(P(x) & Q(x))>] -> a [0.5] | an [0.05]
  Det[SEM=<\P Q.-exists x.(P(x) & Q(x))>] -> no [0.15]
  Conj[NUM=pl, SEM=<\P Q.(P & Q)>] -> and [0.7]
  Conj[NUM=sg, SEM=<\P Q.(P | Q)>] -> or [0.3]
  Comp -> that [0.6] | who [0.4]
  Aux[NUM=sg] -> does [0.7]
  Aux[NUM=pl] -> do [0.3]
  Neg -> not [1]

  Name[SEM=<kim>] -> Kim [0.4]
  Name[SEM=<sandy>] -> Sandy [0.3]
  Name[SEM=<lee>] -> Lee [0.3]
  N[SEM=<dog>] -> dog [0.15]
  N[SEM=<cat>] -> cat [0.15]
  N[SEM=<man>] -> man [0.15]
  N[SEM=<woman>] -> woman [0.1]
  N[SEM=<student>] -> student [0.15]
  N[SEM=<book>] -> book [0.1]
  N[SEM=<telescope>] -> telescope [0.1]
  N[SEM=<park>] -> park [0.05]
  N[SEM=<bat_animal>] -> bat [0.03]
  N[SEM=<bat_club>] -> bat [0.02]
  Adj[SEM=<old>] -> old [0.4]
  Adj[SEM=<black>] -> black [0.3]
  Adj[SEM=<happy>] -> happy [0.3]
  P[SEM=<with>] -> with [0.6]
  P[SEM=<in>] -> in [0.4]

  IV[NUM=sg, SEM=<sleep>] -> sleeps [0.35]
  IV[NUM=pl, SEM=<sleep>] -> sleep [0.15]
  IV[NUM=sg, SEM=<bark>] -> barks [0.35]
  IV[NUM=pl, SEM=<bark>] -> bark [0.15]
  TV[NUM=sg, SEM=<chase>] -> chases [0.2]
  TV[NUM=pl, SEM=<chase>] -> chase [0.1]
  TV[NUM=sg, SEM=<read>] -> reads [0.2]
  TV[NUM=pl, SEM=<read>] -> read [0.1]
  TV[NUM=sg, SEM=<see>] -> sees [0.3]
  TV[NUM=pl, SEM=<see>] -> see [0.1]
