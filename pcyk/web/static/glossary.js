// What a newcomer cannot guess: the labels of syntax textbooks, and numbers such as 7.96e-14.

export const LABELS = new Map(
  Object.entries({
    S: "sentence or clause",
    CP: "subordinate clause",
    SC: "small clause: a subject and a predicate, with no tense",
    SubjRC: "relative clause that lacks its subject",
    ObjRC: "relative clause that lacks its object",
    NP: "noun phrase",
    Nom: "a noun with its modifiers, without the determiner (N′)",
    VP: "verb phrase",
    PP: "prepositional phrase",
    AP: "adjective phrase",
    AdvP: "adverb phrase",
    N: "noun",
    Name: "proper name",
    Pro: "pronoun",
    Pron: "pronoun",
    Clitic: "unstressed pronoun",
    Det: "determiner",
    Num: "numeral",
    Poss: "possessive ’s",
    Case: "case particle",
    V: "verb",
    IV: "intransitive verb",
    TV: "transitive verb",
    Aux: "auxiliary verb",
    Inf: "infinitive marker",
    Neg: "negation",
    Adj: "adjective",
    Adv: "adverb",
    Deg: "degree word",
    P: "preposition",
    Prt: "particle",
    C: "complementizer",
    Comp: "complementizer",
    Rel: "relative pronoun",
    Sub: "subordinating conjunction",
    Conj: "conjunction",
    Interj: "interjection",
    t: "trace: where a moved or missing phrase is understood",
    ε: "no words: something is left out here",
  }),
);

/** In a formal grammar, C is no complementizer: there must be a phrase of a language among the labels. */
export function explained(labels) {
  const known = [...LABELS].filter(([label]) => labels.includes(label));
  return known.some(([label]) => /^[NVP]P$/.test(label)) ? known : [];
}

const raised = (digits) => digits.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]);

export const withPowers = (text) =>
  text.replace(/(probability (?:is )?[\d.]+)e-(\d+)/g, (_, lead, digits) => `${lead}\u00a0×\u00a010⁻${raised(digits)}`);
