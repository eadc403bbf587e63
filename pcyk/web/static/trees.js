// Trees side by side. Pointing at a node, or walking to it with the arrow keys, lights up its words in every tree.

import { byId, make, picture } from "./dom.js";
import { shareBar } from "./parts.js";

const SMALLEST_SCALE = 0.6; // below this a tree scrolls instead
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

function figure({ heading, probability, share, share_text, svg, meaning, composition }) {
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
    },
    tree,
  );
  tree.style.width = `${tree.getAttribute("width") / 16}rem`; // grows with the text on a large screen
  tree.style.minWidth = `${tree.getAttribute("width") * SMALLEST_SCALE}px`;
  const caption = make(
    "figcaption",
    {},
    make("b", {}, heading),
    make("small", {}, probability),
    make("span.share", {}, share_text),
  );
  const steps =
    composition.length > 0 &&
    make("details.composition", {}, make("summary", {}, "The formula at every node"), formulas(composition));
  const bar = shareBar(share) ?? make("span.share-bar");
  return make("figure.reading", {}, caption, bar, frame, formulas(meaning), steps);
}

export function trees(readings) {
  const grid = make("div.trees", {}, readings.map(figure));
  const widest = Math.max(0, ...[...grid.querySelectorAll("svg")].map((tree) => tree.getAttribute("width")));
  grid.style.setProperty("--narrowest", `${Math.max(240, widest * SMALLEST_SCALE)}px`);
  return grid;
}
