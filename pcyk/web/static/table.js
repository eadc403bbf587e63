// The CYK tab: the triangle, and three things to do with it. Each mode says how much of the triangle shows.

import { fill, make, paragraphs } from "./dom.js";
import { heading, tickBox } from "./parts.js";
import { Explore, Practice, Steps } from "./table-modes.js";
import { Triangle } from "./triangle.js";

export const MODES = { Explore, "Step by step": Steps, Practice };
const ABOUT_PROBABILITIES = "A number is the probability of the entry’s best tree: 3e-4 is 0.0003.";
let mode;
let subject;

export function table(data, page) {
  if (data.cells.length === 0) return heading("CYK table", data.verdict, page);
  const triangle = new Triangle(data, (cell, entry) => mode.choose(cell, entry));
  const [switcher, controls] = [make("div.segments", { role: "group", "aria-label": "Mode" }), make("div.controls")];
  const panel = make("div.panel", { "aria-live": "polite" });

  function enter(name, place) {
    mode?.leave();
    if (name !== page.state.mode) page.note({ mode: name });
    const button = (each) =>
      make("button", { "data-key": each, "aria-pressed": each === name, onclick: () => enter(each) }, each);
    fill(switcher, Object.keys(MODES).map(button));
    fill(controls);
    mode = new MODES[name]({ triangle, controls, panel, page, data }, place);
  }
  // An edit of the grammar leaves the student where they were.
  enter(page.state.mode, subject === page.subject && mode instanceof MODES[page.state.mode] ? mode.place : undefined);
  subject = page.subject;
  page.onLeave(() => mode.leave());

  const hasHelpers = data.is_plain || page.state.helpers;
  const helperBox = tickBox("Show helpers and gaps", page.state.helpers, (helpers) => page.change({ helpers }));
  const isWeighted = data.cells.some((cell) => cell.entries.some((entry) => entry.probability));
  return [
    heading("CYK table", data.verdict, page, ["svg", "png", "tex"], () => ({ blank: mode instanceof Practice })),
    make("div.toolbar", {}, switcher, controls, hasHelpers && helperBox),
    make("div.table-area", {}, triangle.element, panel),
    make("div.legend", {}, paragraphs(data.legend.concat(isWeighted ? ABOUT_PROBABILITIES : []), "p.note")),
    data.empties.length > 0 &&
      make("div.empties", {}, make("p.note", {}, "Categories that cover no words:"), paragraphs(data.empties, "code")),
  ];
}
