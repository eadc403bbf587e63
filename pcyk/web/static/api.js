// Asking pcyk. The transport is a server, or on a site, Python in this browser.

import { Trouble } from "./trouble.js";

export const isSite = document.querySelector("meta[name=pcyk-transport]").content === "site";
const transport = await import(isSite ? "./transport-site.js" : "./transport-server.js");

export let settings;
export async function start() {
  settings = await transport.start();
}

let includable;
/** The texts of the files that a grammar can include, by name. */
export async function includableFiles() {
  return (includable ??= new Map(Object.entries(await transport.files())));
}

function checkSize(blob) {
  if (blob.size > settings.largest_request) throw new Trouble(settings.too_large);
}

/** Gives the reply's data or, if the question has a `format`, a file. */
export async function ask(view, question, signal) {
  checkSize(new Blob([JSON.stringify(question)]));
  return transport.ask(view, question, signal);
}

export async function decode(file) {
  checkSize(file);
  return (await transport.decode(file)).text;
}

/** Ends work that nobody waits for any more. A server does so by itself. */
export const stop = () => transport.stop?.();

/** Questions of which only the newest counts: an older one's answer, or failure, comes out as null. */
export class Newest {
  cancel() {
    this.controller?.abort();
  }

  async ask(view, question) {
    this.cancel();
    const { signal } = (this.controller = new AbortController());
    const answer = await ask(view, question, signal).catch((trouble) => ({ error: trouble.problem, refused: true }));
    return signal.aborted ? null : answer;
  }
}
