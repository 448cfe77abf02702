// A class list from a file, which is opened or dropped on the page.

import { Channel, without } from "./api.js";
import { byId, onClick, write } from "./dom.js";
import { takeRule } from "./form.js";
import { sentence } from "./phrases.js";
import { anotherList } from "./roster.js";
import { state, update } from "./state.js";

const channel = new Channel();
const picker = byId("file", HTMLInputElement);
const sheet = byId("sheet", HTMLInputElement);
/** One byte more than the reader takes, so that it refuses a larger file without being sent all of it. */
const mostSent = 4 * 2 ** 20 + 1;
const mostListBytes = 64 * 2 ** 10;
/** @type {File | null} The last file, in case another of its sheets is wanted. */
let opened = null;

/**
 * Returns the text of a file in plain UTF-8, which spares loading the reader, or else null.
 * @param {File} file
 */
async function plainText(file) {
  if (file.size > mostListBytes) return null;
  const text = await file.text().catch(() => null);
  return text === null || /[^\P{Cc}\t\r\n]|[\ufffd\ufeff]/u.test(text) ? null : text;
}

/**
 * @param {File} file
 * @param {{text: string, warnings?: string[]}} reply
 */
function play(file, { text, warnings = [] }) {
  update(anotherList(text.replace(/\r*\n|\r/g, "\n")), "editing");
  write("file-status", [`${file.name} is read`, ...warnings.map(sentence)].map((words) => `${words}.`).join(" "));
}

/** @param {File} file */
async function read(file) {
  channel.cancel();
  write("file-error", "");
  write("file-status", `Reading ${file.name}…`);
  const text = await plainText(file);
  if (file !== opened) return;
  if (text !== null) return play(file, { text });
  channel.ask(
    "file",
    { sheet: sheet.value.trim() },
    {
      body: file.slice(0, mostSent),
      done: (/** @type {{text: string, warnings?: string[]}} */ reply) => play(file, reply),
      failed({ message }) {
        write("file-status", "");
        write("file-error", `${file.name} is not read: ${message}.`);
      },
    },
  );
}

/** @param {File | undefined} file */
function open(file) {
  if (!file) return;
  opened = file;
  sheet.value = "";
  byId("sheet-field", HTMLElement).hidden = !/\.xls[xm]$/i.test(file.name);
  if (!("names" in state.rule)) {
    update({ rule: takeRule({ ...without(state.rule, "deck"), names: "" }).rule, start: "", soldier: "" }, "editing");
  }
  byId("open-file", HTMLElement).scrollIntoView({ block: "nearest" });
  read(file);
}

export function setUpFiles() {
  onClick("open-file", () => picker.click());
  picker.addEventListener("change", () => {
    open(picker.files?.[0]);
    picker.value = ""; // so that the same file can be opened again, once it is mended
  });
  sheet.addEventListener("change", () => opened && read(opened));
  byId("names", HTMLElement).addEventListener("input", () => {
    for (const id of ["file-status", "file-error"]) write(id, "");
    byId("sheet-field", HTMLElement).hidden = true;
  });
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") open(event.dataTransfer.files[0]);
    });
  }
}
