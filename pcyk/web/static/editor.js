// The grammar's text: a plain textarea over a sheet that has the line numbers and the marks.
// The sheet holds an unseen copy of each line, which wraps as the textarea does and so keeps the numbers in place.

import { byId, fill, make } from "./dom.js";
import { store } from "./shelf.js";

export const IS_OPEN = "pcyk.editor";
const [area, sheet] = [byId("text"), byId("sheet")];
let copied = [];
let showFile;

/** Only the lines that changed are replaced, which keeps typing quick in a long grammar. */
function copyLines() {
  const now = area.value.split("\n");
  const most = Math.min(now.length, copied.length);
  let [head, tail] = [0, 0];
  while (head < most && now[head] === copied[head]) head++;
  while (head + tail < most && now.at(-1 - tail) === copied.at(-1 - tail)) tail++;
  const rows = [...sheet.children];
  const added = new DocumentFragment();
  for (const line of now.slice(head, now.length - tail))
    added.append(make("div", { "data-comment": line.trimStart().startsWith("#") }, line));
  sheet.insertBefore(added, rows[copied.length - tail] ?? null);
  for (const row of rows.slice(head, copied.length - tail)) row.remove();
  copied = now;
}

area.addEventListener("input", copyLines);
area.addEventListener("scroll", () => area.scrollTo(0, 0)); // the frame around it scrolls instead

/** `onFile(name)` puts an included file in the editor, or "" for the main one. */
export const connect = (onFile) => (showFile = onFile);

export function setText(text) {
  area.value = text;
  area.setSelectionRange(0, 0);
  copyLines();
}

export function scrollToLine(line, margin = 0) {
  byId("editor").scrollTop = (sheet.children[line - 1]?.offsetTop ?? 0) - sheet.offsetTop - margin;
}

export function showPanel(isShown) {
  byId("grammar").hidden = !isShown;
  byId("toggle-grammar").setAttribute("aria-expanded", isShown);
  store("sessionStorage", IS_OPEN, isShown);
}

async function goToLine(line, file) {
  showPanel(true);
  if (!(await showFile(file))) return;
  const start = copied.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const text = copied[line - 1] ?? "";
  area.setSelectionRange(start + text.length - text.trimStart().length, start + text.length);
  area.focus({ preventScroll: true });
  scrollToLine(line, byId("editor").clientHeight / 3);
  byId("editor").scrollIntoView({ block: "nearest" });
}

/** A place is a `line` of the main file, or the `file_line` of an included `file`. */
export function lineButton({ file = "", line, file_line = line }) {
  const onclick = () => goToLine(file_line, file);
  return file_line > 0 && make("button.link", { onclick }, `line ${file_line}${file && ` of ${file}`}`);
}

/** The cause of a problem in an included file begins with its place, which the button has too. */
export const withoutPlace = ({ cause, file, file_line }) =>
  file && file_line ? cause.slice(`${file}, line ${file_line}: `.length) : cause;

export function problemItem(problem, kind) {
  const [line, { remedy }] = [lineButton(problem), problem];
  return make(
    `li.${kind}`,
    {},
    make("b", {}, kind === "mistake" ? "Mistake" : kind === "warning" ? "Warning" : "Fault", line && " at "),
    line,
    `: ${withoutPlace(problem)}`,
    remedy && make("span.remedy", {}, remedy),
  );
}

export function showProblems(problems, kind, shownFile) {
  fill(
    byId("problems"),
    problems.map((problem) => problemItem(problem, kind)),
  );
  area.setAttribute("aria-invalid", kind === "mistake" && problems.length > 0);
  for (const row of sheet.querySelectorAll("[class]")) row.removeAttribute("class");
  for (const { file = "", line, file_line = line } of problems)
    if (file === shownFile) sheet.children[file_line - 1]?.classList.add(kind);
}
