// The tabs for surprisal, the normal form and the grammar's check.

import { fill, make, paragraphs, picture } from "./dom.js";
import { problemItem } from "./editor.js";
import { heading, noParse, tickBox } from "./parts.js";
import { trees } from "./trees.js";

const ABOUT_SURPRISAL = "Each bit halves a word’s probability, given the words before it.";
const SMALLEST_PLOT_SCALE = 0.66;

export function surprisal(data, page) {
  if (!data.svg) return noParse(data.no_parse);
  const plot = picture(data.svg);
  plot.style.minWidth = `${plot.getAttribute("width") * SMALLEST_PLOT_SCALE}px`;
  plot.style.maxWidth = `${plot.getAttribute("width") * 1.15}px`;
  return [
    heading("How unexpected is each word?", [ABOUT_SURPRISAL, ...data.notes], page, ["svg", "png"]),
    make("div.scroller.plot", { tabindex: 0 }, plot),
    data.no_parse && noParse(data.no_parse),
  ];
}

let stepShown = 0;

export function normalFormControls(data, page) {
  const { whole } = page.state;
  return (whole || data?.is_large) && tickBox("Convert the whole grammar", whole, (whole) => page.change({ whole }));
}

export function normalForm({ verdict, steps, is_finished }, page) {
  const [list, detail] = [make("ol.steps"), make("div.step", { "aria-live": "polite" })];
  function show(index) {
    stepShown = index;
    const { title, explanation, lines, lists } = steps[index];
    const item = (step, at) =>
      make(
        "li",
        {},
        make(
          "button",
          { "data-key": `step ${at}`, "aria-current": at === index, onclick: () => show(at) },
          make("span", {}, step.title),
          make("small", {}, step.lists.length ? step.size : "no change"),
        ),
      );
    const move = (text, to) => steps[to] && make("button", { "data-key": text, onclick: () => show(to) }, text);
    fill(list, steps.map(item));
    fill(
      detail,
      make("div.step-head", {}, make("h3", {}, title), move("Back", index - 1), move("Next step", index + 1)),
      make("p", {}, explanation),
      paragraphs(lines, "p.found"),
      make("div.rule-lists", {}, lists.map(ruleList)),
      lists.length === 0 && make("p.note", {}, "Nothing changes."),
    );
  }
  show(Math.min(stepShown, steps.length - 1));
  return [
    heading("Chomsky normal form", verdict, page, is_finished ? ["yaml"] : []),
    make("div.conversion", {}, list, detail),
  ];
}

function ruleList({ heading: title, sign, rules, more }) {
  const item = ([text, weight]) => make("li", {}, make("code", {}, text), make("small", {}, weight));
  return make(
    "div.rules",
    { "data-sign": sign },
    title && make("h4", {}, title),
    make("ul", {}, rules.map(item)),
    more && make("p.note", {}, more),
  );
}

export function check(data, page) {
  const kind = ({ heading: title, faults, more }) => [
    make("h3", {}, title),
    make(
      "ul.problems",
      {},
      faults.map((fault) => problemItem(fault, "fault")),
    ),
    more && make("p.note", {}, more),
  ];
  return [
    heading(data.headline, data.summary, page),
    make("div.checkup", {}, data.kinds.map(kind), make("h3", {}, "Ambiguity"), make("p", {}, data.ambiguity)),
    trees(data.readings),
  ];
}
