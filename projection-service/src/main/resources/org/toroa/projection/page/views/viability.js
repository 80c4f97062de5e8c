import { rowsOf } from "../api.js";
import { birds, ratio } from "../chart/format.js";
import { chart, estimate, h, numberOf, table } from "../ui.js";
import { intervals } from "./risk.js";

const DECLINES = [30, 50, 80];

/** @param {import("../project.js").Scene} scene @param {import("../messages.js").SpeciesRisk} taxon */
export async function viabilityOf({ project, result, source }, taxon) {
  if (!result.files.includes("viability.csv")) {
    return [h("p", {}, "An earlier Toroa made this result, with no viability. The next revision will have it.")];
  }
  const rows = (await rowsOf(project, result.revision, "viability.csv")).filter((row) => row.population === taxon.code);
  const scenarios = d3.group(rows, (row) => row.scenario);
  /** @param {string} scenario @param {string} quantity @returns {Record<string, string>} */
  const figure = (scenario, quantity) => {
    const row = scenarios.get(scenario)?.find((one) => one.quantity === quantity);
    return { ...row, median: row?.value ?? "" };
  };
  const names = [...scenarios.keys()];
  const listed = names.map((scenario) => [
    inWords(scenario),
    estimate(figure(scenario, "lambda"), (value) => value.toFixed(3)),
    estimate(figure(scenario, "relative_final_size"), ratio),
    ...DECLINES.map((percent) => chance(figure(scenario, `decline_${percent}`).value)),
  ]);
  const columns = [
    "Scenario",
    "#Growth a year, λ",
    "#Final size ÷ present",
    ...DECLINES.map((percent) => `#Chance of falling ${percent}%`),
  ];
  /** @type {import("../chart/types.js").Axis} */
  const y = { label: "Final size ÷ present size (logarithmic scale)", scale: "log", references: [1] };
  const series = [
    intervals(
      "",
      names.map(inWords),
      names.map((scenario) => figure(scenario, "relative_final_size")),
    ),
  ];
  const generation = numberOf(figure(names[0], "generation_time").value);
  const caption = `${generation === null ? "" : `That is about ${birds(3 * generation)} years. `}Medians and 95% intervals. These are not forecasts.`;
  const notes = [...new Set(rows.filter((row) => row.quantity === "lambda").map((row) => row.note))];
  const assumptions =
    notes.length > 1
      ? `The present trend is not known, so there are two baselines: growth at r_max, the fastest that the population could grow; and a population that is stable but for these deaths. ${notes[0].replace(/^[^.]*\. /, "")}`
      : notes[0];
  return [
    chart(
      {
        kind: "plot",
        id: "viability-plot",
        title: `${taxon.common_name} after three generations`,
        caption,
        panels: [{ title: "", x: { label: "Scenario" }, y, series }],
      },
      source,
    ),
    table("viability", "Viability", columns, listed),
    h("p", { class: "muted" }, assumptions),
  ];
}

/** @param {string} scenario */
function inWords(scenario) {
  const words = scenario.replace(/_(with|without)_deaths$/, ", $1 these deaths").replace(/(?<!\br|_r)_/g, " ");
  return words.startsWith("r_max") ? `Growth at ${words}` : words[0].toUpperCase() + words.slice(1);
}

/** A share of draws, which can show neither that a thing is sure nor that it cannot be. @param {string | undefined} cell */
function chance(cell) {
  const share = numberOf(cell);
  return share === null ? "NA" : share < 0.01 ? "< 1%" : share > 0.99 ? "> 99%" : `${Math.round(100 * share)}%`;
}
