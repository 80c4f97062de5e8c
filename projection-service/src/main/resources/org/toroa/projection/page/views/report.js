import { file } from "../api.js";
import { showFigures } from "../chart/figure.js";
import { h, notice } from "../ui.js";
import { downloadButton } from "./files.js";

/** @typedef {{createPolicy: (name: string, rules: {createHTML: (html: string) => string}) => {createHTML: (html: string) => string}}} Policies */

/** The only markup that the page ever parses is a report's, in which the server has escaped every name. */
const asItIs = { createHTML: (/** @type {string} */ html) => html };
const policy =
  /** @type {{trustedTypes?: Policies}} */ (globalThis).trustedTypes?.createPolicy("report", asItIs) ?? asItIs;

/** The body of report.html, within the page. @param {import("../project.js").Scene} scene */
export async function reportView(scene) {
  const html = await (await file(scene.project, scene.result.revision, "report.html")).text();
  const download = h(
    "p",
    { class: "controls" },
    downloadButton(scene, "report.html", "Download the report, to print or send"),
  );
  const start = html.lastIndexOf("<main data-source=");
  if (start < 0) {
    return [
      notice("news", "An earlier Toroa made this report, so it cannot be shown here.", "Download it to read it."),
      download,
    ];
  }
  const parsed = /** @type {Element} */ (
    new DOMParser().parseFromString(policy.createHTML(html.slice(start)), "text/html").querySelector("main")
  );
  parsed.querySelectorAll("header, noscript").forEach((part) => part.remove());
  const report = h("article", { id: "report", "data-source": scene.source }, ...parsed.childNodes);
  for (const entry of report.querySelectorAll(".contents a")) {
    // The page's own address is after the "#".
    entry.addEventListener("click", (event) => {
      event.preventDefault();
      const chapter = /** @type {HTMLElement} */ (report.querySelector(entry.getAttribute("href") ?? ""));
      chapter.tabIndex = -1;
      chapter.focus();
      chapter.scrollIntoView();
    });
  }
  showFigures(report);
  return [download, report];
}
