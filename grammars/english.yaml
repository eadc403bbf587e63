# English, with the categories of an introductory syntax textbook. docs/english.md is its manual.
#
# The rules, the word lists and their weights are model-written. The words' counts also draw on GUM.
#
# To add words, keep this file as it is and write one of your own:
#
#   include: [english]
#   lemmas:
#     verb:
#       grok: np that
#
# To change a rule, copy its file and name the copy below:  pcyk grammars english/clauses -o clauses.yaml
#
# How to read the rules:
#   NP[num=sg]     a category with a feature. A feature that is left out matches anything.
#   ?n             a variable: it has the same value throughout one rule.
#   [0.3]          a weight.
#   _subject       a helper: a name for a choice that several rules share. Trees do not show helpers.
#   \              at the end of a line: the rule goes on in the next.
#   kind=...       sorts a category into the classes that the rules tell apart.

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

start: S[gap=no, +whole]

include:
  - english/clauses.yaml
  - english/verb-phrases.yaml
  - english/noun-phrases.yaml
  - english/modifiers.yaml
  - english/function-words.yaml
  - english/paradigms.yaml
  - english/verbs.yaml
  - english/nouns.yaml
  - english/adjectives.yaml
  - english/adverbs.yaml
  - english/names.yaml
  - english/heads.yaml
