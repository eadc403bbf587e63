// The tabs. To add one, list it here, and answer under the same name in api/workbench/replies.py.
//
//   draw(data, page)      its elements, the first h2 of which is read out; see `page` in main.js
//   asks(state)           what its question holds beyond the grammar, the sentence and the chosen readings
//   controls(data, page)  elements that stay when there is no answer, and so no `data`
//
// What it keeps in the state needs a line in place.js, for links and for Back.

import { build } from "./build.js";
import { drawing, drawingControls } from "./drawing.js";
import { fit, fitControls } from "./fit.js";
import { check, normalForm, normalFormControls, surprisal } from "./lessons.js";
import { readings } from "./readings.js";
import { sheet, sheetControls, studentControls } from "./sheet.js";
import { table } from "./table.js";
import { generate, generateControls, test, testControls } from "./trials.js";

export const VIEWS = {
  readings: {
    title: "Readings",
    about: "The trees, and the points where they differ.",
    draw: readings,
    asks: ({ triangles, roles }) => ({ triangles, roles }),
  },
  table: {
    title: "CYK table",
    about: "How a parser finds the trees, from short phrases to long ones. Step through it, or fill it in yourself.",
    draw: table,
    asks: ({ helpers }) => ({ plain: !helpers }),
  },
  surprisal: { title: "Surprisal", about: "How unexpected each word is.", draw: surprisal },
  "normal-form": {
    title: "Normal form",
    about: "The rules rewritten, step by step, until each has two categories or one word.",
    draw: normalForm,
    asks: ({ whole }) => ({ plain: !whole }),
    controls: normalFormControls,
  },
  check: { title: "Check", about: "Mistakes in the grammar, and a shortest ambiguous sentence.", draw: check },
  test: {
    title: "Test",
    about: "Whether the grammar accepts your good sentences, and rejects your starred ones.",
    draw: test,
    asks: ({ corpus }) => ({ corpus }),
    controls: testControls,
  },
  fit: {
    title: "Fit",
    about: "New weights for the grammar, learned from your sentences.",
    draw: fit,
    asks: ({ heard }) => ({ corpus: heard }),
    controls: fitControls,
  },
  generate: {
    title: "Generate",
    about: "Sentences that the grammar makes up.",
    draw: generate,
    asks: ({ seed, max_length }) => ({ seed, max_length }),
    controls: generateControls,
  },
  build: {
    title: "Build",
    about: "Find all the readings yourself: build each tree, and have it marked.",
    draw: build,
    controls: studentControls,
  },
  sheet: {
    title: "Sheet",
    about: "For teachers: several sentences to build trees for, as a link with the answers hidden.",
    draw: sheet,
    asks: (state) => ({ corpus: state.sheet }),
    controls: sheetControls,
  },
  draw: {
    title: "Draw",
    about: "A picture of any tree that you type, with triangles and arrows.",
    draw: drawing,
    asks: ({ tree }) => ({ tree }),
    controls: drawingControls,
  },
};
