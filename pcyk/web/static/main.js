// The page's state, and the one loop that keeps it on screen: something changes, pcyk is asked, a view is drawn.

import * as api from "./api.js";
import { byId, fill, make, saveFile, toast } from "./dom.js";
import { lineButton, withoutPlace } from "./editor.js";
import * as panel from "./grammar-panel.js";
import * as help from "./help.js";
import { placeIn, remember } from "./place.js";
import * as sentenceBox from "./sentence.js";
import { copyLink, linked } from "./sharing.js";
import { showMode } from "./sheet.js";
import * as shelf from "./shelf.js";
import * as tabs from "./tabs.js";
import { Trouble } from "./trouble.js";
import { VIEWS } from "./views.js";

const SENTENCE_PAUSE = 500; // milliseconds
const STOPPED = { error: { cause: "You stopped this before it was done." }, refused: true };

const state = { grammar: null }; // and the parts of a place, which place.js lists
const [main, followUps] = [new api.Newest(), new api.Newest()];
let opening;
let timer;
let drawn; // the view and subject on screen
let leaveView = () => {};

const subject = () => JSON.stringify([state.grammar.id, state.sentence]);

function question() {
  const { grammar, sentence, k, picks, features } = state;
  return { grammar: shelf.sourceOf(grammar), sentence, k, picks, features, ...VIEWS[state.view].asks?.(state) };
}

/** Changes the state, and asks nothing. `how` is for `remember`. */
function note(changes, how) {
  const isNewGrammar = "grammar" in changes && changes.grammar !== state.grammar;
  const isNewSentence = "sentence" in changes && changes.sentence !== state.sentence;
  if (isNewGrammar || isNewSentence) Object.assign(state, { k: api.settings.readings_at_first, picks: [] });
  if (isNewGrammar) {
    state.sentence = null;
    sentenceBox.showExamples([]);
    panel.show(changes.grammar);
  }
  Object.assign(state, changes);
  remember(state, how);
  sentenceBox.show(state.sentence ?? "");
  byId("features").checked = state.features;
  tabs.show(state.view);
  showMode(state);
}

/** Answers that are on their way are out of date from this moment, even if the next question waits for `pause`. */
function change(changes, { pause = 0, ...how } = {}) {
  if ("view" in changes && changes.view !== state.view) fill(byId("view-controls"));
  note(changes, how);
  cancel();
  setBusy(true);
  if (pause) timer = setTimeout(refresh, pause);
  else refresh();
}

function cancel() {
  main.cancel();
  followUps.cancel();
  clearTimeout(timer);
}

function setBusy(isBusy) {
  byId("view").setAttribute("aria-busy", isBusy);
  byId("working").classList.toggle("on", isBusy);
}

async function refresh() {
  const answer = await main.ask(state.view, question());
  if (answer) show(answer);
}

function show(answer) {
  setBusy(false);
  leaveView();
  if (answer.mistakes) panel.report(answer);
  if (answer.examples) {
    if (state.sentence === null) sentenceBox.show((state.sentence = answer.sentence));
    remember(state, { isNewStep: false });
    sentenceBox.showExamples(answer.examples);
  }
  const [{ draw, controls }, now, tools] = [VIEWS[state.view], state.view + subject(), page()];
  byId("view").inert = !answer.view;
  fill(byId("view-controls"), controls?.(answer.view, tools));
  fill(byId("trouble"), !answer.view && trouble(answer));
  if (answer.view) {
    fill(byId("view"), draw(answer.view, tools));
    byId("spoken").textContent = byId("view").querySelector("h2").textContent;
    drawn = now;
  } else if (drawn !== now || answer.error) {
    // Half-typed rules are often wrong for a moment, so in that case the last good view stays, faded.
    fill(byId("view"));
  }
}

function trouble({ error, mistakes, refused }) {
  const problem = error ?? mistakes[0];
  const line = lineButton(problem);
  return make(
    "div.trouble",
    {},
    make(
      "p",
      {},
      error
        ? error.cause
        : [make("b", {}, "The grammar cannot be used yet", line && ", see "), line, ". ", withoutPlace(problem)],
    ),
    problem.remedy && make("p.remedy", {}, problem.remedy),
    refused && make("button", { onclick: () => (state.grammar ? change({}) : location.reload()) }, "Try again"),
  );
}

/** What a view may know and do. */
function page() {
  const [view, asked] = [state.view, question()];
  leaveView = () => {};
  return {
    state,
    subject: subject(),
    change,
    note,
    copyLink: (place) => copyLink({ grammar: state.grammar, ...placeIn(place) }),
    onLeave: (action) => (leaveView = action),
    cancelFollowUp: () => followUps.cancel(),
    async followUp(name, show, more) {
      const answer = await followUps.ask(name, { ...asked, ...more });
      if (answer) show(answer);
    },
    download: (format, more) =>
      api.ask(view, { ...asked, format, ...more }).then(
        (file) => saveFile(`${view}.${format}`, file),
        (failure) => toast(failure.message),
      ),
  };
}

/** Goes where the address or the browser's history says. */
async function arrive() {
  const grammar = shelf.grammars.get(history.state?.grammar);
  const elsewhere = { grammar: state.grammar ?? opening, ...placeIn(state) };
  change((await linked()) ?? (grammar ? { grammar, ...placeIn(history.state) } : elsewhere), { isNewStep: false });
}

function type(sentence) {
  // Half a sentence has no parse, and saying why keeps a browser busy for seconds if the grammar is large.
  if (api.isSite && panel.isLarge()) note({ sentence }, { isTyping: true });
  else change({ sentence }, { pause: SENTENCE_PAUSE, isTyping: true });
}

function connect() {
  panel.connect({
    onChoose: (grammar) => change({ grammar: grammar ?? opening }),
    onEdit: (pause) => change({}, { pause }),
  });
  sentenceBox.connect({ onType: type, onEnter: (sentence) => change({ sentence }) });
  tabs.connect((view) => change({ view }));
  help.connect();
  byId("features").addEventListener("change", ({ target }) => change({ features: target.checked }));
  byId("share").addEventListener("click", () => copyLink(state));
  byId("stop").addEventListener("click", () => {
    cancel();
    api.stop();
    show(STOPPED);
  });
  addEventListener("popstate", arrive); // also comes when a link is pasted into this tab
}

function onEditElsewhere(grammar) {
  if (grammar !== state.grammar) return panel.showShelf();
  panel.show(grammar);
  change({});
}

try {
  await api.start();
  opening = shelf.stock(api.settings, onEditElsewhere);
  fill(byId("view"));
  connect();
  await arrive();
} catch (failure) {
  if (!(failure instanceof Trouble)) throw failure;
  fill(byId("trouble"), trouble({ error: failure.problem, refused: true }));
}
