// Where the user is, apart from the grammar. A link carries this, and so does each entry of the browser's history.

import { settings } from "./api.js";
import { MODES } from "./table.js";
import { FIRST_TREE } from "./drawing.js";
import { VIEWS } from "./views.js";

const [MOST_PICKS, MOST_TRIANGLES] = [30, 100];
const isText = (value) => typeof value === "string";
const isSwitch = (value) => typeof value === "boolean";
const areTexts = (most) => (values) => Array.isArray(values) && values.length <= most && values.every(isText);
const isBetween = (least, most) => (value) => Number.isInteger(value) && least <= value && value <= most;

/** Each part's usual value, and its test for one that comes from outside. */
const parts = () => ({
  sentence: [null, isText], // null stands for the grammar's first example
  view: ["readings", (name) => isText(name) && Object.hasOwn(VIEWS, name)],
  k: [settings.readings_at_first, isBetween(1, settings.most_readings)],
  picks: [[], areTexts(MOST_PICKS)],
  features: [false, isSwitch],
  mode: ["Explore", (name) => isText(name) && Object.hasOwn(MODES, name)],
  helpers: [false, isSwitch],
  whole: [false, isSwitch],
  corpus: [null, isText],
  heard: ["", isText], // the sentences to learn weights from
  seed: [0, isBetween(0, 2 ** 31)],
  max_length: [10, isBetween(0, 100)],
  triangles: [[], areTexts(MOST_TRIANGLES)],
  roles: [false, isSwitch],
  tree: [FIRST_TREE, isText],
  sheet: [null, isText], // one sentence a line
  title: ["", isText],
  student: [false, isSwitch], // the sheet is being done, and not made
});

/** A whole place, from whatever makes sense in `given`. */
export function placeIn(given) {
  const entry = ([name, [usual, isValid]]) => [name, isValid(given[name]) ? given[name] : usual];
  const place = Object.fromEntries(Object.entries(parts()).map(entry));
  return place.student ? { ...place, view: "build", sheet: place.sheet ?? "" } : place;
}

/** The parts of the state that are not as usual. */
export function placeOf(state) {
  const unusual = Object.entries(parts()).filter(([name, [usual]]) => JSON.stringify(state[name]) !== JSON.stringify(usual));
  return Object.fromEntries(unusual.map(([name]) => [name, state[name]]));
}

let wasTyping = false;

/** A step that Back undoes. All the keystrokes in a row are one step. */
export function remember(state, { isTyping = false, isNewStep = true } = {}) {
  const entry = { grammar: state.grammar.id, ...placeOf(state) };
  if (JSON.stringify(entry) === JSON.stringify(history.state)) return void (wasTyping &&= isTyping);
  try {
    history[isNewStep && !(isTyping && wasTyping) ? "pushState" : "replaceState"](entry, "");
  } catch {
    // Safari allows only so many of these in a minute.
  }
  wasTyping = isTyping || (wasTyping && !isNewStep);
}
