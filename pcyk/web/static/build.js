// The Build tab: find all the readings. The board and the brackets are two ways to edit one draft.

import * as answers from "./answers.js";
import * as board from "./board.js";
import { fill, make, paragraphs } from "./dom.js";
import { treeBox, treeProblem } from "./parts.js";
import { bracketsOf } from "./pieces.js";
import { showProgress } from "./sheet.js";
import { trees } from "./trees.js";

const TYPING_PAUSE = 400; // milliseconds
const MOST_FOUND = 200;

let page;
let task; // the words, the labels and the number to find
let subject;
let grammar, sentence; // those on the board, which the page’s state leaves before the next exercise arrives
let earlier = []; // drafts, for Undo
let isTyping = false;
let timer;

const work = () => answers.workOn(grammar, sentence);
const keep = (changes) => answers.keep(grammar, sentence, changes);
const bareWords = () => bracketsOf({ children: task.words });

// These outlast a redraw, so that the tree stays in place while the grammar is edited.
const box = treeBox("draft", 3);
const score = make("p.score", { role: "status" });
const verdictBox = make("div.marking", { role: "status" });
const foundBox = make("div.found-trees");
const undo = make("button", { onclick: () => restore(earlier.pop()) }, "Undo");

box.addEventListener("input", () => {
  setDraft(box.value, isTyping);
  isTyping = true;
  timer = setTimeout(ask, TYPING_PAUSE, "draft");
});
box.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  mark();
});

function forgetAnswer() {
  clearTimeout(timer);
  page.cancelFollowUp();
  fill(verdictBox);
}

/** All the keystrokes in a row are one step for Undo. */
function setDraft(text, isSameStep = false) {
  if (!isSameStep) earlier.push(work().draft);
  forgetAnswer();
  keep({ draft: text.trim() === bareWords() ? "" : text, isSettled: false });
  [isTyping, undo.disabled] = [false, earlier.length === 0];
}

function restore(draft, isSameStep = true) {
  setDraft(draft, isSameStep);
  box.value = draft || bareWords();
  ask("draft");
}

function mark() {
  isTyping = false;
  forgetAnswer();
  fill(verdictBox, make("p.note", {}, "Marking…"));
  ask("mark");
}

function ask(view) {
  const { draft, found } = work();
  page.followUp(view, (answer) => show(answer.view ?? { problem: answer.error ?? answer.mistakes[0] }), {
    tree: draft,
    found,
  });
}

function show({ pieces, problem, verdict, found }) {
  if (found) showFound(found);
  if (pieces) board.show(pieces.length ? pieces : task.words, verdict?.faults);
  fill(verdictBox, problem ? treeProblem(problem) : verdict && verdictLines(verdict));
  if (verdict) verdictBox.scrollIntoView({ block: "nearest" });
  if (["right", "again"].includes(verdict?.outcome)) keep({ isSettled: true });
  if (verdict?.outcome === "right") keep({ found: [...work().found, found.at(-1).brackets].slice(-MOST_FOUND) });
}

function verdictLines({ outcome, headline, faults, hints }) {
  const items = (lines) => make("ul", {}, paragraphs(lines, "li"));
  const hasHints = hints.length > 0 && !page.state.student;
  return make(
    `div.outcome.${outcome}`,
    {},
    make("p", {}, make("b", {}, headline)),
    outcome === "right" && !score.matches(".done") && make("p", {}, "Change it, or start again, to find another."),
    items(faults.map(({ text }) => text)),
    hasHints && make("details", {}, make("summary", {}, "How the closest reading differs"), items(hints)),
  );
}

function showFound(found) {
  const isDone = found.length > 0 && String(found.length) === task.to_find;
  const count = `${found.length} of ${task.to_find}`;
  score.textContent =
    task.to_find === "0" ? "No reading to find" : `Found ${count}${isDone ? ". That is all of them ✓" : ""}`;
  score.classList.toggle("done", isDone);
  if (found.length > 0 || work().score) keep({ score: count + (isDone ? " ✓" : "") });
  showProgress(page);
  const forget = () => {
    if (!confirm("Throw away the trees that you have found for this sentence?")) return;
    keep({ found: [], score: "" });
    restore("", false);
  };
  fill(foundBox, found.length > 0 && [trees(found), make("button.quiet", { onclick: forget }, "Forget these trees")]);
}

export function build(data, given) {
  [task, page] = [data, given];
  ({ grammar, sentence } = page.state);
  page.onLeave(forgetAnswer);
  if (task.words.length === 0) return make("h2", {}, "Type a sentence above");
  const { draft, found } = work();
  board.setDirection(sentence);
  board.connect(task.labels, (brackets) => setDraft((box.value = brackets)));
  if (subject !== page.subject || !draft) board.show(task.words);
  if (subject !== page.subject) [subject, earlier, isTyping] = [page.subject, [], false];
  [box.value, undo.disabled] = [draft || bareWords(), earlier.length === 0];
  fill(verdictBox);
  if (found.length === 0) showFound([]);
  else [score, foundBox].forEach((each) => fill(each));
  if (draft || found.length > 0) ask("draft");

  const save = () => answers.save(grammar, [sentence], answers.studentName(), "");
  return [
    make("div.view-head", {}, make("div", {}, make("h2", {}, "Find all the readings"), score)),
    paragraphs(task.notes, "p.note"),
    make(
      "div.builder",
      {},
      board.element,
      make(
        "div.beside-board",
        {},
        make("label.note", { for: box.id }, "Or type brackets: ", make("code", {}, "[NP [Det a] [N dog]]")),
        box,
        make(
          "div.row",
          {},
          make("button.primary", { onclick: mark }, "Mark my tree"),
          undo,
          make("button", { onclick: () => restore("", false) }, "Start again"),
          !page.state.student && make("button.quiet", { onclick: save }, "Save answers"),
        ),
        verdictBox,
      ),
    ),
    foundBox,
  ];
}
