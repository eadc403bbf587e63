// Copying. Browsers keep the clipboard from pages that come over a classroom's network, so each has another way.

import { byId, saveFile, toast } from "./dom.js";
import { pngOf } from "./png.js";

/** `what` is such as "the link". */
export async function copyText(text, what, remark = "") {
  try {
    await navigator.clipboard.writeText(text);
    toast(`You have copied ${what}. ${remark}`);
  } catch {
    byId("copy-label").textContent = `Copy ${what} from here. ${remark}`;
    byId("copy").value = text;
    byId("copy-dialog").showModal();
    byId("copy").select();
  }
}

export async function copyPicture(svg) {
  const png = pngOf(svg);
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
    toast("You have copied the tree as a picture.");
  } catch {
    png.then(
      (file) => saveFile("tree.png", file),
      (failure) => toast(failure.message),
    );
  }
}
