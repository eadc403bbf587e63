// Talking to pcyk serve.

import { Trouble } from "./trouble.js";

const GONE = {
  cause: "The workbench does not answer.",
  remedy: "Is pcyk serve still running? Your edits are kept here.",
};

async function send(path, options) {
  try {
    const response = await fetch(`api/${path}`, options);
    if (!response.ok) throw new Trouble((await response.json()).error);
    return await (response.headers.get("Content-Type") === "application/json" ? response.json() : response.blob());
  } catch (error) {
    throw error instanceof Trouble ? error : new Trouble(GONE);
  }
}

const post = (path, body, type, signal) =>
  send(path, { method: "POST", headers: { "Content-Type": type }, body, signal });

export const start = () => send("start");
export const files = () => send("files");
export const ask = (view, question, signal) => post(view, JSON.stringify(question), "application/json", signal);
export const decode = (file) => post(`decode?name=${encodeURIComponent(file.name)}`, file, "application/octet-stream");
