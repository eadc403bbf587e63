// A text told as changes to another that the reader has already, which keeps a link short.
// Each of the `pieces` is a new line, or [first, count] for a run of the original's lines.

const MOST_PLACES_TRIED = 50; // for a line that the original has many times

export class OtherVersion extends Error {}

export function fingerprint(text) {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return (hash >>> 0).toString(36);
}

export function patchBetween(original, edited) {
  const [before, after] = [original.split("\n"), edited.split("\n")];
  const places = new Map(before.map((line) => [line, []]));
  before.forEach((line, index) => places.get(line).push(index));
  const pieces = [];
  for (let at = 0; at < after.length; ) {
    let run = [0, 0];
    for (const first of places.get(after[at])?.slice(0, MOST_PLACES_TRIED) ?? []) {
      let count = 1;
      while (at + count < after.length && after[at + count] === before[first + count]) count++;
      if (count > run[1]) run = [first, count];
    }
    pieces.push(run[1] ? run : after[at]);
    at += run[1] || 1;
  }
  return { of: fingerprint(original), pieces };
}

export function patched(original, { of, pieces }, longest) {
  if (original === undefined || of !== fingerprint(original)) throw new OtherVersion();
  const lines = original.split("\n");
  let length = 0;
  const texts = pieces.map((piece) => {
    const text = typeof piece === "string" ? piece : lines.slice(piece[0], piece[0] + piece[1]).join("\n");
    if ((length += text.length + 1) > longest) throw new RangeError("The link holds too much.");
    return text;
  });
  return texts.join("\n");
}
