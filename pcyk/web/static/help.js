// The parts of the help that other modules know.

import { byId, fill, make } from "./dom.js";
import { LABELS } from "./glossary.js";
import { VIEWS } from "./views.js";

const definition = ([term, meaning]) => make("div", {}, make("dt", {}, term), make("dd", {}, meaning));

export function connect() {
  fill(
    byId("help-tabs"),
    Object.values(VIEWS).map(({ title, about }) => definition([title, about])),
  );
  fill(byId("help-labels"), [...LABELS].map(definition));
  byId("ask-help").addEventListener("click", () => byId("help").showModal());
}
