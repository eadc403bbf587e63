// A student's trees, which the browser keeps for each sentence, and the file that is handed in.

import { saveFile, toast } from "./dom.js";
import { load, store } from "./shelf.js";

const NAME = "pcyk.student";
const kept = new Map(); // serves where the browser's storage is forbidden
const keyOf = (grammar, sentence) => `pcyk.answers.${JSON.stringify([grammar.origin, sentence.trim()])}`;

/** `draft` is the tree in hand, which `isSettled` once it is marked right. `score` is such as "1 of 2". */
export function workOn(grammar, sentence) {
  const key = keyOf(grammar, sentence);
  return { draft: "", found: [], isSettled: false, score: "", ...(kept.get(key) ?? load("localStorage", key)) };
}

export function keep(grammar, sentence, changes) {
  const [key, work] = [keyOf(grammar, sentence), { ...workOn(grammar, sentence), ...changes }];
  if (store("localStorage", key, work)) return void kept.delete(key);
  if (kept.size === 0) toast("This browser cannot keep your trees. Save your answers before you leave the page.");
  kept.set(key, work);
}

export const studentName = () => String(load("localStorage", NAME) ?? "");
export const keepName = (name) => store("localStorage", NAME, name);

/** A spreadsheet would run a cell that begins like a formula. */
const cell = (text) =>
  `"${String(text)
    .replace(/^[=+\-@]/, "'$&")
    .replace(/\s+/g, " ")
    .replaceAll('"', '""')}"`;

/** A table for `pcyk mark --input`. It has the tree in hand too, and a row for a sentence that was not tried. */
export function save(grammar, sentences, student, title) {
  const rows = sentences.flatMap((sentence, index) => {
    const { found, draft, isSettled } = workOn(grammar, sentence);
    const trees = draft && !isSettled ? [...found, draft] : found;
    return (trees.length ? trees : [""]).map((tree) => [student, index + 1, sentence, tree]);
  });
  const lines = [["student", "number", "question", "tree"], ...rows].map((row) => `${row.map(cell).join(",")}\r\n`);
  const name = [title || "answers", student].join(" ").match(/[\p{L}\p{N}]+/gu) ?? ["answers"];
  saveFile(`${name.join("-").slice(0, 80)}.csv`, `\ufeff${lines.join("")}`); // the mark tells Excel that it is UTF-8
}
