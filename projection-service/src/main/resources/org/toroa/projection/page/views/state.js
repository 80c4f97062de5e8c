import { counted, h, notice } from "../ui.js";
import { findingsTable } from "./findings.js";

/** @type {Record<string, [string, string]>} */
const STATES = {
  STATE_CURRENT: ["Up to date", ""],
  STATE_WORKING: ["Working", "waiting"],
  STATE_INCOMPLETE: ["Incomplete", "waiting"],
  STATE_IMPORTING: ["Importing", "waiting"],
  STATE_FAILED: ["Failed", "bad"],
  STATE_NOT_CONVERGED: ["Not converged", "bad"],
};

/** @param {import("../messages.js").Status} status */
export function badgeOf(status) {
  const [text, tone] = STATES[status.state] ?? ["Unknown", "bad"];
  return h("span", { class: `badge ${tone}` }, text);
}

/** @param {import("../messages.js").Status} status */
export function stateOf(status) {
  const { project, revision, progress, result_revision: shown } = status;
  const step = progress ? `: ${progress.stage}, ${Math.round(100 * progress.fraction)}%` : "";
  const behind = shown !== revision && shown !== "0" ? ` The newest result is of revision ${shown}.` : "";
  return [badgeOf(status), ` Project ${project}, revision\u00a0${revision}${step}.${behind}`];
}

/** Why the newest revision has no result. @param {import("../messages.js").Status} status */
export function troubleOf({ failure, revision, state }) {
  if (state === "STATE_IMPORTING") {
    return notice("caution", "This project is being imported.", "If that was cut short, send the same export again.");
  }
  if (!failure) {
    return null;
  }
  const box = failure.incomplete
    ? notice("caution", `Revision ${revision} cannot be fitted until more arrives.`, "Submit what it lacks.")
    : notice(
        "alarm",
        `Revision ${revision} failed in ${failure.stage}.`,
        "Submit corrected files, or withdraw the faulty batch with toroa withdraw.",
      );
  box.append(
    failure.findings?.findings.length
      ? findingsTable("failure", [failure.findings])
      : h("p", { class: "advice" }, `The cause: ${failure.cause}`),
  );
  return box;
}

/** By its name, or by the warning that its settings give. @param {import("../messages.js").Result} result */
function isSimulated(result) {
  return (
    /\bsimulated\b/i.test(result.name) ||
    Boolean(result.warnings?.findings.some(({ cause }) => cause === "This project has simulated data."))
  );
}

/** As Document.java words it. @param {import("../messages.js").Result} result */
export function sourceOf(result) {
  const doubt = result.convergence_problems.length ? " The fit did not converge: do not use these figures." : "";
  return `Toroa: ${result.name}, revision ${result.revision}.${isSimulated(result) ? " Simulated data." : ""}${doubt}`;
}

/** What a reader of any of the figures must know. @param {import("../messages.js").Result} result */
export function cautionsOf(result) {
  const { convergence_problems: problems, warnings } = result;
  const count = (warnings?.findings.length ?? 0) + Number(warnings?.warnings_not_listed ?? 0);
  const simulated = isSimulated(result) ? "Simulated data: these are not real figures. " : "";
  return [
    problems.length > 0 &&
      notice(
        "alarm",
        "The fit did not converge. Do not use these figures.",
        `${problems.join("; ")}. Raise sampler.draws and sampler.warmup.`,
      ),
    warnings && count > 0
      ? h(
          "details",
          { class: "caution", id: "cautions" },
          h("summary", { id: "cautions-summary" }, `${simulated}See ${counted(count, "warning")}.`),
          findingsTable("warnings", [warnings]),
        )
      : simulated && notice("caution", simulated),
  ];
}
