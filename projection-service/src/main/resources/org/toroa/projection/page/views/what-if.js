import { address, json, rowsOf } from "../api.js";
import { birds, ratio } from "../chart/format.js";
import { choose, link, route } from "../route.js";
import { button, chart, choice, estimate, failed, field, fill, h, notice, table } from "../ui.js";
import { LIVE, absenceOf, cellsOf, sourcesOf } from "./cells.js";
import { explorer } from "./explorer.js";
import { closureControls, emptyPlan, mitigationControls, planInWords, requestOf } from "./plan.js";
import { intervals } from "./risk.js";

/** @typedef {import("../messages.js").Estimate} Estimate */
/** @typedef {{before: import("../messages.js").SpeciesRisk, deaths: Estimate, relative_mortality: Estimate, change_in_deaths: Estimate}} Changed */
/** @typedef {{species: Changed[], notes: string[], effort: {fishery_group: string, before: number, closed: number, displaced: number, after: number}[]}} Answer */

/** @param {import("../project.js").Scene} scene */
export async function whatIfView(scene) {
  const { project, result, kept } = scene;
  if (result.files_expired.length > 0) {
    return [
      notice(
        "news",
        "This revision's draws are no longer kept.",
        "Ask of a pinned revision, or of one of the last five others.",
      ),
    ];
  }
  const sources = sourcesOf(scene).map(([value]) => value);
  const source = [result.revision, LIVE].find(
    (value) => sources.includes(value) && !(scene.rights.administrator && value !== LIVE),
  );
  const species = result.species.find(({ code }) => code === route().get("taxon"))?.code ?? "";
  const [cells, deaths] = await Promise.all([
    source ? cellsOf(scene, { source, measure: "deaths", species }) : undefined,
    rowsOf(project, result.revision, "deaths-by-fishery.csv"),
  ]);
  const fleets = [...new Set(deaths.map((row) => row.fishery_group))];
  const degrees = cells?.atlas.degrees ?? 0;
  const earlier = /** @type {import("./plan.js").Plan | undefined} */ (kept.get("plan"));
  const plan = earlier?.degrees === degrees ? earlier : emptyPlan(degrees);
  kept.set("plan", plan);

  const said = h("div", { id: "plan", role: "status" });
  const outcome = h("div", { id: "outcome" });
  let [asking, wanted] = [false, false];
  /** One call at a time, and then one for whatever has changed meanwhile. */
  async function ask() {
    wanted = asking;
    outcome.setAttribute("aria-busy", "true");
    if (asking) {
      return;
    }
    asking = true;
    const words = planInWords(plan).join(" ");
    const content = await answerTo(scene, plan, words).catch((fault) => [failed(fault, ask)]);
    asking = false;
    if (wanted) {
      await ask();
    } else {
      fill(said, h("p", { class: "lead" }, words || "Nothing is changed yet."));
      fill(outcome, ...content);
      outcome.removeAttribute("aria-busy");
    }
  }
  await ask();

  const clear = button("clear", "Start again", () => {
    kept.delete("plan");
    dispatchEvent(new HashChangeEvent("hashchange"));
  });
  /** @type {[string, string][]} */
  const taxa = result.species.map((risk) => [risk.code, risk.common_name]);
  const mapped = cells && cells.atlas.layers[0].cells.length > 0;
  const [released] = sources.filter((value) => value !== LIVE);
  const choices = h(
    "div",
    {},
    h(
      "div",
      { class: "controls" },
      mapped &&
        field(
          "Map the deaths of",
          choice("taxon", [["", "All taxa"], ...taxa], species, (code) => choose("taxon", code)),
        ),
      clear,
    ),
    mapped
      ? explorer(cells.atlas, scene.source, { cells: plan.cells, changed: ask })
      : !cells && released
        ? h(
            "p",
            {},
            "You can close the cells of a release: ",
            h("a", { href: link({ project, view: "what-if", revision: released }) }, `ask of revision ${released}.`),
          )
        : h("p", {}, absenceOf(scene, cells)),
    sources.includes(LIVE) && closureControls(plan, cells?.sums?.fishery_groups ?? [], ask),
    mitigationControls(plan, fleets, ask),
  );
  return [h("div", { class: "pair" }, choices, h("div", {}, said, outcome))];
}

/** @param {import("../project.js").Scene} scene @param {import("./plan.js").Plan} plan @param {string} words */
async function answerTo({ project, result, source }, plan, words) {
  if (!words) {
    return [
      h(
        "p",
        {},
        "Close cells or months, or cut a fleet's catch rate, and the change in deaths is shown here. It is worked out from the same fit, and nothing is stored.",
      ),
    ];
  }
  const call = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(requestOf(plan)),
  };
  /** @type {Answer} */
  const { species, notes, effort } = await json(
    address("projection", project, "what-if", { revision: result.revision }),
    call,
  );
  const names = species.map(({ before }) => `${before.common_name} (${before.code})`);
  const series = [
    intervals(
      "Now",
      names,
      species.map(({ before }) => before.relative_mortality),
    ),
    intervals(
      "With the change",
      names,
      species.map((taxon) => taxon.relative_mortality),
    ),
  ];
  const panel = {
    title: "",
    x: { label: "Taxon" },
    y: { label: "Relative mortality (deaths ÷ maximum growth)", references: [0] },
    series,
  };
  /** @param {number} value */
  const signed = (value) => (value > 0 ? "+" : "") + birds(value || 0).replace(/^-/, "−");
  const rows = species.map((taxon) => [
    taxon.before.common_name,
    birds(taxon.before.deaths.median),
    estimate(taxon.change_in_deaths, signed),
    `${ratio(taxon.before.relative_mortality.median)} → ${ratio(taxon.relative_mortality.median)}`,
  ]);
  const moved = effort
    .filter((fleet) => fleet.closed > 0 || fleet.after !== fleet.before)
    .map((fleet) => [fleet.fishery_group, ...[fleet.before, fleet.closed, fleet.displaced, fleet.after].map(birds)]);
  return [
    ...notes.map((note) => h("p", { class: "caution" }, note)),
    table(
      "change",
      "The change by taxon",
      ["Taxon", "#Deaths a year now", "#Change (95% interval)", "#Relative mortality"],
      rows,
    ),
    chart(
      {
        kind: "plot",
        id: "what-if",
        title: "Risk, now and with the change",
        caption: `${words} Medians and 95% intervals.`,
        panels: [panel],
      },
      source,
    ),
    moved.length > 0 && h("h2", {}, "Effort, in thousand hooks or hours a year"),
    moved.length > 0 &&
      table("effort-moved", "Effort", ["Fishery group", "#Now", "#Closed", "#Moved", "#After"], moved),
  ];
}
