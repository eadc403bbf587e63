// What a link holds: the place, and the grammar by its name, as changes to one that the reader has, or in full.

import { includableFiles, settings } from "./api.js";
import { copyText } from "./clipboard.js";
import { toast } from "./dom.js";
import { linkTo, takeLink } from "./link.js";
import { OtherVersion, patchBetween, patched } from "./patch.js";
import { placeIn, placeOf } from "./place.js";
import * as shelf from "./shelf.js";

const LONGEST_SAFE_LINK = 2000; // characters; some mail and chat programs cut off the rest
const LONG_LINK = "It is long, and some mail programs would cut it off: you can save the grammar and send that instead.";
const OTHER_VERSION = "The link has edits to another version of this grammar, so they are left out. Ask for the file.";

async function eachFile(files, convert) {
  const originals = Object.keys(files).length > 0 && (await includableFiles());
  return Object.fromEntries(Object.entries(files).map(([name, each]) => [name, convert(originals.get(name), each)]));
}

async function linkFor(state) {
  const [{ grammar }, place] = [state, placeOf(state)];
  if (grammar.kind === "bundled" && !shelf.isEdited(grammar)) return linkTo({ ...place, bundled: grammar.id });
  const { text, files, ...source } = shelf.sourceOf(grammar);
  const contents = { ...place, ...source, files: await eachFile(files, patchBetween) };
  // The whole text is better if it fits, as it still opens once the site's own grammar has changed.
  const whole = await linkTo({ ...contents, text });
  const base = shelf.provided(source.origin);
  if (whole.length < LONGEST_SAFE_LINK || !base) return whole;
  return linkTo({ ...contents, patch: patchBetween(base.original.text, text) });
}

export async function copyLink(state) {
  try {
    const link = await linkFor(state);
    const carries = `It carries the ${state.student ? "sheet" : "sentence"} and the grammar.`;
    copyText(link, "the link", link.length < LONGEST_SAFE_LINK ? carries : LONG_LINK);
  } catch (failure) {
    toast(failure.message);
  }
}

async function sourceIn(link) {
  const { text, patch, origin, start, normalize, files } = settings.bundled.find(({ name }) => name === link.bundled) ?? link;
  const restore = (original, changes) => patched(original, changes, settings.largest_request);
  if (typeof origin !== "string" || (typeof text !== "string" && !patch)) throw new TypeError("There is no grammar.");
  return {
    text: patch ? restore(shelf.provided(origin)?.original.text, patch) : text,
    origin,
    start: String(start ?? ""),
    normalize: normalize === true,
    files: await eachFile(files ?? {}, restore),
  };
}

/** The grammar and the place that the page's address carries, or null. */
export async function linked() {
  let link;
  try {
    if (!(link = await takeLink(settings.largest_request))) return null;
    const source = await sourceIn(link);
    const name = `${source.origin.replace(/\.yaml$/, "").slice(0, 40)} from a link`;
    return { grammar: shelf.add(name, source), ...placeIn(link) };
  } catch (failure) {
    const isOther = failure instanceof OtherVersion;
    toast(isOther ? OTHER_VERSION : "This link cannot be read. Perhaps its end was cut off when it was copied.");
    const grammar = isOther && shelf.provided(link.origin);
    return grammar ? { grammar, ...placeIn(link) } : null;
  }
}
