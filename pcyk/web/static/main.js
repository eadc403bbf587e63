// The page's state, and the one loop that keeps it on screen: something changes, the server is asked, a view is drawn.

import * as api from "./api.js";
import { byId, fill, make, saveFile, toast } from "./dom.js";
import { lineButton } from "./editor.js";
import * as panel from "./grammar-panel.js";
import { check, normalForm, surprisal } from "./lessons.js";
import { linkTo, takeLink } from "./link.js";
import { readings } from "./readings.js";
import * as shelf from "./shelf.js";
import { table } from "./table.js";

const VIEWS = { readings, table, surprisal, "normal-form": normalForm, check };
const READINGS_AT_FIRST = 4;
const EXAMPLES_AT_FIRST = 4;
const SENTENCE_PAUSE = 500; // milliseconds
const PLACE = "pcyk.place";

// A sentence of null stands for the grammar's first example.
const state = { grammar: null, sentence: null, view: "readings", k: READINGS_AT_FIRST, picks: [], features: false };
const [main, followUps] = [new api.Newest(), new api.Newest()];
const tabs = [...byId("tabs").children];
let opening;
let timer;
let drawn; // the view and subject on screen
let showsAllExamples = false;
let leaveView = () => {};

const subject = () => JSON.stringify([state.grammar.id, state.sentence]);

function question(more) {
  const { grammar, sentence, k, picks, features } = state;
  return { grammar: shelf.sourceOf(grammar), sentence, k, picks, features, ...more };
}

/** Answers that are on their way are out of date from this moment, even if the next question waits for `pause`. */
function change(changes, pause = 0) {
  if ("sentence" in changes && changes.sentence !== state.sentence)
    Object.assign(state, { k: READINGS_AT_FIRST, picks: [] });
  Object.assign(state, changes);
  const { grammar, sentence, view, features } = state;
  shelf.store("sessionStorage", PLACE, { opening: opening.id, id: grammar.id, sentence, view, features });
  if (byId("sentence").value !== (sentence ?? "")) byId("sentence").value = sentence ?? "";
  byId("features").checked = features;
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab.dataset.view === view);
    tab.tabIndex = tab.dataset.view === view ? 0 : -1;
  }
  byId("view").setAttribute("aria-labelledby", `tab-${view}`);
  main.cancel();
  followUps.cancel();
  clearTimeout(timer);
  setBusy(true);
  if (pause) timer = setTimeout(refresh, pause);
  else refresh();
}

function setBusy(isBusy) {
  byId("view").setAttribute("aria-busy", isBusy);
  byId("working").classList.toggle("on", isBusy);
}

function choose(grammar, more = {}) {
  const isSame = grammar === state.grammar;
  panel.show(grammar);
  if (!isSame) fill(byId("examples"));
  change({ grammar, sentence: isSame ? state.sentence : null, picks: [], ...more });
}

async function refresh() {
  const answer = await main.ask(state.view, question());
  if (!answer) return;
  setBusy(false);
  leaveView();
  if (!answer.refused) panel.report(answer);
  if (answer.examples) {
    if (state.sentence === null) state.sentence = byId("sentence").value = answer.sentence;
    showExamples(answer.examples);
  }
  const now = state.view + subject();
  byId("view").inert = !answer.view;
  fill(byId("trouble"), !answer.view && trouble(answer));
  if (answer.view) {
    fill(byId("view"), VIEWS[state.view](answer.view, page()));
    byId("spoken").textContent = byId("view").querySelector("h2").textContent;
    drawn = now;
  } else if (drawn !== now || answer.error) {
    // Half-typed rules are often wrong for a moment, so in that case the last good view stays, faded.
    fill(byId("view"));
  }
}

function trouble({ error, mistakes, refused }) {
  const { line = 0, cause, remedy } = error ?? mistakes[0];
  return make(
    "div.trouble",
    {},
    make(
      "p",
      {},
      !error && [make("b", {}, "The grammar cannot be used yet", line > 0 && ", see "), lineButton(line), ". "],
      cause,
    ),
    remedy && make("p.remedy", {}, remedy),
    refused && make("button", { onclick: () => change({}) }, "Try again"),
  );
}

