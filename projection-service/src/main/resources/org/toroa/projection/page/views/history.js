import { address, all, json } from "../api.js";
import { ratio } from "../chart/format.js";
import { link, route } from "../route.js";
import { chart, counted, estimate, h, numberOf, table } from "../ui.js";
import { changesBetween } from "./changes.js";
import { sourceOf } from "./state.js";

const REVISIONS_A_PAGE = 50;
const PLOTTED_TAXA = 5;
const LISTED_BATCHES = 4;

/** @param {string} project @param {import("../messages.js").Status} status */
export async function historyView(project, status) {
  const through = Math.min(Number(route().get("through")) || Infinity, Number(status.revision));
  const after = Math.max(0, through - REVISIONS_A_PAGE);
  const [from, to] = [route().get("from"), route().get("to")];
  /** @type {[{submissions: import("../messages.js").Submission[]}, {outcomes: import("../messages.js").Outcome[]}, {actor?: import("../messages.js").Actor, action: string, revision: string}[], HTMLElement[] | null]} */
  const [{ submissions }, listed, decisions, changes] = await Promise.all([
    json(address("ingest", project, "submissions", { after_revision: after, through_revision: through })),
    json(address("projection", project, "results", { after_revision: after })),
    all(address("projection", project, "decisions", { page_size: 1000 }), "decisions"),
    from && to ? changesBetween(project, from, to) : null,
  ]);
  const results = listed.outcomes.flatMap(({ result }) =>
    result && Number(result.revision) <= through ? [result] : [],
  );
  /** @param {Record<string, string | null>} more */
  const here = (more) => link({ project, view: "history", through: route().get("through"), ...more });
  const rows = submissions.toReversed().map(({ revision, actor, ...sent }) => {
    const outcome = listed.outcomes.find((one) => one.revision === revision);
    const earlier = results.findLast((result) => Number(result.revision) < Number(revision));
    const overtaken = listed.outcomes.some((one) => Number(one.revision) > Number(revision));
    return [
      outcome?.result
        ? h("a", { href: link({ project, revision }), "aria-label": `Revision ${revision}` }, revision)
        : revision,
      ...whoAndWhen(actor),
      batches(sent),
      outcome ? summary(outcome) : overtaken ? "Included in a later result" : "Working",
      outcome?.result &&
        earlier &&
        h(
          "a",
          { id: `diff-${revision}`, href: here({ from: earlier.revision, to: revision }) },
          `From ${earlier.revision}`,
        ),
    ];
  });
  return [
    changes && h("div", { class: "news", id: "changes" }, ...changes),
    results.length > 1 && results.at(-1)?.kind === "sefra" && trend(results),
    h("h2", {}, "Submissions"),
    table("history", "Submissions", ["Revision", "By", "When", "Batches", "Outcome", "Changes"], rows),
    h(
      "p",
      { class: "controls" },
      after > 0 && h("a", { href: here({ through: String(after) }) }, "Earlier revisions"),
      through < Number(status.revision) && h("a", { href: here({ through: null }) }, "The newest revisions"),
    ),
    h("h2", {}, "Decisions"),
    decisions.length === 0
      ? h("p", {}, "No revision has been pinned or released, and the project has not been exported.")
      : table(
          "decisions",
          "Decisions",
          ["Decision", "By", "When", "#Revision"],
          decisions
            .toReversed()
            .map(({ action, actor, revision }) => [
              action.replace("_", " "),
              ...whoAndWhen(actor),
              revision === "0" ? "" : revision,
            ]),
        ),
  ];
}

/** @param {import("../messages.js").Actor} [actor] */
function whoAndWhen(actor) {
  return actor
    ? [actor.subject + (actor.agency ? ` of ${actor.agency}` : ""), `${actor.time.slice(0, 16).replace("T", " ")} UTC`]
    : ["", ""];
}

/** @param {Omit<import("../messages.js").Submission, "revision">} sent */
function batches({ changes, changes_not_shown: hidden }) {
  const named = changes
    .slice(0, LISTED_BATCHES)
    .map(({ name, effect }) => `${name} ${effect.replace("EFFECT_", "").toLowerCase()}`);
  const more = changes.length - named.length;
  return [...named, more > 0 && `${more} more`, hidden > 0 && `${counted(hidden, "name")} withheld`]
    .filter(Boolean)
    .join("; ");
}

/** @param {import("../messages.js").Outcome} outcome */
function summary({ result, failure }) {
  if (!result) {
    return `${failure?.incomplete ? "Incomplete" : "Failed"}: ${failure?.cause}`;
  }
  const [highest] = result.species;
  return [
    result.convergence_problems.length > 0 && "Not converged.",
    highest
      ? `Highest relative mortality: ${highest.common_name}, ${estimate(highest.relative_mortality, ratio)}.`
      : result.summary[0],
    result.released ? "Released." : result.pinned && "Pinned.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {import("../messages.js").Result[]} results oldest first */
function trend(results) {
  const newest = results[results.length - 1];
  const series = newest.species.slice(0, PLOTTED_TAXA).map(({ code, common_name: name }) => {
    const risks = results.map((result) =>
      result.convergence_problems.length
        ? undefined
        : result.species.find((risk) => risk.code === code)?.relative_mortality,
    );
    /** @param {keyof import("../messages.js").Estimate} part */
    const column = (part) => risks.map((risk) => numberOf(risk?.[part]));
    const x = results.map((result) => Number(result.revision));
    return {
      name,
      mark: /** @type {const} */ ("line"),
      x,
      y: column("median"),
      lower: column("lower"),
      upper: column("upper"),
    };
  });
  const panel = { title: "", x: { label: "Revision" }, y: { label: "Relative mortality", references: [0] }, series };
  const caption = "The taxa most at risk: medians and 95% intervals. Fits that did not converge are left out.";
  return chart(
    { kind: "plot", id: "trend", title: "Risk, revision by revision", caption, panels: [panel] },
    sourceOf(newest),
  );
}
