# A little French, with agreement in gender and number. The rules and weights are model-written.
#
# Two things can be unclear that never are in English. "Le", "la" and "les" are articles before a noun, and object
# pronouns (clitics) before a verb. And as most adjectives follow their noun, one that ends "a N of N" can belong to
# either noun, unless agreement tells.

name: french
description: A small Romance grammar; an article can be an object pronoun, and adjectives follow their nouns
examples:
  - la petite brise la glace
  - le pilote ferme la porte
  - Marie voit un marchand de vin italien

start: S

rules: |
  S -> NP[num=?n] VP[num=?n] [1]

  VP[num=?n] -> V[takes=nothing, num=?n] [0.25]
  VP[num=?n] -> V[takes=np, num=?n] NP [0.6]
  VP[num=?n] -> Clitic V[takes=np, num=?n] [0.15]  # la voit: sees her

  NP[num=?n] -> Det[gen=?g, num=?n] _noun[gen=?g, num=?n] [0.8] | Name[num=?n] [0.2]
  _noun[gen=?g, num=?n] -> _N[gen=?g, num=?n] [0.7] | Nom[gen=?g, num=?n] [0.3]
  Nom[gen=?g, num=?n] -> _noun[gen=?g, num=?n] Adj[place=after, gen=?g, num=?n] [0.45]
  Nom[gen=?g, num=?n] -> Adj[place=before, gen=?g, num=?n] _N[gen=?g, num=?n] [0.25]
  Nom[gen=?g, num=?n] -> _noun[gen=?g, num=?n] PP [0.3]
  PP -> P _noun [1]

  # Each list of nouns below has a weight of 1, so the four share it out here.
  _N[gen=m, num=sg] -> N[gen=m, num=sg] [0.35]
  _N[gen=f, num=sg] -> N[gen=f, num=sg] [0.35]
  _N[gen=m, num=pl] -> N[gen=m, num=pl] [0.15]
  _N[gen=f, num=pl] -> N[gen=f, num=pl] [0.15]

lexicon:
  Det[gen=m, num=sg]: [le, un]
  Det[gen=f, num=sg]: [la, une]
  Det[num=pl]: [les, des]
  Clitic: [le, la, les]  # him, her, them
  P: [de]  # of
  Name[num=sg]: [Marie, Paul]

  N[gen=m, num=sg]: [chat, marchand, pilote, vin, voile]  # cat, merchant, pilot, wine, veil
  N[gen=m, num=pl]: [chats, marchands, pilotes, vins, voiles]
  # the beauty, breeze, farm, girl, ice, the little girl, door, silk
  N[gen=f, num=sg]: [belle, brise, ferme, fille, glace, petite, porte, soie]
  N[gen=f, num=pl]: [belles, brises, fermes, filles, glaces, petites, portes, soies]

  Adj[place=before, gen=m, num=sg]: [beau, petit]  # beautiful, little
  Adj[place=before, gen=f, num=sg]: [belle, petite]
  Adj[place=before, gen=m, num=pl]: [beaux, petits]
  Adj[place=before, gen=f, num=pl]: [belles, petites]
  Adj[place=after, gen=m, num=sg]: [blanc, ferme, italien]  # white, firm, Italian
  Adj[place=after, gen=f, num=sg]: [blanche, ferme, italienne]
  Adj[place=after, gen=m, num=pl]: [blancs, fermes, italiens]
  Adj[place=after, gen=f, num=pl]: [blanches, fermes, italiennes]

  V[takes=nothing, num=sg]: [chante, dort]  # sings, sleeps
  V[takes=nothing, num=pl]: [chantent, dorment]
  V[takes=np, num=sg]: [brise, ferme, glace, porte, voile, voit]  # breaks, shuts, chills, carries, hides, sees
  V[takes=np, num=pl]: [brisent, ferment, glacent, portent, voilent, voient]

relations:
  S:
    NP: subject
  VP:
    NP | Clitic: object
