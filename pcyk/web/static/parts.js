// Pieces that several views use.

import { make } from "./dom.js";
import { lineButton } from "./editor.js";

const FORMAT_NAMES = { svg: "SVG", png: "PNG", tex: "LaTeX", yaml: "YAML" };

export function heading(title, lines, page, formats = []) {
  const buttons = formats.map((format) =>
    make("button.quiet", { "data-key": format, onclick: () => page.download(format) }, FORMAT_NAMES[format]),
  );
  return make(
    "div.view-head",
    {},
    make("div", {}, make("h2", {}, title), lines.length > 0 && make("p.summary", {}, lines.join(" "))),
    buttons.length > 0 && make("div.downloads", { role: "group", "aria-label": "Download" }, "Download", buttons),
  );
}

const withLineButtons = (text) =>
  text.split(/line (\d+)(?= of the grammar)/).map((part, index) => (index % 2 ? lineButton(Number(part)) : part));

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
