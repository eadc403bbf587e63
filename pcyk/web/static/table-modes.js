// What can be done with the CYK table. A mode's `place` is where the student is, and can be handed to its successor.

import { fill, make, paragraphs } from "./dom.js";

const MILLISECONDS_PER_STEP = 1200;

const cellTitle = (cell, label = "Cell") =>
  make("h3", {}, `${label} ${cell.name} `, make("q", { dir: "auto" }, cell.words));
const stepLines = (step) => [make("p", {}, step.text), paragraphs(step.lines, "code")];

class Mode {
  constructor(parts) {
    Object.assign(this, parts);
  }

  leave() {}
}

/** Click an entry to follow its back-pointers, or a cell's name to read how it was filled. */
export class Explore extends Mode {
  constructor(parts, place) {
    super(parts);
    const entry = place && this.triangle.entry(place);
    if (entry) this.choose(this.triangle.cell(place.span), entry);
    else {
      this.triangle.show({});
      fill(
        this.panel,
        make("p.note", {}, "Click an entry to follow its back-pointers, or a cell’s name to see how it was filled."),
      );
    }
  }

  choose(cell, entry, way = entry?.ways[0]) {
    const { triangle } = this;
    this.place = entry && { span: cell.span, label: entry.label };
    if (!entry) {
      triangle.show({ current: cell });
      return fill(this.panel, cellTitle(cell), cell.steps.map(stepLines));
    }
    // Below the chosen way, each entry's best way leads on down to the words.
    const marks = new Map([[entry, "chosen"]]);
    const reached = [...way.children];
    for (const child of reached) {
      const below = triangle.entry(child);
      if (!below || marks.has(below)) continue;
      marks.set(below, way.children.includes(child) ? "child" : "below");
      reached.push(...below.ways[0].children);
    }
    triangle.show({ current: cell, sources: way.children.map(({ span }) => triangle.cell(span)), marks });

    const wayButton = (each, index) =>
      make(
        "button.option",
        { "data-key": `way ${index}`, "aria-pressed": each === way, onclick: () => this.choose(cell, entry, each) },
        make("span", {}, each.text),
        each.product && make("small", {}, each.product),
      );
    const onward = way.children
      .filter((child) => triangle.entry(child))
      .map((child) => {
        const next = triangle.cell(child.span);
        return make(
          "button.link",
          { "data-key": "way 0", onclick: () => this.choose(next, triangle.entry(child)) },
          `Go to ${child.label} ${next.name}`,
        );
      });
    fill(
      this.panel,
      cellTitle(cell, entry.label),
      make("div.options", {}, make("span.note", {}, "comes from"), entry.ways.map(wayButton)),
      make("div.onward", {}, onward),
    );
  }
}

/** The filling, one look-up or split at a time. `place` counts the steps taken. */
export class Steps extends Mode {
  constructor(parts, place = 1) {
    super(parts);
    this.steps = this.triangle.cells.flatMap((cell) => cell.steps.map((step, index) => ({ cell, step, index })));
    const go = (target) => () => {
      this.leave();
      this.goTo(target());
    };
    this.playButton = make("button.primary.play", { onclick: () => (this.timer ? this.leave() : this.play()) }, "Play");
    this.slider = make("input", {
      type: "range",
      min: 1,
      max: this.steps.length + 1,
      "aria-label": "Step",
      oninput: go(() => Number(this.slider.value)),
    });
    this.counter = make("span.note.counter");
    const back = make("button", { onclick: go(() => this.place - 1) }, "Back");
    fill(
      this.controls,
      back,
      this.playButton,
      make("button", { onclick: go(() => this.place + 1) }, "Step"),
      this.slider,
      this.counter,
    );
    this.goTo(place);
  }

  choose(cell) {
    this.leave();
    this.goTo(this.steps.findIndex((step) => step.cell === cell) + 1);
  }

  play() {
    if (this.place > this.steps.length) this.goTo(1);
    this.timer = setInterval(() => this.goTo(this.place + 1), MILLISECONDS_PER_STEP);
    this.playButton.textContent = "Pause";
  }

