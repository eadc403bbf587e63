// Building the page. Strings only ever become text nodes, so nothing that a user types can turn into markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** make("p.note", {title: "…", onclick}, "text", child). Children that are false or empty are left out. */
export function make(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (key.startsWith("aria-")) element.setAttribute(key, value);
    else if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

/** Replaces the children. The keyboard's focus goes to the new element with the old one's data-key. */
export function fill(parent, ...children) {
  const wanted = present(children);
  // Taking out a box that is being typed in would lose its Undo, and close a phone's keyboard.
  if (wanted.length === parent.childNodes.length && wanted.every((each, at) => each === parent.childNodes[at])) return;
  const key = parent.contains(document.activeElement) && document.activeElement.dataset.key;
  parent.replaceChildren(...wanted);
  if (key)
    [...parent.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key)?.focus({ preventScroll: true });
}

export const paragraphs = (lines, name = "p") => lines.map((line) => make(name, {}, line));

/** A picture that pcyk drew, and in which it escaped all text. */
export const picture = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

export function saveFile(name, content) {
  const address = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

let toastTimer;
export function toast(message) {
  byId("toast").textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (byId("toast").textContent = ""), 3000 + 50 * message.length);
}
