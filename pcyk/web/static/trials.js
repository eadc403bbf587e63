// The tabs that try a grammar out: on a list of sentences, and by making sentences up.

import { make } from "./dom.js";
import { heading, sentenceButton, submitting } from "./parts.js";

const ABOUT_MADE_UP = "Each comes as often as its weight says. Odd ones show what the grammar lets through.";

// It outlasts a redraw, which keeps the cursor in its place.
const list = make("textarea.lines", { id: "corpus", "data-key": "corpus", rows: 6, spellcheck: "false", dir: "auto" });

export function testControls(data, page) {
  const text = page.state.corpus ?? data?.corpus ?? "";
  if (list.value !== text) list.value = text;
  list.oninput = () => page.note({ corpus: list.value }, { isTyping: true });
  const useExamples = () => page.change({ corpus: null });
  return make(
    "form.trial",
    submitting(() => page.change({ corpus: list.value })),
    make(
      "label.note",
      { for: "corpus" },
      ["One sentence a line. Put ", make("code", {}, "*"), " before one that must not parse, or "],
      [make("code", {}, "2 :"), " before one that must have two readings."],
    ),
    list,
    make("button.primary", { "data-key": "run" }, "Run the test"),
    make("button", { type: "button", "data-key": "examples", onclick: useExamples }, "Use the grammar’s examples"),
  );
}

export function test({ headline, summary, results }, page) {
  const item = ({ sentence, is_starred, passed, found }) =>
    make(
      passed ? "li.right" : "li.wrong",
      {},
      make("span.unseen", {}, passed ? "Passed: " : "Failed: "),
      sentenceButton(sentence, page, is_starred ? "*" : ""),
      make("small", {}, found),
    );
  const failuresFirst = [...results].sort((one, other) => one.passed - other.passed);
  const hint = results.length > 0 ? ["Click a sentence for its trees, or for why it has none."] : [];
  return [heading(headline, [...summary, ...hint], page), make("ul.verdict.sentences", {}, failuresFirst.map(item))];
}

export function generateControls(_data, page) {
  const { max_length, seed } = page.state;
  const most = make("input", { type: "number", min: 1, max: 100, value: max_length || "", "data-key": "most" });
  return make(
    "form.trial",
    submitting(() => page.change({ seed: seed + 1, max_length: Number(most.value) })),
    make("button.primary", { "data-key": "again" }, "Make up more"),
    make("label.note", {}, "Most words ", most),
  );
}

export function generate({ sentences, notes }, page) {
  const item = (sentence) => make("li", {}, sentenceButton(sentence, page));
  return [
    heading("Made-up sentences", [ABOUT_MADE_UP, "Click one for its trees.", ...notes], page),
    make("ul.sentences", {}, sentences.map(item)),
  ];
}
