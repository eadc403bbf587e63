// The grammar's text: a plain textarea over a sheet that has the line numbers and the marks.

import { byId, fill, make } from "./dom.js";

const area = byId("text");
let lineCount = 0;

const lineHeight = () => parseFloat(getComputedStyle(area).lineHeight);
const follow = () => (byId("sheet").style.transform = `translateY(${-area.scrollTop}px)`);

function number() {
  const count = area.value.split("\n").length;
  if (count !== lineCount) byId("numbers").textContent = Array.from({ length: count }, (_, index) => index + 1).join("\n");
  lineCount = count;
}

area.addEventListener("scroll", follow);
area.addEventListener("input", number);

export const lines = () => lineCount;

export function setText(text, { keepPlace = false } = {}) {
  area.value = text;
  if (!keepPlace) {
    area.setSelectionRange(0, 0);
    area.scrollTo(0, 0);
  }
  number();
  follow();
}

export function showPanel(isShown) {
  byId("grammar").hidden = !isShown;
  byId("toggle-grammar").setAttribute("aria-expanded", isShown);
}

export function goToLine(line) {
  showPanel(true);
  const all = area.value.split("\n");
  const start = all.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const text = all[line - 1] ?? "";
  area.setSelectionRange(start + text.length - text.trimStart().length, start + text.length);
  area.focus();
  area.scrollTo(0, (line - 1) * lineHeight() - area.clientHeight / 3);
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
  fill(byId("problems"), problems.map((problem) => problemItem(problem, kind)));
  area.setAttribute("aria-invalid", kind === "mistake" && problems.length > 0);
  const marks = [...new Set(problems.map(({ line }) => line))].filter(Boolean).map((line) => {
    const mark = make(`div.${kind}`, { "data-line": line }, kind === "mistake" ? "×" : "!");
    mark.style.setProperty("--line", line - 1);
    return mark;
  });
  fill(byId("marks"), marks);
}
