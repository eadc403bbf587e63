// The grammars on offer, and the student's edits to them, which the browser keeps.
// Each grammar is stored under a key of its own, so opening a file or a link never touches another's edits.

import { toast } from "./dom.js";
import { fingerprint } from "./patch.js";

const PREFIX = "pcyk.grammar.";
export const GROUPS = { own: "Yours", languages: "Languages", formal: "Formal grammars" };
export const grammars = new Map();

export function load(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(key));
  } catch {
    return null;
  }
}

/** Null removes. False if the browser's storage is full or forbidden. */
export function store(storage, key, value) {
  try {
    if (value === null) window[storage].removeItem(key);
    else window[storage].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function storedIds() {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length))
      .sort();
  } catch {
    return [];
  }
}

function create(id, kind, name, { text, origin, start = "", normalize = false, files = {}, description = "", is_formal }) {
  const original = { text, start, normalize, files };
  const group = kind !== "bundled" ? GROUPS.own : is_formal ? GROUPS.formal : GROUPS.languages;
  grammars.set(id, { id, kind, name, group, origin, description, original, ...original });
  return grammars.get(id);
}

/** What pcyk needs to know of a grammar. `files` has the texts of the included files that were edited. */
export const sourceOf = ({ text, origin, start, normalize, files }) => ({ text, origin, start, normalize, files });

/** The grammar of this file name that everyone who opens the page has. */
export const provided = (origin) =>
  [...grammars.values()].findLast((each) => each.kind !== "own" && each.origin === origin);

const essence = ({ text, start = "", normalize = false, files = {} }) =>
  JSON.stringify([text, start, normalize, Object.entries(files).sort()]);
const same = (one, other) => essence(one) === essence(other);
export const isEdited = (grammar) => !same(grammar, grammar.original);
export const isRemovable = (grammar) => grammar.kind === "own";

/** Takes in what is stored for one grammar, which another tab may have written. */
function restore(id) {
  const saved = load("localStorage", PREFIX + id);
  const known = grammars.get(id);
  if (typeof saved?.text !== "string") return known && Object.assign(known, known.original);
  const grammar = known ?? create(id, "own", freeName(saved.name), { origin: saved.origin, ...saved.original });
  const { text, start, normalize, files = {} } = saved;
  return Object.assign(grammar, { text, start, normalize, files });
}

function freeName(wanted) {
  const taken = new Set([...grammars.values()].map((grammar) => grammar.name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Gives the grammar that the page opens on. `onChange` hears of edits made in other tabs. */
export function stock({ bundled, opening }, onChange) {
  for (const each of bundled) create(each.name, "bundled", each.name, each);
  const first =
    [...grammars.values()].find((each) => each.origin === opening.origin && same(each, opening)) ??
    create(`served.${fingerprint(JSON.stringify(opening))}`, "served", opening.origin, opening);
  storedIds().forEach(restore);
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && onChange(restore(key.slice(PREFIX.length))));
  return first;
}

/** A grammar from a file or a link. It is a new one unless the very same is here already. */
export function add(name, source) {
  const twin = [...grammars.values()].find((each) => each.origin === source.origin && same(each, source));
  if (twin) return twin;
  const grammar = create(`own.${Date.now()}.${fingerprint(source.text)}`, "own", freeName(name), source);
  keep(grammar);
  return grammar;
}

export function keep(grammar) {
  const isWorthKeeping = isEdited(grammar) || isRemovable(grammar);
  if (!store("localStorage", PREFIX + grammar.id, isWorthKeeping ? grammar : null) && isWorthKeeping) {
    toast("This browser cannot keep the grammar. Save it as a file before you leave the page.");
  }
}

export function remove(grammar) {
  grammars.delete(grammar.id);
  store("localStorage", PREFIX + grammar.id, null);
}
