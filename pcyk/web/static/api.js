// Talking to the server.

export class Trouble extends Error {
  constructor({ cause, remedy = "" }) {
    super(`${cause} ${remedy}`.trim());
    this.problem = { cause, remedy };
  }
}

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

export let settings;
export async function start() {
  settings = await send("start");
}

async function post(path, body, type, signal) {
  if (body.size > settings.largest_request) throw new Trouble(settings.too_large);
  return send(path, { method: "POST", headers: { "Content-Type": type }, body, signal });
}

export function ask(view, question, signal) {
  return post(view, new Blob([JSON.stringify(question)]), "application/json", signal);
}

export async function decode(file) {
  return (await post(`decode?name=${encodeURIComponent(file.name)}`, file, "application/octet-stream")).text;
}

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
