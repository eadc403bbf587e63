// A sheet of sentences: the tab in which a teacher makes it, and the bar with which a student works through it.

import * as answers from "./answers.js";
import { byId, fill, make, toast } from "./dom.js";
import { heading, sentenceButton, submitting } from "./parts.js";

const MOST_SENTENCES = 30;
const ABOUT_LINK =
  "Students get only the Build tab, with these sentences and this grammar. They hand in a file, for pcyk mark --input.";

const sentencesOf = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

let isTrying = false; // the teacher is looking at the sheet as a student

// These outlast a redraw, which keeps the cursor in its place.
const title = make("input", { id: "sheet-title", "data-key": "title", dir: "auto", maxlength: 100 });
const list = make("textarea.lines", {
  id: "sheet-lines",
  "data-key": "lines",
  rows: 5,
  spellcheck: "false",
  dir: "auto",
});

/** A new sheet begins with the sentence that is on the page. */
const linesOf = ({ sheet, sentence }) => sheet ?? sentence ?? "";

export function sheetControls(_data, page) {
  if (list.value !== linesOf(page.state)) list.value = linesOf(page.state);
  if (title.value !== page.state.title) title.value = page.state.title;
  const written = () => ({ sheet: list.value, title: title.value });
  list.oninput = title.oninput = () => page.note(written(), { isTyping: true });
  const asStudent = (action) => () => {
    const sentences = sentencesOf(list.value);
    if (sentences.length === 0 || sentences.length > MOST_SENTENCES)
      return toast(`A sheet takes from 1 to ${MOST_SENTENCES} sentences.`);
    action({ ...written(), view: "build", student: true, sentence: sentences[0] });
  };
  const tryIt = (place) => {
    isTrying = true;
    page.change(place);
  };
  const share = (place) => {
    page.copyLink(place);
    page.change(written()); // a sentence with no tree should not go out unnoticed
  };
  return make(
    "form.trial",
    submitting(() => page.change(written())),
    make("label.note", { for: title.id }, "Title"),
    title,
    make("label.note.whole", { for: list.id }, "The sentences whose readings students are to find, one a line."),
    list,
    make("button", { "data-key": "count" }, "Count the readings"),
    make("button", { type: "button", onclick: asStudent(tryIt) }, "Try it as a student"),
    make(
      "button.primary",
      { type: "button", "data-key": "link", onclick: asStudent(share) },
      "Copy the students’ link",
    ),
  );
}

export function sheet({ sentences }, page) {
  const item = ({ sentence, has_tree, remark }) =>
    make(has_tree ? "li.right" : "li.wrong", {}, sentenceButton(sentence, page), make("small", {}, remark));
  return [
    heading(`A sheet of ${sentences.length} sentence${sentences.length === 1 ? "" : "s"}`, [ABOUT_LINK], page),
    make("ul.verdict.sentences", {}, sentences.map(item)),
  ];
}

const questions = make("ol.questions");
const student = make("input", { id: "student", "data-key": "student", autocomplete: "name", maxlength: 100 });
student.addEventListener("input", () => answers.keepName(student.value));

export function showProgress({ state, change }) {
  const item = (sentence, index) =>
    make(
      "li",
      {},
      make(
        "button.option",
        {
          "data-key": `question ${index}`,
          "aria-current": sentence === state.sentence,
          onclick: () => change({ sentence }),
        },
        make("b", {}, index + 1),
        make("span", { dir: "auto" }, sentence),
        make("small", {}, answers.workOn(state.grammar, sentence).score),
      ),
    );
  fill(questions, state.student && sentencesOf(state.sheet).slice(0, MOST_SENTENCES).map(item));
}

export function studentControls(_data, page) {
  const { state } = page;
  if (!state.student) return null;
  student.value ||= answers.studentName();
  showProgress(page);
  const save = () => {
    if (student.value.trim())
      return answers.save(state.grammar, sentencesOf(state.sheet), student.value.trim(), state.title);
    toast("Type your name first: it goes into the file.");
    student.focus();
  };
  // For a student, the way out does not lead straight to the answers.
  const leave = () =>
    page.change({ student: false, ...(isTrying ? { view: "sheet" } : { sheet: null, title: "", sentence: "" }) });
  return make(
    "div.student-sheet",
    {},
    make(
      "form.row",
      submitting(save),
      make("h2", { dir: "auto" }, state.title || "Sheet"),
      make("label.note", {}, "Your name ", student),
      make("button", {}, "Save answers"),
      make("button.quiet", { type: "button", onclick: leave }, isTrying ? "Edit the sheet" : "Leave the sheet"),
    ),
    questions,
  );
}

/** On a sheet, all that would show the answers is put away, and the grammar can only be read. */
export function showMode({ student: isStudent }) {
  document.body.classList.toggle("on-sheet", isStudent);
  byId("text").readOnly = isStudent;
}
