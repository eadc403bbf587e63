// The board on which a tree is built: select neighbours, then give them a label.

import { fill, make } from "./dom.js";
import { explained } from "./glossary.js";
import * as pieces from "./pieces.js";

const SVG = "http://www.w3.org/2000/svg";
const KEYS = "Arrow keys move, Space selects, Shift with an arrow selects more. Then type a label, and press Enter.";

let top = { children: [] };
let places;
let buttons = new Map(); // by piece
let selected = []; // sisters
let focused; // the piece that Tab comes to
let pressed; // where a drag began
let faults = [];
let labels = [];
let onEdit;

const branches = document.createElementNS(SVG, "svg");
const path = branches.appendChild(document.createElementNS(SVG, "path"));
const grid = make("div.board", { role: "group", "aria-label": `Your tree. ${KEYS}`, onkeydown });
const palette = make("div.palette", { role: "group", "aria-label": "Labels" });
const prompt = make("p.prompt", { role: "status" });
const field = make("input", {
  "aria-label": "Label",
  placeholder: "Label",
  spellcheck: "false",
  autocapitalize: "off",
  autocomplete: "off",
  onkeydown: ({ key }) => key === "Escape" && focus(focused),
});
const [add, remove, triangle] = [
  make("button", {}, "Add"),
  make("button", { type: "button", onclick: removeLabel }, "Remove label"),
  make("button", { type: "button", onclick: fold }, "Triangle"),
];
const onsubmit = (event) => {
  event.preventDefault();
  label(field.value);
};
export const element = make(
  "div",
  {},
  make("div.scroller", {}, grid),
  prompt,
  palette,
  make("form.row", { onsubmit }, field, add, remove, triangle),
);
new ResizeObserver(drawBranches).observe(grid);

/** `groups` are rows of labels to offer. `listener(brackets)` hears of each edit. */
export function connect(groups, listener) {
  [labels, onEdit] = [groups.flat(), listener];
  const meanings = new Map(explained(labels));
  const button = (name) => make("button", { title: meanings.get(name), onclick: () => label(name) }, name);
  fill(
    palette,
    groups.map((names) => names.length > 0 && make("div.row", {}, names.map(button))),
  );
  select([]);
}

/** `wrong` has the label and the span of each node at fault. */
export function show(children, wrong = []) {
  [top, selected, faults] = [{ children: structuredClone(children) }, [], wrong];
  draw();
}

const wordsOf = (sisters) =>
  sisters
    .flatMap(pieces.leavesOf)
    .map(({ text }) => text)
    .join(" ");
const motherOf = (piece) => places.get(piece).mother;
const selectedPhrase = () => selected.length === 1 && selected[0].children && selected[0];

function draw() {
  const hadFocus = grid.contains(document.activeElement);
  places = pieces.survey(top);
  const shown = [...places.keys()].slice(1);
  buttons = new Map(shown.map((piece) => [piece, buttonFor(piece)]));
  if (!buttons.has(focused)) focused = shown[0];
  fill(grid, branches, [...buttons.values()]);
  drawBranches();
  select(selected);
  if (hadFocus) focus(focused);
}

