// From SVG to PNG, with the browser's own fonts.

import { Trouble } from "./trouble.js";

const SHARP_ZOOM = 2;
const SMALLEST_LEGIBLE_ZOOM = 0.35;
const MOST_PIXELS = 16_000_000; // more leave a phone's canvas empty
const LONGEST_SIDE = 16_000;
const TOO_LARGE = { cause: "This picture is too large for PNG.", remedy: "Save it as SVG, which has no such limit." };

/** `svg` is a text or a file. */
export async function pngOf(svg) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = image;
  const zoom = Math.min(SHARP_ZOOM, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / width / height));
  if (zoom < SMALLEST_LEGIBLE_ZOOM) throw new Trouble(TOO_LARGE);
  const canvas = Object.assign(document.createElement("canvas"), { width: width * zoom, height: height * zoom });
  const pen = canvas.getContext("2d");
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Trouble(TOO_LARGE);
  return png;
}
