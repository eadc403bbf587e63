// One tree, as large as the window allows, or larger.

import { byId, fill, picture } from "./dom.js";

const STEP = 1.3;
const [SMALLEST, LARGEST_AT_FIRST, LARGEST] = [0.1, 2, 5];
const frame = byId("zoomed");
let scale;

function setScale(wanted) {
  const tree = frame.firstChild;
  const middle = (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth;
  scale = Math.max(SMALLEST, Math.min(wanted, LARGEST));
  tree.style.width = `${tree.getAttribute("width") * scale}px`;
  frame.scrollLeft = middle * frame.scrollWidth - frame.clientWidth / 2;
}

byId("zoom-in").addEventListener("click", () => setScale(scale * STEP));
byId("zoom-out").addEventListener("click", () => setScale(scale / STEP));
byId("zoom").addEventListener("close", () => fill(frame));

export function zoom(title, svg) {
  const tree = picture(svg);
  byId("zoom-title").textContent = title;
  byId("zoom").showModal();
  const fit = Math.min(frame.clientWidth / tree.getAttribute("width"), frame.clientHeight / tree.getAttribute("height"));
  fill(frame, tree);
  setScale(Math.max(1, Math.min(fit * 0.98, LARGEST_AT_FIRST)));
}
