// The Readings tab. The trees come first; the points of ambiguity are a second question, and follow.

import { settings } from "./api.js";
import { fill, make, paragraphs } from "./dom.js";
import { lineButton } from "./editor.js";
import { heading, noParse, tickBox } from "./parts.js";
import { labelKey, lightWords, trees } from "./trees.js";

const CHOICES_AT_FIRST = 2;
const OPTIONS_AT_FIRST = 3;
const MORE_READINGS = 6;
const ABOUT_ENTROPY = "Entropy says how undecided the grammar is: 0 bits for one sure reading, 1 bit for a toss-up.";
const ABOUT_BRACKETS = "Or type [brackets] in the sentence, around words that should form a phrase.";

// These two outlast a redraw, so that the page does not jump while a weight is typed or an option is clicked.
const choicesBox = make("div.choices");
const comparisonBox = make("div.comparison");
let subject;
let showsEverything = false;

export function readings(data, page) {
  if (data.no_parse) return [noParse(data.no_parse), data.no_parse.trees.length > 0 && trees(data.no_parse.trees)];
  if (subject !== page.subject || !data.is_ambiguous) {
    [subject, showsEverything] = [page.subject, false];
    fill(choicesBox);
    fill(comparisonBox);
  }
  const picks = (page.state.picks = data.picks.map(({ key }) => key));
  if (data.is_ambiguous) page.followUp("choices", (answer) => showChoices(answer, page));

  const chip = ({ key, text }) =>
    make(
      "button.chip",
      {
        "data-key": key,
        "aria-label": `Undo: ${text}`,
        onclick: () => page.change({ picks: picks.filter((each) => each !== key) }),
      },
      text,
      make("span", { "aria-hidden": true }, "×"),
    );
  const more = () => page.change({ k: Math.min(settings.most_readings, page.state.k + MORE_READINGS) });
  const grid = trees(data.readings);
  const underTrees = make(
    "div.under-trees",
    {},
    data.has_more && make("button", { "data-key": "more", onclick: more }, "More readings"),
    paragraphs(data.notes, "p.note"),
    labelKey(grid),
  );
  return [
    heading(data.headline, [...data.summary, data.meanings], page, data.readings.length ? ["svg", "png", "tex"] : []),
    looks(data.foldable, page),
    picks.length > 0 && make("div.kept", {}, data.picks.map(chip), make("p", {}, data.kept)),
    make("div.beside", {}, make("div", {}, grid, underTrees), data.is_ambiguous && choicesBox),
    comparisonBox,
  ];
}

/** How the trees are shown. */
function looks(foldable, { state, change }) {
  const chip = (name) => {
    const isOn = state.triangles.includes(name);
    const triangles = isOn ? state.triangles.filter((each) => each !== name) : [...state.triangles, name];
    return make(
      "button.fold",
      { "data-key": `fold ${name}`, "aria-pressed": isOn, onclick: () => change({ triangles }) },
      name,
    );
  };
  return make(
    "div.looks",
    {},
    tickBox("Who does what", state.roles, (roles) => change({ roles })),
    foldable.length > 0 &&
      make("div.note", { role: "group", "aria-label": "Triangles" }, "Triangles", foldable.map(chip)),
  );
}

function showChoices(answer, page) {
  if (!answer.view)
    return fill(choicesBox, make("p.note", {}, `The points of ambiguity are missing. ${answer.error.cause}`));
  const { choices, unseen, entropy, comparison } = answer.view;
  const isPicked = ({ key }) => page.state.picks.includes(key);
  const shown = choices
    .filter((choice, index) => showsEverything || index < CHOICES_AT_FIRST || choice.options.some(isPicked))
    .map((choice) => [
      choice,
      choice.options.filter((each, index) => showsEverything || index < OPTIONS_AT_FIRST || isPicked(each)),
    ]);
  const isCut =
    shown.length < choices.length || shown.some(([choice, options]) => options.length < choice.options.length);
  const showAll =
    shown.length < choices.length ? `Show all ${choices.length} points, with every option` : "Show all options";
  const toggle = () => {
    showsEverything = !showsEverything;
    showChoices(answer, page);
  };
  fill(
    choicesBox,
    make(
      "h3.eyebrow",
      {},
      "Where they differ",
      choices.length > 0 && make("span", {}, "Click an option to keep only its readings"),
    ),
    shown.map(([choice, options]) => choiceRow(choice, options, page)),
    unseen && make("div.choice", {}, make("p", {}, unseen)),
    (isCut || showsEverything) &&
      make("button.link", { "data-key": "all", onclick: toggle }, showsEverything ? "Show fewer" : showAll),
    make("p.note", {}, ABOUT_BRACKETS),
  );
  fill(
    comparisonBox,
    comparison && [make("h3", {}, comparison.headline), make("div.sides", {}, comparison.sides.map(side))],
    entropy && make("p.note", {}, `${entropy} ${ABOUT_ENTROPY}`),
  );
}

function choiceRow(choice, options, page) {
  const button = ({ key, text, share_text, trees: count }) => {
    const isPicked = page.state.picks.includes(key);
    const onclick = () => {
      const others = page.state.picks.filter((pick) => !choice.options.some((option) => option.key === pick));
      page.change({ picks: page.state.picks.includes(key) ? others : [...others, key] });
    };
    return make(
      "button.option",
      { "data-key": key, "aria-pressed": isPicked, onclick },
      make("span", {}, text),
      share_text && make("b", {}, share_text),
      count && make("small", {}, count),
    );
  };
  return make(
    "div.choice",
    {
      role: "group",
      "aria-label": choice.question,
      onpointerenter: () => lightWords(choice.span),
      onpointerleave: () => lightWords(),
    },
    make("p", {}, choice.question),
    make("div.options", {}, options.map(button), paragraphs(choice.consequences, "p.note")),
  );
}

function side({ heading: title, rules }) {
  const item = (rule) => make("li", {}, make("code", {}, rule.text), " ", lineButton(rule));
  return make("div", {}, make("p.note", {}, title), make("ul", {}, rules.map(item)));
}
