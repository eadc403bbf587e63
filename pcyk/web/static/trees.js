// Trees side by side. Pointing at a node, or walking to it with the arrow keys, lights up its words in every tree.

import { copyPicture, copyText } from "./clipboard.js";
import { byId, make, picture } from "./dom.js";
import { explained, withPowers } from "./glossary.js";
import { shareBar } from "./parts.js";
import { zoom } from "./zoom.js";

const SMALLEST_SCALE = 0.7; // trees stand side by side only if they can be this large
const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Without a span, puts the lights out. */
export function lightWords([start, end] = [0, 0]) {
  for (const word of document.querySelectorAll(".tree .word")) {
    word.classList.toggle("lit", start <= word.dataset.start && word.dataset.end <= end);
  }
}

function point(node) {
  document.querySelector(".node.pointed")?.classList.remove("pointed");
  node?.classList.add("pointed");
  lightWords(node ? [Number(node.dataset.start), Number(node.dataset.end)] : undefined);
}

function walk(event) {
  if (!(event.key in STEPS)) return;
  event.preventDefault();
  const nodes = [...event.currentTarget.querySelectorAll(".node")];
  const at = nodes.findIndex((node) => node.classList.contains("pointed"));
  const node = nodes.at((at + STEPS[event.key]) % nodes.length);
  point(node);
  node.scrollIntoView({ block: "nearest", inline: "nearest" });
  const words = [...event.currentTarget.querySelectorAll(".word.lit")].map((word) => word.textContent);
  byId("spoken").textContent = `${node.dataset.label}: ${words.join(" ")}`;
}

function formulas(lines) {
  const items = lines.flatMap(({ label, text }) => [make("dt", {}, label), make("dd", {}, text)]);
  return lines.length > 0 && make("dl.formulas", {}, items);
}

function whoDoesWhat(roles) {
  const item = ({ text, differs }) => make("li", {}, make(differs ? "b" : "span", {}, text));
  return make(
    "ul.roles",
    {},
    roles.length ? roles.map(item) : make("li.note", {}, "The heads of this tree tell nothing."),
  );
}

function figure({ heading: title, probability = "", share = null, share_text, svg, brackets, ...more }) {
  const { meaning = [], composition = [], roles } = more;
  const heading = title ?? "Your tree";
  const tree = picture(svg);
  const frame = make(
    "div.frame",
    {
      tabindex: 0,
      role: "group",
      "aria-label": `${heading}. The arrow keys go from node to node.`,
      onpointerover: (event) => point(event.target.closest(".node")),
      onpointerleave: (event) => event.pointerType === "mouse" && point(null),
      onblur: () => point(null),
      onkeydown: walk,
      ondblclick: () => zoom(heading, svg),
    },
    tree,
  );
  tree.style.width = `${tree.getAttribute("width") / 16}rem`; // grows with the text on a large screen
  const caption = make(
    "figcaption",
    {},
    make("b", {}, heading),
    make("small", {}, withPowers(probability)),
    make("span.share", {}, share_text),
  );
  const steps =
    composition.length > 0 &&
    make("details.composition", {}, make("summary", {}, "The formula at every node"), formulas(composition));
  const bar = shareBar(share) ?? make("span.share-bar");
  const tool = (text, onclick) => make("button.quiet", { onclick }, text);
  const tools = make(
    "div.tree-tools",
    { role: "group", "aria-label": heading },
    tool("Zoom", () => zoom(heading, svg)),
    tool("Copy picture", () => copyPicture(svg)),
    tool("Copy brackets", () => copyText(brackets, "the tree’s brackets")),
  );
  return make(
    "figure.reading",
    {},
    title && [caption, bar],
    frame,
    roles && whoDoesWhat(roles),
    formulas(meaning),
    steps,
    tools,
  );
}

/** What the labels in these trees mean, as a list. Each node gets its own meaning as a tooltip. */
export function labelKey(grid) {
  const nodes = [...grid.querySelectorAll(".node")];
  const empties = [...grid.querySelectorAll(".empty")].map((leaf) => leaf.textContent[0]); // without a trace's index
  const labels = [...nodes.map((node) => node.dataset.label), ...empties];
  const meanings = new Map(explained(labels));
  for (const frame of grid.querySelectorAll(".frame")) {
    frame.addEventListener("pointerover", ({ target }) => {
      frame.title = meanings.get(target.closest(".node")?.dataset.label) ?? "";
    });
  }
  const item = ([label, meaning]) => make("li", {}, make("b", {}, label), ` ${meaning}`);
  return meanings.size > 0 && make("ul.label-key.note", { "aria-label": "Labels" }, [...meanings].map(item));
}

export function trees(readings) {
  const grid = make("div.trees", {}, readings.map(figure));
  const widest = Math.max(0, ...[...grid.querySelectorAll("svg")].map((tree) => tree.getAttribute("width")));
  grid.style.setProperty("--narrowest", `${Math.max(240, widest * SMALLEST_SCALE)}px`);
  return grid;
}