function showExamples(examples) {
  const button = (sentence) =>
    make(
      "button",
      {
        dir: "auto",
        "data-key": sentence,
        "aria-pressed": sentence === state.sentence,
        onclick: () => change({ sentence }),
      },
      sentence,
    );
  const shown =
    showsAllExamples || examples.length <= EXAMPLES_AT_FIRST + 1 ? examples : examples.slice(0, EXAMPLES_AT_FIRST);
  const showAll = () => {
    showsAllExamples = true;
    showExamples(examples);
  };
  const more = make(
    "button.more",
    { "data-key": examples[shown.length], onclick: showAll },
    `${examples.length - shown.length} more`,
  );
  fill(byId("examples"), shown.map(button), shown.length < examples.length && more);
}

/** What a view may know and do. */
function page() {
  const [view, asked] = [state.view, question()];
  leaveView = () => {};
  return {
    state,
    subject: subject(),
    change,
    onLeave: (action) => (leaveView = action),
    cancelFollowUp: () => followUps.cancel(),
    async followUp(name, show, more) {
      const answer = await followUps.ask(name, { ...asked, ...more });
      if (answer) show(answer);
    },
    download: (format) =>
      api.ask(view, { ...asked, format }).then(
        (file) => saveFile(`${view}.${format}`, file),
        (failure) => toast(failure.message),
      ),
  };
}

async function copyLink() {
  const { grammar, sentence, view, features } = state;
  const isBundled = grammar.kind === "bundled" && !shelf.isEdited(grammar);
  const link = await linkTo({
    sentence,
    view,
    features,
    ...(isBundled ? { bundled: grammar.id } : shelf.sourceOf(grammar)),
  });
  try {
    await navigator.clipboard.writeText(link);
    toast("The link is copied. It carries the sentence and the grammar.");
  } catch {
    // Browsers keep the clipboard from pages that come over a classroom's network.
    byId("link").value = link;
    byId("link-dialog").showModal();
    byId("link").select();
  }
}

/** The parts of a link or a stored place that make sense. */
function placeIn({ sentence, view, features }) {
  return {
    sentence: typeof sentence === "string" ? sentence : null,
    view: Object.hasOwn(VIEWS, view) ? view : "readings",
    features: features === true,
  };
}

async function followLink() {
  try {
    const link = await takeLink(api.settings.largest_request);
    if (!link) return false;
    const { text, origin, start, normalize } = api.settings.bundled.find(({ name }) => name === link.bundled) ?? link;
    if (typeof text !== "string" || typeof origin !== "string") throw new TypeError("The link has no grammar.");
    const source = { text, origin, start: String(start ?? ""), normalize: normalize === true };
    choose(shelf.add(`${origin.replace(/\.yaml$/, "").slice(0, 40)} from a link`, source), placeIn(link));
    return true;
  } catch {
    toast("This link cannot be read. Perhaps its end was cut off when it was copied.");
    return false;
  }
}

function connect() {
  panel.connect({ onChoose: (grammar) => choose(grammar ?? opening), onEdit: (pause) => change({}, pause) });
  byId("sentence").addEventListener("input", ({ target }) => change({ sentence: target.value }, SENTENCE_PAUSE));
  byId("ask").addEventListener("submit", (event) => {
    event.preventDefault();
    change({ sentence: byId("sentence").value });
  });
  byId("features").addEventListener("change", ({ target }) => change({ features: target.checked }));
  byId("share").addEventListener("click", copyLink);
  addEventListener("hashchange", followLink);
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => change({ view: tab.dataset.view }));
    tab.addEventListener("keydown", (event) => {
      const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      tabs.at(to).focus();
      tabs.at(to).click();
    });
  });
}

try {
  await api.start();
  opening = shelf.stock(api.settings, (grammar) => (grammar === state.grammar ? choose(grammar) : panel.showShelf()));
  connect();
  if (!(await followLink())) {
    const place = shelf.load("sessionStorage", PLACE);
    const grammar = place?.opening === opening.id && shelf.grammars.get(place.id);
    choose(grammar || opening, grammar ? placeIn(place) : {});
  }
} catch (failure) {
  if (!(failure instanceof api.Trouble)) throw failure;
  fill(byId("trouble"), trouble({ error: failure.problem }));
}
