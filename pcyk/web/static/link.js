// Links carry their contents compressed, after the #, which a browser sends to no server.

const MARK = "#share=";

export async function linkTo(contents) {
  const packed = new Blob([JSON.stringify(contents)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return (
    location.origin + location.pathname + MARK + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  );
}

/** What the page's address carries, or null. The address is then cleared, so that a reload keeps later work. */
export async function takeLink(mostBytes) {
  if (!location.hash.startsWith(MARK)) return null;
  const base64 = location.hash.slice(MARK.length).replaceAll("-", "+").replaceAll("_", "/");
  history.replaceState(null, "", location.pathname + location.search);
  let size = 0;
  const bounded = new TransformStream({
    transform(chunk, controller) {
      if ((size += chunk.length) > mostBytes) throw new RangeError("The link holds too much.");
      controller.enqueue(chunk);
    },
  });
  const packed = new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded)).json();
}
