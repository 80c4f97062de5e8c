import { address, json } from "../api.js";
import { birds, ratio } from "../chart/format.js";
import { counted, h } from "../ui.js";

const MOST_LISTED = 6;

/** Who sent what between two results, and what it did to them. @param {string} project @param {string} from "0" for none @param {string} to */
export async function changesBetween(project, from, to) {
  if (from === "0") {
    return [h("p", {}, h("b", {}, `Revision ${to} is the project's first result.`))];
  }
  /** @type {[import("../messages.js").Diff, {submissions: import("../messages.js").Submission[]}]} */
  const [diff, { submissions }] = await Promise.all([
    json(address("projection", project, "diff", { from_revision: from, to_revision: to })),
    json(address("ingest", project, "submissions", { after_revision: from, through_revision: to, page_size: 1000 })),
  ]);
  const senders = [...new Set(submissions.map(({ actor }) => actor?.agency || actor?.subject || "an unknown sender"))];
  const figures = [
    ...diff.species.filter((change) => change.beyond_sampling_noise).map(ofTaxon),
    ...diff.figures.map(ofValue),
  ];
  const items = [
    ...(diff.converged ? [] : ["One of the two fits did not converge, so these changes mean little."]),
    ...few(
      figures.length
        ? figures
        : [
            diff.species.length
              ? "No taxon's figures moved by more than the sampler's own noise."
              : "No headline figure changed.",
          ],
    ),
    ...few(diff.settings.map(ofValue)),
    ...few(diff.warnings_added.map(({ cause }) => `New warning: ${cause}`)),
    ...(diff.warnings_gone.length
      ? [
          `${counted(diff.warnings_gone.length, "warning")} no longer applies.`.replace(
            "s no longer applies",
            "s no longer apply",
          ),
        ]
      : []),
  ];
  return [
    h(
      "p",
      {},
      h("b", {}, `From revision ${from} to ${to}:`),
      ` ${counted(Number(to) - Number(from), "submission")}, by ${senders.join(", ")}.`,
    ),
    h("ul", {}, ...items.map((item) => h("li", {}, item))),
  ];
}

/** With the largest change in sight and the rest a click away, so that news does not push the page about. @param {HTMLElement[]} changes */
export function folded([heading, list]) {
  const first = list?.firstChild;
  if (!first) {
    return [heading];
  }
  first.remove();
  heading.append(` ${first.textContent}`);
  return [heading, list.hasChildNodes() && h("details", {}, h("summary", { id: "more-news" }, "Other changes"), list)];
}

/** @param {string[]} items */
function few(items) {
  return items.length > MOST_LISTED
    ? [...items.slice(0, MOST_LISTED - 1), `And ${items.length - MOST_LISTED + 1} more.`]
    : items;
}

/** @param {import("../messages.js").Change} change */
function ofValue({ key, from, to }) {
  return `${key}: from ${from || "none"} to ${to || "none"}.`;
}

/** @param {import("../messages.js").Diff["species"][number]} change */
function ofTaxon({ from, to }) {
  if (!from || !to) {
    return to ? `${to.common_name} is now assessed.` : `${from?.common_name} is no longer assessed.`;
  }
  const [before, after] = [from, to].map((risk) => [
    birds(Number(risk.deaths.median)),
    ratio(Number(risk.relative_mortality.median)),
  ]);
  return `${to.common_name}: deaths a year from ${before[0]} to ${after[0]}, and relative mortality from ${before[1]} to ${after[1]}.`;
}
