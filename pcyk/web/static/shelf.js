// The grammars on offer, and the student's edits to them, which the browser keeps.
// Each grammar is stored under a key of its own, so opening a file or a link never touches another's edits.

import { toast } from "./dom.js";

const PREFIX = "pcyk.grammar.";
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

function fingerprint(text) {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return (hash >>> 0).toString(36);
}

function create(id, kind, name, { text, origin, start = "", normalize = false, description = "" }) {
  const original = { text, start, normalize };
  grammars.set(id, { id, kind, name, origin, description, original, ...original });
  return grammars.get(id);
}

/** What the server needs to know of a grammar. */
export const sourceOf = ({ text, origin, start, normalize }) => ({ text, origin, start, normalize });

const same = (one, other) => ["text", "start", "normalize"].every((key) => one[key] === other[key]);
export const isEdited = (grammar) => !same(grammar, grammar.original);
export const isRemovable = (grammar) => grammar.kind === "own";

/** Takes in what is stored for one grammar, which another tab may have written. */
function restore(id) {
  const saved = load("localStorage", PREFIX + id);
  const known = grammars.get(id);
  if (typeof saved?.text !== "string") return known && Object.assign(known, known.original);
  const grammar = known ?? create(id, "own", freeName(saved.name), { origin: saved.origin, ...saved.original });
  return Object.assign(grammar, { text: saved.text, start: saved.start, normalize: saved.normalize });
}

function freeName(wanted) {
  const taken = new Set([...grammars.values()].map((grammar) => grammar.name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Gives the grammar that the server was started with. `onChange` hears of edits made in other tabs. */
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
