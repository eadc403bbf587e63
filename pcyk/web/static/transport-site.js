// On a site, the opening example's answers come with the page, and Python in a worker gives the others.

import { byId } from "./dom.js";
import { pngOf } from "./png.js";
import { Python } from "./python.js";
import { Trouble } from "./trouble.js";

let site;
let python;
const warmUp = new AbortController();

const encoded = (question) => new TextEncoder().encode(JSON.stringify(question));

async function fetchJson(name) {
  try {
    return await (await fetch(name, { cache: "no-cache" })).json();
  } catch {
    throw new Trouble({ cause: `The site’s file ${name} did not load.`, remedy: "Are you online? Reload the page." });
  }
}

function showProgress(part) {
  const { host } = new URL(site.python.runtime, location.href);
  byId("loading").hidden = part === null;
  byId("loaded").value = part;
  byId("loading-text").textContent = `Loading Python${host === location.host ? "" : ` from ${host}`}…`;
}

export async function start() {
  site = await fetchJson("start.json");
  python = new Python(site.python, site.deadline, showProgress);
  // Unless the user asks first, Python reads the opening grammar while they look at its trees.
  const body = encoded({ grammar: site.opening });
  python.ask({ route: "readings", body, name: "" }, warmUp.signal).catch(() => {});
  return site;
}

export const files = () => fetchJson("files.json");
export const stop = () => python.stop();

function prepared(view, { grammar, sentence, k, picks, features, format, triangles = [], roles }) {
  const answer = site.prepared[view];
  const isOpening = Object.entries(site.opening).every(([key, value]) => grammar[key] === value);
  const isUntouched =
    Object.keys(grammar.files).length + picks.length + triangles.length === 0 && !features && !roles && !format;
  const fits = isOpening && isUntouched && k === site.readings_at_first && [null, answer?.sentence].includes(sentence);
  return fits && answer;
}

async function send(request, signal) {
  warmUp.abort();
  const { status, type, body } = await python.ask(request, signal);
  if (type !== "application/json") return new Blob([body]);
  const data = JSON.parse(new TextDecoder().decode(body));
  if (status !== 200) throw new Trouble(data.error);
  return data;
}

export async function ask(view, question, signal) {
  if (question.format === "png") return pngOf(await ask(view, { ...question, format: "svg" }, signal));
  return prepared(view, question) || send({ route: view, body: encoded(question), name: "" }, signal);
}

export const decode = async (file) =>
  send({ route: "decode", body: new Uint8Array(await file.arrayBuffer()), name: file.name });
