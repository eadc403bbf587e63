// The Fit tab, which learns a grammar's weights from sentences.

import { make } from "./dom.js";
import { heading, sentenceButton, submitting } from "./parts.js";
import * as shelf from "./shelf.js";

const ABOUT_LIKELIHOOD = "The likelihood is the probability of all the sentences together.";

// It outlasts a redraw, which keeps the cursor in its place.
const list = make("textarea.lines", { id: "heard", "data-key": "heard", rows: 4, spellcheck: "false", dir: "auto" });

export function fitControls(_data, page) {
  if (list.value !== page.state.heard) list.value = page.state.heard;
  list.oninput = () => page.note({ heard: list.value }, { isTyping: true });
  const example = make("code", {}, "I saw [the man with the dog]");
  return make(
    "form.trial",
    submitting(() => page.change({ heard: list.value })),
    make("label.note", { for: "heard" }, "One sentence a line. Brackets say what was meant: ", example),
    list,
    make("button.primary", { "data-key": "learn" }, "Learn weights"),
  );
}

function table(titles, rows) {
  const row = (tag, cells) => make("tr", {}, cells.map((cell) => make(tag, {}, cell)));
  return rows.length > 0 && make("table", {}, row("th", titles), rows.map((cells) => row("td", cells)));
}

export function fit({ headline, notes, likelihoods, moved, skipped, source }, page) {
  if (!source) return heading(headline, [], page);
  const { grammar } = page.state;
  const fitted = { ...shelf.sourceOf(grammar), ...source };
  const name = `${grammar.name}, fitted`;
  const use = () => page.change({ grammar: shelf.add(name, fitted), sentence: page.state.sentence, view: "readings" });
  const leftOut = ({ sentence, reason }) =>
    make("li.wrong", {}, sentenceButton(sentence, page), make("small", {}, `Left out: ${reason}`));
  const moves = ([kind, rows]) => table([`The ${kind} that moved most`, "Before", "After", "Uses"], rows);
  const rounds = likelihoods.map((likelihood, round) => [round || "Before", likelihood]);
  return [
    heading(headline, [ABOUT_LIKELIHOOD, ...notes], page),
    skipped.length > 0 && make("ul.verdict.sentences", {}, skipped.map(leftOut)),
    make(
      "div.trial",
      {},
      make("button", { "data-key": "use", onclick: use }, "Use these weights"),
      make("span.note", {}, `They open as a new grammar, and ${grammar.name} stays in the list at the top.`),
    ),
    make("div.figures", {}, Object.entries(moved).map(moves), table(["Round", "Likelihood"], rounds)),
  ];
}
