import { birds, ratio } from "../chart/format.js";
import { viewLink } from "../route.js";
import { chart, estimate, h, numberOf, table } from "../ui.js";
import { deathsOf } from "./cells.js";
import { explorer } from "./explorer.js";
import { downloadButton } from "./files.js";

/**
 * Medians with their intervals, as points in rows.
 *
 * @param {string} name
 * @param {string[]} rows
 * @param {(import("../messages.js").Estimate | Record<string, string>)[]} estimates
 * @returns {import("../chart/types.js").Series}
 */
export function intervals(name, rows, estimates) {
  /** @param {keyof import("../messages.js").Estimate} part */
  const column = (part) => estimates.map((one) => numberOf(one[part]));
  return { name, mark: "points", x: rows, y: column("median"), lower: column("lower"), upper: column("upper") };
}

/** @param {import("../project.js").Scene} scene */
export async function riskView(scene) {
  const { species, first_year: first, last_year: last } = scene.result;
  const [highest] = species;
  const { atlas, absence } = await deathsOf(scene, "");
  const rows = species.map((risk) => [
    h("a", { id: `taxon-${risk.code}`, href: viewLink("taxon", { taxon: risk.code }) }, risk.common_name),
    risk.code,
    estimate(risk.deaths, birds),
    estimate(risk.relative_mortality, ratio),
  ]);
  const figures = table("risk", "Risk by taxon", ["Taxon", "Code", "#Deaths a year", "#Relative mortality"], rows);
  const listed = h(
    "div",
    {},
    figures,
    h("p", { class: "tools" }, downloadButton(scene, "risk.csv", "Download risk.csv")),
  );

  return [
    h(
      "p",
      { class: "lead" },
      `In ${first === last ? first : `${first} to ${last}`}, relative mortality is highest for `,
      h("b", {}, highest.common_name),
      `, at ${estimate(highest.relative_mortality, ratio)}, from ${estimate(highest.deaths, birds)} deaths a year.`,
    ),
    h(
      "div",
      { class: "pair" },
      h("div", {}, riskPlot(scene), atlas && listed),
      atlas ? explorer(atlas, scene.source) : listed,
    ),
    !atlas && h("p", { class: "muted" }, absence),
  ];
}

/** @param {import("../project.js").Scene} scene */
function riskPlot({ result: { species }, source }) {
  const names = species.map((risk) => `${risk.common_name} (${risk.code})`);
  // One taxon far above the rest would leave them no room.
  const spread = species[0].relative_mortality.upper > 10;
  /** @type {import("../chart/types.js").Axis} */
  const y = {
    label: "Relative mortality (deaths ÷ maximum growth)",
    scale: spread ? "log" : "linear",
    references: spread ? [1] : species[0].relative_mortality.upper > 0.5 ? [0, 1] : [0],
  };
  const series = [
    intervals(
      "",
      names,
      species.map((risk) => risk.relative_mortality),
    ),
  ];
  const caption =
    "Medians and 95% intervals. At 1, the assessed fisheries alone kill as many birds as the population could add. Choose a taxon for more.";
  const figure = chart(
    {
      kind: "plot",
      id: "risk-plot",
      title: "Risk by taxon",
      caption,
      panels: [{ title: "", x: { label: "Taxon" }, y, series }],
    },
    source,
  );
  figure.classList.add("choosable");
  figure.addEventListener("click", ({ target }) => {
    const row = /** @type {Element} */ (target).closest(".row")?.getAttribute("data-name");
    if (row) {
      location.assign(viewLink("taxon", { taxon: species[names.indexOf(row)].code }));
    }
  });
  return figure;
}
