// The grammar's text: a plain textarea over a sheet that has the line numbers and the marks.
// The sheet holds an unseen copy of each line, which wraps as the textarea does and so keeps the numbers in place.

import { byId, fill, make } from "./dom.js";

const [area, sheet] = [byId("text"), byId("sheet")];
let copied = [];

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

export const lineCount = () => copied.length;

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
}

export function goToLine(line) {
  showPanel(true);
  const start = copied.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const text = copied[line - 1] ?? "";
  area.setSelectionRange(start + text.length - text.trimStart().length, start + text.length);
  area.focus({ preventScroll: true });
  scrollToLine(line, byId("editor").clientHeight / 3);
  byId("editor").scrollIntoView({ block: "nearest" });
}

export const lineButton = (line) => line > 0 && make("button.link", { onclick: () => goToLine(line) }, `line ${line}`);

export function problemItem({ line, cause, remedy }, kind) {
  return make(
    `li.${kind}`,
    {},
    make("b", {}, kind === "mistake" ? "Mistake" : kind === "warning" ? "Warning" : "Fault", line > 0 && " at "),
    lineButton(line),
    `: ${cause}`,
    remedy && make("span.remedy", {}, remedy),
  );
}

export function showProblems(problems, kind) {
  fill(
    byId("problems"),
    problems.map((problem) => problemItem(problem, kind)),
  );
  area.setAttribute("aria-invalid", kind === "mistake" && problems.length > 0);
  for (const row of sheet.querySelectorAll("[class]")) row.removeAttribute("class");
  for (const { line } of problems) sheet.children[line - 1]?.classList.add(kind);
}
