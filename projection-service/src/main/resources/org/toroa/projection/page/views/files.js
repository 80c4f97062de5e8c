import { file } from "../api.js";
import { save } from "../chart/save.js";
import { button, failed, fill, h } from "../ui.js";

/** @param {import("../project.js").Scene} scene @param {string} name @param {string} [text] */
export function downloadButton({ project, result }, name, text = name) {
  const fault = h("span");
  async function download() {
    fill(fault, " Fetching…");
    try {
      save(name, await file(project, result.revision, name));
      fill(fault);
    } catch (refusal) {
      fill(fault, failed(refusal, download));
    }
  }
  return h("span", {}, button(`download-${name}`, text, download), fault);
}

/** @param {import("../project.js").Scene} scene */
export async function filesView(scene) {
  const { files, files_withheld: withheld, files_expired: expired, revision } = scene.result;
  /** @param {import("../ui.js").Child[]} items */
  const list = (items) => h("ul", { class: "files" }, ...items.map((item) => h("li", {}, item)));
  /** @param {string} title @param {string} why @param {string[]} names */
  const absent = (title, why, names) => (names.length ? [h("h2", {}, title), h("p", {}, why), list(names)] : []);
  return [
    h("h2", {}, `The files of revision ${revision}`),
    list(files.map((name) => downloadButton(scene, name))),
    ...absent(
      "Withheld",
      "These show other agencies' fishing, so only the project's administrator has them whole.",
      withheld,
    ),
    ...absent("No longer kept", "These are kept for pinned revisions and the last five others.", expired),
  ];
}
