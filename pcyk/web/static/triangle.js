// The CYK table's grid: a column for each word, and a row for each length.

import { make } from "./dom.js";

const MOST_WORDS_IN_LARGE_TYPE = 6;

export class Triangle {
  /** `cells` are in the order of filling. `onChoose(cell, entry)` hears of clicks; a cell's name gives no entry. */
  constructor({ tokens, cells }, onChoose) {
    this.cells = cells;
    this.bySpan = new Map(cells.map((cell) => [String(cell.span), cell]));
    const rows = tokens.map((_, index) => make("tr", {}, make("th", { scope: "row" }, index + 1)));
    for (const [index, cell] of cells.entries()) {
      const entryButton = (entry) =>
        (entry.element = make(
          `button.entry${entry.in_parse ? ".in-parse" : ""}${entry.helper ? ".helper" : ""}`,
          { onclick: () => onChoose(cell, entry) },
          make("span.marked", {}, entry.marked),
          make("span.plain", {}, entry.label),
          make("small", {}, entry.probability),
        ));
      const name = make(
        "button.cell-name",
        { "aria-label": `Cell ${cell.name}: ${cell.words}`, onclick: () => onChoose(cell) },
        cell.name,
      );
      cell.index = index;
      cell.element = make(
        "td",
        { "data-span": cell.span, onclick: (event) => event.target === cell.element && onChoose(cell) },
        name,
        cell.entries.map(entryButton),
      );
      rows[cell.span[1] - cell.span[0] - 1].append(cell.element);
    }
    const words = tokens.map((token) => make("th", { scope: "col", dir: "auto" }, token));
    this.grid = make(
      "table.triangle",
      {},
      make("thead", {}, make("tr", {}, make("td"), words)),
      make("tbody", {}, rows),
    );
    this.grid.classList.toggle("roomy", tokens.length <= MOST_WORDS_IN_LARGE_TYPE);
    this.words = words;
    this.element = make("div.scroller", {}, this.grid);
  }

  cell(span) {
    return this.bySpan.get(String(span));
  }

  entry({ span, label }) {
    return this.cell(span)?.entries.find((entry) => entry.label === label);
  }

  /**
   * The first `filled` cells show all their entries, and the next shows those in `labels`.
   * `current` is the cell in hand, `sources` are the cells it draws on, and `marks` maps entries to a class.
   */
  show({ filled = Infinity, labels = [], current, sources = [], marks = new Map() }) {
    // What belongs to a full parse is not known until the table is complete.
    this.grid.classList.toggle("unfinished", filled < this.cells.length);
    for (const cell of this.cells) {
      cell.element.className =
        cell === current ? "current" : sources.includes(cell) ? "source" : cell.index >= filled ? "to-come" : "";
      for (const entry of cell.entries) {
        entry.element.classList.toggle(
          "to-come",
          !(cell.index < filled || (cell.index === filled && labels.includes(entry.label))),
        );
        entry.element.dataset.mark = marks.get(entry) ?? "";
      }
    }
    const [start, end] = current?.span ?? [0, 0];
    this.words.forEach((word, position) => word.classList.toggle("lit", start <= position && position < end));
    current?.element.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}
