import { rowsOf } from "../api.js";
import { birds, ratio } from "../chart/format.js";
import { choose, route, viewLink } from "../route.js";
import { MONTHS, chart, choice, estimate, field, h, notice, table } from "../ui.js";
import { deathsOf } from "./cells.js";
import { explorer } from "./explorer.js";
import { intervals } from "./risk.js";
import { viabilityOf } from "./viability.js";

/** @type {[string, string, (value: number) => string][]} */
const QUANTITIES = [
  ["deaths", "Deaths a year", birds],
  ["cryptic_deaths", "Of which cryptic: lost before hauling", birds],
  ["unobserved_deaths", "Of which from unobserved fishing", birds],
  ["n_adults", "Adults", birds],
  ["max_growth", "Maximum growth, in birds a year", birds],
  ["relative_mortality", "Relative mortality", ratio],
  ["risk_ratio", "Risk ratio: deaths ÷ the sustainability threshold", ratio],
];

/** @param {import("../project.js").Scene} scene */
export async function taxonView(scene) {
  const { project, result } = scene;
  const taxon = result.species.find(({ code }) => code === route().get("taxon"));
  if (!taxon) {
    return [
      notice(
        "caution",
        "This revision does not assess that taxon.",
        h("a", { href: viewLink("risk") }, "See those that it does."),
      ),
    ];
  }

  /** @param {string} name */
  const own = async (name) =>
    (await rowsOf(project, result.revision, name)).filter((row) => row.species === taxon.code);
  const [risk, fleets, cells, viability] = await Promise.all([
    own("risk.csv"),
    own("deaths-by-fishery.csv"),
    deathsOf(scene, taxon.code),
    viabilityOf(scene, taxon),
  ]);
  const figures = QUANTITIES.flatMap(([quantity, text, round]) =>
    risk.filter((row) => row.quantity === quantity).map((row) => [text, estimate(row, round)]),
  );
  const taxa = choice(
    "taxon",
    result.species.map(({ code, common_name: name }) => [code, name]),
    taxon.code,
    (code) => choose("taxon", code),
  );
  return [
    h("div", { class: "controls" }, field("Taxon", taxa)),
    h(
      "div",
      { class: "pair" },
      h(
        "div",
        {},
        h("h2", {}, taxon.common_name),
        table("quantities", "Estimates", ["Quantity", "#Median (95% interval)"], figures),
        h("h2", {}, "Where"),
        cells.atlas ? explorer(cells.atlas, scene.source) : h("p", {}, cells.absence),
      ),
      h(
        "div",
        {},
        h("h2", {}, "From which fleets"),
        fleetsPlot(fleets, taxon.common_name, scene.source),
        h("h2", {}, "In which months"),
        cells.failed ? h("p", {}, cells.absence) : monthsPlot(scene, taxon.common_name, cells.sums),
      ),
    ),
    h("h2", {}, "What the deaths do to the population"),
    ...viability,
  ];
}

/** @param {Record<string, string>[]} rows @param {string} name @param {string} source */
function fleetsPlot(rows, name, source) {
  const fleets = d3.sort(rows, (row) => -Number(row.mean));
  const names = fleets.map((row) => row.fishery_group + (row.basis?.includes("unobserved") ? " (unobserved)" : ""));
  const panel = {
    title: "",
    x: { label: "Fishery group" },
    y: { label: "Deaths a year", references: [0] },
    series: [intervals("", names, fleets)],
  };
  return chart(
    {
      kind: "plot",
      id: "fleets",
      title: `Deaths of ${name} by fishery group`,
      caption: "Medians and 95% intervals.",
      panels: [panel],
    },
    source,
  );
}

/** @param {import("../project.js").Scene} scene @param {string} name @param {import("../messages.js").CellMap} [sums] */
function monthsPlot({ rights, source, result }, name, sums) {
  if (!sums) {
    return h(
      "p",
      {},
      result.files_expired.length
        ? "This revision's months are no longer kept."
        : "Deaths by month could show where a fleet fished, so only its agency and the administrator see them.",
    );
  }
  if (sums.by_month.every((deaths) => deaths === 0)) {
    return h(
      "p",
      {},
      sums.without_month > 0
        ? "The overlap came with no months, so the deaths have none."
        : "The fishing that you may see killed none.",
    );
  }
  const undated =
    sums.without_month > 0 ? ` A further ${birds(sums.without_month)} a year are from overlap with no month.` : "";
  const caption = `Means, from ${rights.administrator ? "all fishery groups" : `the fishery groups of ${rights.agency} only`}.${undated}`;
  /** @type {import("../chart/types.js").Series} */
  const series = { name: "", mark: "bars", x: MONTHS, y: sums.by_month };
  const panel = { title: "", x: { label: "Month" }, y: { label: "Deaths in that month of a year" }, series: [series] };
  return chart({ kind: "plot", id: "months", title: `Deaths of ${name} by month`, caption, panels: [panel] }, source);
}
