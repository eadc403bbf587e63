// Everything around the editor: choosing a grammar, its settings, and its files.

import { decode, includableFiles } from "./api.js";
import { byId, fill, make, saveFile, toast } from "./dom.js";
import * as editor from "./editor.js";
import * as shelf from "./shelf.js";

const LETTERS_IN_A_LARGE_GRAMMAR = 20_000;
const TYPING_PAUSE = { small: 120, large: 700 }; // milliseconds; a large grammar takes a while to compile
const NEW_GRAMMAR = `# Change anything, and the trees follow.
examples:
  - the owl sees a mouse

rules: |
  S -> NP VP
  NP -> Det N
  VP -> V (NP)

lexicon:
  Det: [the, a]
  N: [owl, mouse]
  V: [sees, sleeps]
`;

let grammar;
let included = []; // the names of the files that it includes
let shown = { name: "" }; // the file in the editor: an included one, with its `original` text, or "" for the main one
let problems = [[], "warning"];
let listeners;

export const isLarge = () => grammar.text.length > LETTERS_IN_A_LARGE_GRAMMAR || included.some((name) => name.includes("/"));

/** `onChoose(grammar)` asks for another grammar, or null for the first; `onEdit(pause)` says that this one changed. */
export function connect(given) {
  listeners = given;
  editor.connect(showFile);
  byId("shelf").addEventListener("change", ({ target }) => listeners.onChoose(shelf.grammars.get(target.value)));
  byId("file-name").addEventListener("change", ({ target }) => showFile(target.value));
  byId("text").addEventListener("input", ({ target }) => editText(target.value));
  byId("start").addEventListener("input", ({ target }) => edit({ start: target.value }));
  byId("normalize").addEventListener("change", ({ target }) => edit({ normalize: target.checked }));
  byId("save").addEventListener("click", save);
  byId("open").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", openFile);
  byId("new").addEventListener("click", () => {
    listeners.onChoose(shelf.add("my grammar", { text: NEW_GRAMMAR, origin: "my-grammar.yaml" }));
    openPanel(true);
  });
  byId("revert").addEventListener("click", () => {
    if (!confirm(`Throw away your edits to ${grammar.name}?`)) return;
    edit(grammar.original);
    show(grammar);
  });
  byId("remove").addEventListener("click", () => {
    if (!confirm(`Remove ${grammar.name} from this browser, with any edits that you have not saved?`)) return;
    shelf.remove(grammar);
    listeners.onChoose(null);
  });
  for (const button of document.querySelectorAll("[data-grammar]")) {
    button.addEventListener("click", () => listeners.onChoose(shelf.grammars.get(button.dataset.grammar)));
  }
  byId("toggle-grammar").addEventListener("click", () => openPanel(byId("grammar").hidden));
  editor.showPanel(shelf.load("sessionStorage", editor.IS_OPEN) === true);
}

function openPanel(isShown) {
  editor.showPanel(isShown);
  scrollTo(0, 0);
}

function editText(text) {
  if (!shown.name) return edit({ text });
  const { [shown.name]: _, ...others } = grammar.files;
  edit({ files: text === shown.original ? others : { ...others, [shown.name]: text } });
}

function edit(changes) {
  shelf.keep(Object.assign(grammar, changes));
  showShelf();
  listeners.onEdit(isLarge() ? TYPING_PAUSE.large : TYPING_PAUSE.small);
}

function save() {
  saveFile((shown.name || grammar.origin || "grammar.yaml").split("/").at(-1), byId("text").value);
  const others = [grammar.origin, ...Object.keys(grammar.files)].filter((name) => name !== (shown.name || grammar.origin));
  if (others.length) toast(`That is one file of this grammar. To keep your edits, save these too: ${others.join(", ")}.`);
}

async function openFile({ target }) {
  const [file] = target.files;
  if (!file) return;
  try {
    listeners.onChoose(shelf.add(file.name, { text: await decode(file), origin: file.name }));
  } catch (trouble) {
    toast(`${file.name} was not opened. ${trouble.message}`);
  }
  target.value = "";
}

/** False if the file could not be had. */
async function showFile(name) {
  if (name === shown.name) return true;
  const wantedFor = grammar;
  try {
    const original = name && (await includableFiles()).get(name);
    if (grammar !== wantedFor) return false;
    shown = { name, original };
    showText();
    editor.scrollToLine(1);
  } catch (trouble) {
    toast(trouble.message);
  }
  showShelf();
  return name === shown.name;
}

function showText() {
  editor.setText(shown.name ? (grammar.files[shown.name] ?? shown.original) : grammar.text);
  editor.showProblems(...problems, shown.name);
}

export function show(chosen) {
  if (chosen !== grammar) {
    [grammar, included, shown, problems] = [chosen, [], { name: "" }, [[], "warning"]];
    editor.scrollToLine(1);
    byId("description").textContent = grammar.description;
    byId("start").placeholder = "";
  }
  showText();
  byId("start").value = grammar.start;
  byId("normalize").checked = grammar.normalize;
  showShelf();
}

const option = (value, text, isEdited, selected) =>
  make("option", { value, selected }, text + (isEdited ? " (edited)" : ""));

export function showShelf() {
  const group = (label) => {
    const members = [...shelf.grammars.values()].filter((each) => each.group === label);
    const options = members.map((each) => option(each.id, each.name, shelf.isEdited(each), each === grammar));
    return members.length > 0 && make("optgroup", { label }, options);
  };
  fill(byId("shelf"), Object.values(shelf.GROUPS).map(group));
  const names = new Set([...included, ...Object.keys(grammar.files), shown.name].filter(Boolean));
  fill(
    byId("file-name"),
    option("", grammar.origin || "Grammar", false, !shown.name),
    [...names].map((name) => option(name, name, name in grammar.files, name === shown.name)),
  );
  byId("file-name").disabled = names.size === 0;
  byId("try-small").hidden = !(isLarge() && grammar.kind === "bundled" && !shown.name);
  byId("revert").hidden = !shelf.isEdited(grammar);
  byId("remove").hidden = !shelf.isRemovable(grammar);
}

/** What pcyk found in the grammar. */
export function report({ mistakes, warnings, description, start, has_features, files }) {
  problems = mistakes.length ? [mistakes, "mistake"] : [warnings, "warning"];
  editor.showProblems(...problems, shown.name);
  if (mistakes.length) return;
  byId("description").textContent = description;
  byId("start").placeholder = start;
  byId("features-label").hidden = !has_features;
  if (String(files) === String(included)) return;
  included = files;
  showShelf();
}
