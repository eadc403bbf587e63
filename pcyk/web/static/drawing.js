// The Draw tab: any typed tree, with no grammar.

import { make, paragraphs } from "./dom.js";
import { heading, treeBox, treeProblem } from "./parts.js";
import { trees } from "./trees.js";

export const FIRST_TREE = "[CP [^DP_1 which book] [C' [C_2 will] [TP [DP she] [T' [T t_2] [VP [V read] [DP t_1]]]]]]";
const TYPING_PAUSE = 250; // milliseconds
const code = (text) => make("code", {}, text);

const box = treeBox("typed-tree", 3);
const form = make(
  "div.drawing",
  {},
  make(
    "label.note",
    { for: box.id },
    ["Type any tree: no grammar is used. ", code("[^NP the man]"), " is a triangle, and "],
    [code("t_1"), " is a trace, with an arrow to ", code("DP_1"), "."],
  ),
  box,
);

export function drawingControls(_data, page) {
  if (box.value !== page.state.tree) box.value = page.state.tree;
  box.oninput = () => page.change({ tree: box.value }, { pause: TYPING_PAUSE, isTyping: true });
  return form;
}

export function drawing({ figure, notes, problem }, page) {
  if (problem) return [heading("No tree yet", [], page), treeProblem(problem)];
  return [heading("Your tree", [], page, ["svg", "png", "tex"]), paragraphs(notes, "p.note"), trees([figure])];
}
