// Everything around the editor: choosing a grammar, its settings, and its file.

import { decode } from "./api.js";
import { byId, fill, make, saveFile, toast } from "./dom.js";
import * as editor from "./editor.js";
import * as shelf from "./shelf.js";

const LINES_IN_A_LONG_GRAMMAR = 200;
const TYPING_PAUSE = { short: 120, long: 350 }; // milliseconds; a long grammar takes a while to compile

let grammar;
let listeners;

const isLong = () => editor.lineCount() > LINES_IN_A_LONG_GRAMMAR;

/** `onChoose(grammar)` asks for another grammar, or null for the first; `onEdit(pause)` says that this one changed. */
export function connect(given) {
  listeners = given;
  byId("text").addEventListener("input", ({ target }) => edit({ text: target.value }));
  byId("start").addEventListener("input", ({ target }) => edit({ start: target.value }));
  byId("normalize").addEventListener("change", ({ target }) => edit({ normalize: target.checked }));
  byId("save").addEventListener("click", () => saveFile(grammar.origin || "grammar.yaml", grammar.text));
  byId("open").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", openFile);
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
  byId("toggle-grammar").addEventListener("click", () => {
    editor.showPanel(byId("grammar").hidden);
    scrollTo(0, 0);
  });
  editor.showPanel(matchMedia("(min-width: 60em)").matches);
}

function edit(changes) {
  const wasEdited = shelf.isEdited(grammar);
  shelf.keep(Object.assign(grammar, changes));
  if (wasEdited !== shelf.isEdited(grammar)) showShelf();
  listeners.onEdit(isLong() ? TYPING_PAUSE.long : TYPING_PAUSE.short);
}

async function openFile({ target }) {
  const [file] = target.files;
  if (!file) return;
  try {
    const text = await decode(file);
    listeners.onChoose(shelf.add(file.name, { text, origin: file.name, start: "", normalize: false }));
  } catch (trouble) {
    toast(`${file.name} was not opened. ${trouble.message}`);
  }
  target.value = "";
}

export function show(chosen) {
  editor.setText(chosen.text);
  if (chosen !== grammar) {
    editor.scrollToLine(1);
    editor.showProblems([], "warning");
    byId("description").textContent = chosen.description;
    byId("start").placeholder = "";
  }
  grammar = chosen;
  byId("start").value = grammar.start;
  byId("normalize").checked = grammar.normalize;
  byId("try-small").hidden = !(isLong() && grammar.kind === "bundled");
  showShelf();
}

export function showShelf() {
  const button = (each) =>
    make(
      "button",
      {
        "data-key": each.id,
        "aria-pressed": each === grammar,
        title: each.description,
        onclick: () => listeners.onChoose(each),
      },
      each.name,
      shelf.isEdited(each) && make("i", {}, " (edited)"),
    );
  fill(byId("shelf"), [...shelf.grammars.values()].map(button));
  byId("grammar-name").textContent = grammar.name;
  byId("file-name").textContent = grammar.origin || "Grammar";
  byId("revert").hidden = !shelf.isEdited(grammar);
  byId("remove").hidden = !shelf.isRemovable(grammar);
}

/** What the server found in the grammar. */
export function report({ mistakes, warnings, description, start, has_features }) {
  if (mistakes.length) return editor.showProblems(mistakes, "mistake");
  editor.showProblems(warnings, "warning");
  byId("description").textContent = description;
  byId("start").placeholder = start;
  byId("features-label").hidden = !has_features;
}
