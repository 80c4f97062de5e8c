import { legend } from "./legend.js";
import { keyOf, lookOf } from "./marks.js";
import { drawPanel, hasRows, stacked } from "./panel.js";
import { inRows } from "./svg.js";

const NARROWEST_PANEL = 300;
const WIDEST_SCATTER = 720;
const WIDEST_ROWS = 900;
const PANEL_GAP = 14;

/** @param {import("./types.js").Plot} plot @param {number} width @returns {import("./types.js").Strip[]} */
export function drawPlot(plot, width) {
  const series = plot.panels.flatMap((panel) => panel.series);
  const names = [...new Set(series.map((one) => one.name))];
  /** @param {string} name */
  const looks = (name) => lookOf(names.indexOf(name), names.length);
  const fitting = Math.max(1, Math.min(plot.panels.length, Math.floor(width / NARROWEST_PANEL)));
  const columns = Math.ceil(plot.panels.length / Math.ceil(plot.panels.length / fitting));
  const step = (width + PANEL_GAP) / columns;
  const panels = plot.panels.map(stacked);
  const rows = inRows(panels, columns, step, (panel) => {
    const widest = hasRows(panel) ? WIDEST_ROWS : panel.diagonal ? 500 : WIDEST_SCATTER;
    return drawPanel(panel, {
      width: Math.min(widest, step - PANEL_GAP),
      looks,
      peers: plot.shared ? panels : [panel],
    });
  });
  /** @type {{key: SVGElement | null, text: string}[]} */
  const keys = names
    .filter((name) => name && names.length > 1)
    .map((name) => ({
      key: keyOf(series.find((one) => one.name === name)?.mark ?? "points", looks(name)),
      text: name,
    }));
  // A gap in a line speaks for itself.
  const missing = d3.sum(
    series.filter((one) => one.mark !== "line"),
    (one) => one.y.filter((y, i) => y === null || one.x[i] === null).length,
  );
  if (missing > 0) {
    keys.push({ key: null, text: `Values that are not known, and so not drawn: ${missing}.` });
  }
  return keys.length ? [legend(keys, width), ...rows] : rows;
}

/** @param {import("./types.js").Plot} plot @returns {import("./save.js").Table} */
export function plotTable(plot) {
  const header = ["panel", "series", "note", "x_axis", "x", "y_axis", "y", "lower", "upper"];
  const rows = plot.panels.flatMap((panel) =>
    panel.series.flatMap((series) =>
      series.y.map((y, i) => [
        ...[panel.title, series.name, series.notes?.[i] ?? "", panel.x.label, series.x[i], panel.y.label, y],
        ...[series.lower?.[i] ?? null, series.upper?.[i] ?? null],
      ]),
    ),
  );
  return [header, ...rows];
}
