// A tree in the making: words and phrases side by side, under a `top` that is not shown.
// A piece has its `text`, its form when `typed` and, unless it is a word, its `children`.

export const bracketsOf = ({ children }) => children.map(written).join(" ");
const written = (piece) =>
  piece.children ? `[${piece.is_triangle ? "^" : ""}${piece.typed} ${bracketsOf(piece)}]` : piece.typed;

export const leavesOf = (piece) => (piece.children?.length ? piece.children.flatMap(leavesOf) : [piece]);

/** Each piece's mother, its height above the words, its columns, and the span of its spoken words. */
export function survey(top) {
  const places = new Map();
  let [column, position] = [0, 0];
  function visit(piece, mother) {
    const place = { mother, first: column, start: position };
    places.set(piece, place);
    const heights = (piece.children ?? []).map((child) => visit(child, piece));
    if (heights.length === 0) column++;
    if (!piece.children && !piece.is_silent) position++;
    return Object.assign(place, { last: column, end: position, height: Math.max(-1, ...heights) + 1 }).height;
  }
  visit(top, null);
  return places;
}

/** The sisters that reach from one piece to the other. If one is inside the other, there are none. */
export function sistersOver(one, other, places) {
  const line = (piece) => (piece ? [...line(places.get(piece).mother), piece] : []);
  const [ones, others] = [line(one), line(other)];
  const fork = ones.findIndex((piece, depth) => piece !== others[depth]);
  if (fork < 0 || fork === others.length) return [];
  const sisters = ones[fork - 1].children;
  const ends = [sisters.indexOf(ones[fork]), sisters.indexOf(others[fork])];
  return sisters.slice(Math.min(...ends), Math.max(...ends) + 1);
}

/** The next piece to the left (-1) or right (1), at this level or above. */
export function neighbour(piece, step, places) {
  const { mother } = places.get(piece);
  return mother && (mother.children[mother.children.indexOf(piece) + step] ?? neighbour(mother, step, places));
}

export function join(sisters, mother, label) {
  const phrase = { typed: label, text: label, is_triangle: false, children: sisters };
  mother.children.splice(mother.children.indexOf(sisters[0]), sisters.length, phrase);
  mother.is_triangle = false;
  return phrase;
}

export function dissolve(phrase, mother) {
  mother.children.splice(mother.children.indexOf(phrase), 1, ...phrase.children);
}

export function toggleTriangle(phrase) {
  phrase.is_triangle = !phrase.is_triangle;
  phrase.children = phrase.children.flatMap(leavesOf);
}
