// The sentence box, which grows with a long sentence, and the grammar's examples.

import { byId, fill, make } from "./dom.js";

const [box, examples] = [byId("sentence"), byId("examples")];

export function connect({ onType, onEnter }) {
  const oneLine = () => box.value.replaceAll("\n", " ");
  box.addEventListener("input", () => onType(oneLine()));
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    byId("ask").requestSubmit();
  });
  byId("ask").addEventListener("submit", (event) => {
    event.preventDefault();
    onEnter(oneLine());
  });
  examples.addEventListener("change", () => {
    onEnter(examples.value);
    examples.selectedIndex = 0;
  });
  // On a phone, the keyboard would cover the trees.
  if (matchMedia("(pointer: fine)").matches) box.focus();
}

export function show(sentence) {
  if (box.value !== sentence) box.value = sentence;
  byId("sentence-box").dataset.copy = sentence; // an unseen copy gives the box its height
}

export function showExamples(sentences) {
  const option = (sentence) => make("option", { value: sentence }, sentence);
  fill(examples, make("option", { disabled: true, selected: true }, "Examples"), sentences.map(option));
  examples.disabled = sentences.length === 0;
}
