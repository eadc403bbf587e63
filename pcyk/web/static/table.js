// The CYK tab: the triangle, and three things to do with it. Each mode says how much of the triangle shows.

import { fill, make, paragraphs } from "./dom.js";
import { heading } from "./parts.js";
import { Explore, Practice, Steps } from "./table-modes.js";
import { Triangle } from "./triangle.js";

const MODES = { Explore, "Step by step": Steps, Practice };
const MOST_HELPERS_UNASKED = 15;
let modeName = "Explore";
let mode;
let subject;
let wantsHelpers;

export function table(data, page) {
  if (data.cells.length === 0) return heading("CYK table", data.verdict, page);
  const triangle = new Triangle(data, (cell, entry) => mode.choose(cell, entry));
  const [switcher, controls] = [make("div.segments", { role: "group", "aria-label": "Mode" }), make("div.controls")];
  const panel = make("div.panel", { "aria-live": "polite" });

  function enter(name, place) {
    mode?.leave();
    modeName = name;
    const button = (each) =>
      make("button", { "data-key": each, "aria-pressed": each === name, onclick: () => enter(each) }, each);
    fill(switcher, Object.keys(MODES).map(button));
    fill(controls);
    mode = new MODES[name]({ triangle, controls, panel, page }, place);
  }
  // An edit of the grammar leaves the student where they were.
  enter(modeName, subject === page.subject ? mode?.place : undefined);
  subject = page.subject;
  page.onLeave(() => mode.leave());

  // Where helpers would crowd the table, they show only while a back-pointer or a step needs them.
  const helpers = data.cells.flatMap((cell) => cell.entries).filter((entry) => entry.helper).length;
  const showHelpers = (isShown) => triangle.grid.classList.toggle("without-helpers", !isShown);
  const checked = wantsHelpers ?? helpers <= MOST_HELPERS_UNASKED;
  const helperBox = make("input", {
    type: "checkbox",
    checked,
    onchange: () => showHelpers((wantsHelpers = helperBox.checked)),
  });
  showHelpers(checked);

  return [
    heading("CYK table", data.verdict, page, ["svg", "png", "tex"]),
    make("div.toolbar", {}, switcher, controls, helpers > 0 && make("label.note", {}, helperBox, " Show helpers")),
    make("div.table-area", {}, triangle.element, panel),
    make("div.legend", {}, paragraphs(data.legend, "p.note")),
    data.empties.length > 0 &&
      make("div.empties", {}, make("p.note", {}, "Categories that cover no words:"), paragraphs(data.empties, "code")),
  ];
}
