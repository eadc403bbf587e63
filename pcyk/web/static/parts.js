// Pieces that several views use.

import { make } from "./dom.js";
import { lineButton } from "./editor.js";
import { withPowers } from "./glossary.js";

const FORMAT_NAMES = { svg: "SVG", png: "PNG", tex: "LaTeX", yaml: "YAML" };

/** `more()` adds to the question for a download. */
export function heading(title, lines, page, formats = [], more = () => ({})) {
  const buttons = formats.map((format) =>
    make("button.quiet", { "data-key": format, onclick: () => page.download(format, more()) }, FORMAT_NAMES[format]),
  );
  return make(
    "div.view-head",
    {},
    make("div", {}, make("h2", {}, title), lines.length > 0 && make("p.summary", {}, withPowers(lines.join(" ")))),
    buttons.length > 0 && make("div.downloads", { role: "group", "aria-label": "Download" }, "Download", buttons),
  );
}

function withLineButtons(text) {
  return text.split(/(line \d+ of [\w/-]+\.yaml|line \d+(?= of the grammar))/).map((part, index) => {
    const [, line, , file] = part.split(" ");
    return index % 2 ? lineButton({ line: Number(line), file }) : part;
  });
}

export function tickBox(text, checked, onChange) {
  const onchange = ({ target }) => onChange(target.checked);
  return make("label.note", {}, make("input", { type: "checkbox", "data-key": text, checked, onchange }), ` ${text}`);
}

export const sentenceButton = (sentence, page, mark = "") =>
  make(
    "button.sentence",
    { dir: "auto", onclick: () => page.change({ view: "readings", sentence }) },
    mark + (sentence || "ε"),
  );

export const submitting = (action) => ({
  onsubmit(event) {
    event.preventDefault();
    action();
  },
});

export const treeBox = (id, rows) =>
  make("textarea.tree-box", {
    id,
    "data-key": id,
    rows,
    spellcheck: "false",
    autocapitalize: "off",
    autocorrect: "off",
  });

/** Why typed brackets cannot be read. */
export const treeProblem = ({ cause, excerpt, remedy }) =>
  make("div.trouble", {}, make("p", {}, cause), excerpt && make("pre", {}, excerpt), remedy && make("p", {}, remedy));

export function noParse({ headline, lines, pieces }) {
  const piece = ({ label, words }) =>
    make(
      label ? "span.piece.labelled" : "span.piece",
      {},
      make(
        "span.words",
        {},
        words.map(({ text, is_culprit }) => make(is_culprit ? "mark" : "span", {}, text)),
      ),
      make("small", {}, label),
    );
  return make(
    "div.no-parse",
    {},
    make("h2", {}, headline),
    pieces.length > 0 && make("div.pieces", { "aria-hidden": true }, pieces.map(piece)),
    lines.map((line) => make("p", {}, withLineButtons(line))),
  );
}

export function shareBar(share) {
  if (share === null) return null;
  const bar = make("span.share-bar");
  bar.style.setProperty("--share", share);
  return bar;
}