  leave() {
    this.timer = clearInterval(this.timer);
    this.playButton.textContent = "Play";
  }

  goTo(place) {
    const total = this.steps.length;
    this.slider.value = this.place = Math.max(1, Math.min(place, total + 1));
    this.counter.textContent = this.place > total ? "Done" : `${this.place} of ${total}`;
    if (this.place > total) {
      this.leave();
      this.triangle.show({});
      return fill(this.panel, make("h3", {}, "The table is complete."));
    }
    const { cell, step, index } = this.steps[this.place - 1];
    const [start, end] = cell.span;
    const added = step.adds.map((label) => [this.triangle.entry({ span: cell.span, label }), "chosen"]);
    fill(this.panel, cellTitle(cell), stepLines(step));
    this.triangle.show({
      filled: cell.index,
      labels: cell.steps.slice(0, index + 1).flatMap(({ adds }) => adds),
      current: cell,
      sources:
        step.kind === "split" ? [this.triangle.cell([start, step.split]), this.triangle.cell([step.split, end])] : [],
      marks: new Map(added),
    });
  }
}

/** The student fills one cell, with the earlier ones in view. `place` is that cell's turn. */
export class Practice extends Mode {
  constructor(parts, place = 0) {
    super(parts);
    this.choose(this.triangle.cells[place] ?? this.triangle.cells[0], null, false);
  }

  leave() {
    this.page.cancelFollowUp();
  }

  choose(cell, _entry, takesFocus = true, praise = "") {
    this.leave();
    this.place = cell.index;
    const input = make("input", { id: "cell-answer", spellcheck: "false", autocapitalize: "off", autocomplete: "off" });
    const verdict = make("ul.verdict", {}, praise && make("li.right", {}, praise));
    const onsubmit = (event) => {
      event.preventDefault();
      this.page.followUp("practice", (answer) => this.judged(cell, answer, verdict), {
        cell: cell.span,
        answer: input.value,
      });
    };
    fill(
      this.panel,
      cellTitle(cell),
      make(
        "label.note",
        { for: "cell-answer" },
        "Which categories cover these words? Put spaces between them, or leave the box empty if none does.",
        this.data.asks_only_parsed && " Those that no tree of the whole sentence has may be left out.",
      ),
      make(
        "form.answer",
        { onsubmit },
        input,
        make("button.primary", {}, "Check"),
        make("button", { type: "button", onclick: () => this.advance(cell, "") }, "Show the answer"),
      ),
      verdict,
    );
    this.triangle.show({ filled: cell.index, current: cell });
    if (takesFocus) input.focus({ preventScroll: true });
  }

  judged(cell, { view, error }, verdict) {
    if (!view) return fill(verdict, make("li.wrong", {}, error.cause));
    if (view.correct) {
      const labels = cell.entries.filter((entry) => !entry.helper).map((entry) => entry.label);
      const contents = labels.length ? `has ${labels.join(", ")}` : "is empty";
      return this.advance(cell, [`Right: ${cell.name} ${contents}.`, ...view.remarks].join(" "));
    }
    fill(
      verdict,
      view.right.length > 0 && make("li.right", {}, `Right: ${view.right.join(", ")}.`),
      view.wrong.map((line) => make("li.wrong", {}, `Not ${line}`)),
      view.missing.map((hint) => make("li.missing", {}, `One is missing. ${hint}`)),
    );
  }

  advance(cell, praise) {
    const next = this.triangle.cells[cell.index + 1];
    if (next) return this.choose(next, null, true, praise);
    this.triangle.show({});
    const again = make("button", { onclick: () => this.choose(this.triangle.cells[0]) }, "Start again");
    fill(
      this.panel,
      make("h3", {}, "The table is complete."),
      make("ul.verdict", {}, praise && make("li.right", {}, praise)),
      again,
    );
    again.focus({ preventScroll: true });
  }
}
