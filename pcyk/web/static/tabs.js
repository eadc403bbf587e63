// The row of tabs.

import { byId, fill, make } from "./dom.js";
import { VIEWS } from "./views.js";

const tabs = () => [...byId("tabs").children];

export function connect(onChoose) {
  const onkeydown = (event) => {
    const index = tabs().indexOf(event.target);
    const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs().length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    tabs().at(to).focus();
    tabs().at(to).click();
  };
  const tab = ([name, { title }]) =>
    make(
      "button",
      { role: "tab", id: `tab-${name}`, "aria-controls": "view", onclick: () => onChoose(name), onkeydown },
      title,
    );
  fill(byId("tabs"), Object.entries(VIEWS).map(tab));
}

export function show(view) {
  for (const tab of tabs()) {
    tab.setAttribute("aria-selected", tab.id === `tab-${view}`);
    tab.tabIndex = tab.id === `tab-${view}` ? 0 : -1;
  }
  byId("view").setAttribute("aria-labelledby", `tab-${view}`);
}