function buttonFor(piece) {
  const { first, last, start, end, height } = places.get(piece);
  const isIt = ({ label, span }) =>
    String(span) === String([start, end]) && piece.typed.split(/[_{]/)[0] === label.split("_")[0];
  const isWrong = piece.children && faults.some(isIt);
  const button = make(
    `button.${piece.children ? "phrase" : "leaf"}${isWrong ? ".at-fault" : ""}`,
    {
      "aria-label": piece.children ? `${piece.text}: ${wordsOf([piece])}${isWrong ? " (at fault)" : ""}` : piece.text,
      onclick: () => choose(piece),
      onfocus: () => (focused = piece),
      onpointerdown: ({ pointerType }) => (pressed = pointerType === "mouse" && piece),
      onpointerenter: (event) => event.buttons === 1 && buttons.has(pressed) && reach(pressed, piece),
    },
    piece.text || "?",
  );
  button.style.gridArea = `${places.get(top).height - height} / ${first + 1} / auto / ${last + 1}`;
  return button;
}
addEventListener("pointerup", () => (pressed = null));

function drawBranches() {
  const origin = grid.getBoundingClientRect();
  const box = (piece) => {
    const { x, y, width, height } = buttons.get(piece).getBoundingClientRect();
    return new DOMRect(x - origin.x, y - origin.y, width, height);
  };
  const lines = [...buttons.keys()].map((piece) => {
    if (!piece.children?.length) return "";
    const [mother, daughters] = [box(piece), piece.children.map(box)];
    const apex = `M${mother.x + mother.width / 2} ${mother.bottom}`;
    if (!piece.is_triangle) return daughters.map(({ x, y, width }) => `${apex}L${x + width / 2} ${y}`).join("");
    const edges = daughters.flatMap(({ left, right }) => [left, right]);
    return `${apex}L${Math.min(...edges)} ${daughters[0].y - 2}H${Math.max(...edges)}Z`;
  });
  path.setAttribute("d", lines.join(""));
}

function select(sisters) {
  selected = sisters;
  for (const [piece, button] of buttons) {
    button.setAttribute("aria-pressed", selected.includes(piece));
    button.tabIndex = piece === focused ? 0 : -1;
  }
  for (const control of [field, add, ...palette.querySelectorAll("button")]) control.disabled = selected.length === 0;
  remove.disabled = triangle.disabled = !selectedPhrase();
  prompt.textContent = selected.length
    ? `Choose a label for “${wordsOf(selected)}”.`
    : "Select a word, or the first and last part of a phrase.";
}

function focus(piece) {
  focused = piece;
  select(selected);
  buttons.get(piece)?.focus();
}

function reach(from, to) {
  const sisters = pieces.sistersOver(from, to, places);
  select(sisters.length ? sisters : [to]);
}

/** A click selects a piece, reaches out to it from what is selected, or lets go of it. */
function choose(piece) {
  focused = piece;
  if (selected.length === 0) return select([piece]);
  if (selected.includes(piece))
    return select([selected[0], selected.at(-1)].includes(piece) ? selected.filter((each) => each !== piece) : []);
  reach(places.get(piece).first < places.get(selected[0]).first ? selected.at(-1) : selected[0], piece);
}

function edited(next, sisters = []) {
  [focused, selected, faults] = [next, sisters, []];
  draw();
  buttons.get(next).focus({ preventScroll: true });
  onEdit(pieces.bracketsOf(top));
}

function label(typed) {
  const isTriangle = typed.trim().startsWith("^");
  // A space or a square bracket would end the label. Features are written in braces.
  const name = typed
    .replace(/[\s^]/g, "")
    .replace(/(?<=.)\[(.+)\]$/, "{$1}")
    .replace(/[[\]]/g, "");
  if (!name || selected.length === 0) return;
  const known = labels.includes(name) ? name : labels.find((each) => each.toLowerCase() === name.toLowerCase());
  const phrase = pieces.join(selected, motherOf(selected[0]), known ?? name);
  if (isTriangle) pieces.toggleTriangle(phrase);
  field.value = "";
  edited(phrase);
}

/** What was under it stays selected, ready for another label. */
function removeLabel() {
  const phrase = selectedPhrase();
  if (!phrase?.children?.length) return;
  pieces.dissolve(phrase, motherOf(phrase));
  edited(phrase.children[0], [...phrase.children]);
}

function fold() {
  pieces.toggleTriangle(selected[0]);
  edited(selected[0]);
}

function onkeydown(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const forward = grid.dir === "rtl" ? -1 : 1;
  const moves = {
    ArrowLeft: () => pieces.neighbour(focused, -forward, places),
    ArrowRight: () => pieces.neighbour(focused, forward, places),
    ArrowUp: () => motherOf(focused),
    ArrowDown: () => focused.children?.[0],
  };
  if (event.key in moves) {
    event.preventDefault();
    const next = moves[event.key]();
    if (!buttons.has(next)) return;
    if (event.shiftKey) {
      const ends = selected.length ? [selected[0], selected.at(-1)] : [focused];
      reach(ends.find((each) => each !== focused) ?? focused, next);
    }
    focus(next);
  } else if (event.key === "Escape") {
    select([]);
  } else if (["Delete", "Backspace"].includes(event.key)) {
    select([focused]);
    removeLabel();
  } else if (/^\S$/u.test(event.key)) {
    event.preventDefault();
    if (selected.length === 0) select([focused]);
    field.focus();
    field.value = event.key;
  }
}

/** Hebrew and Arabic trees are mirrored, as they are in the other tabs. */
export function setDirection(sentence) {
  grid.dir = /^\P{L}*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}]/u.test(sentence) ? "rtl" : "ltr";
}
