import { drawSeries, isBars } from "./marks.js";
import { scaleOf } from "./scale.js";
import { LINE_HEIGHT, MUTED, RULE, label, panelTitle, placed, svg, textWidth, wrap } from "./svg.js";

/** @typedef {import("./types.js").Panel} Panel */
/** @typedef {{width: number, looks: (name: string) => import("./marks.js").Look, peers: Panel[]}} Setting peers share its scales */

const RIGHT_MARGIN = 22;
const GUIDE = { stroke: MUTED, "stroke-dasharray": "5 4", fill: "none" };

/** @param {Panel} panel */
export function hasRows(panel) {
  return panel.series.some((series) => series.x.some((x) => typeof x === "string"));
}

/** The same, with each stacked bar on those before it. @param {Panel} panel @returns {Panel} */
export function stacked(panel) {
  /** @type {Map<string, number>} */
  const tops = new Map();
  /** @param {number | string | null} x @param {number} y */
  const pile = (x, y) => {
    const side = `${y < 0} ${x}`;
    const base = tops.get(side) ?? 0;
    tops.set(side, base + y);
    return base;
  };
  const series = panel.series.map((one) =>
    one.mark === "stacked_bars" ? { ...one, bases: one.x.map((x, i) => pile(x, one.y[i] ?? 0)) } : one,
  );
  return { ...panel, series };
}

/** Series stand side by side, but a stack takes one place. @param {import("./types.js").Series} series */
function placeOf(series) {
  return series.bases ? "stack" : series;
}

/** @param {Panel} panel @param {Setting} setting @returns {import("./types.js").Strip} */
export function drawPanel(panel, setting) {
  const title = panelTitle(panel.title, setting.width);
  const body = hasRows(panel) ? rowsPlot(panel, setting) : scatterPlot(panel, setting);
  return { node: svg("g", {}, title.node, placed(0, title.height, body.node)), height: title.height + body.height };
}

/** @param {unknown[]} values @returns {number[]} */
function numbers(values) {
  return values.filter((value) => typeof value === "number");
}

/** Bars stand on zero. @param {Panel[]} panels */
function valuesOf(panels) {
  return panels
    .flatMap((panel) => panel.series)
    .flatMap((series) =>
      series.y.flatMap((y, i) =>
        numbers([y, series.lower?.[i], series.upper?.[i], isBars(series) ? 0 : null]).map(
          (value) => value + (series.bases?.[i] ?? 0),
        ),
      ),
    );
}

/** @param {Panel[]} panels */
function namesOf(panels) {
  return [...new Set(panels.flatMap((panel) => panel.series.flatMap((series) => series.x.map(String))))];
}

/** A zero that the axis starts at needs no line. @param {import("./types.js").Axis} axis @param {import("./scale.js").Scale} scale */
function guides(axis, scale) {
  return (axis.references ?? []).filter((value) => value !== 0 || scale.at(0) !== scale.ends[0]);
}

/** A row for each name, since names are too long to stand under a column. @param {Panel} panel @param {Setting} setting */
function rowsPlot(panel, { width, looks, peers }) {
  const left = Math.min(width * 0.44, (d3.max(namesOf(peers), textWidth) ?? 0) + 10);
  const names = namesOf([panel]);
  const lines = names.map((name) => wrap(name, left - 9, 3));
  const crowd = names.map((name) => [
    ...new Set(panel.series.filter((series) => series.x.includes(name)).map(placeOf)),
  ]);
  const pitch = panel.series.some(isBars) ? 12 : 7;
  const heights = names.map((_, row) => Math.max(lines[row].length * LINE_HEIGHT + 5, crowd[row].length * pitch + 9));
  const tops = [0, ...d3.cumsum(heights)];
  const bottom = tops[names.length];
  const value = scaleOf(panel.y, valuesOf(peers), [left + 6, width - RIGHT_MARGIN]);
  const node = svg("g");
  names.forEach((name, row) => {
    const baseline = tops[row] + heights[row] / 2 + 4 - ((lines[row].length - 1) * LINE_HEIGHT) / 2;
    const band = svg("rect", { y: tops[row], width, height: heights[row], fill: row % 2 ? "#ffffff" : "#f4f6f9" });
    const text = label(lines[row], left - 6, baseline, { "text-anchor": "end" });
    node.append(svg("g", { class: "row", "data-name": name }, svg("title", {}, name), band, text));
  });
  const axis = bottomAxis(panel.y, value, [0, bottom], width);
  node.append(axis.node);
  for (const series of panel.series) {
    /** @param {number} i */
    const along = (i) => {
      const row = names.indexOf(String(series.x[i]));
      return tops[row] + heights[row] / 2 + (crowd[row].indexOf(placeOf(series)) - (crowd[row].length - 1) / 2) * pitch;
    };
    node.append(drawSeries(series, looks(series.name), { along, value, inRows: true, thickness: pitch - 1 }));
  }
  return { node, height: bottom + axis.height };
}

/** @param {Panel} panel @param {Setting} setting */
function scatterPlot(panel, { width, looks, peers }) {
  const bottom = Math.round(panel.diagonal ? Math.min(width * 0.8, 400) : Math.max(170, Math.min(width * 0.45, 300)));
  const xs = peers.flatMap((peer) => peer.series.flatMap((series) => numbers(series.x)));
  const ys = valuesOf(peers);
  const value = scaleOf(panel.y, panel.diagonal ? [...xs, ...ys] : ys, [bottom, 8]);
  const title = wrap(panel.y.label, bottom, 3);
  const left = title.length * LINE_HEIGHT + (d3.max(value.ticks, (tick) => textWidth(tick.text)) ?? 0) + 14;
  const bars = [...new Set(panel.series.filter(isBars).map(placeOf))];
  const inset = bars.length ? (width - left) / (2 * new Set(xs).size + 2) : 6;
  const x = scaleOf(panel.x, panel.diagonal ? [...xs, ...ys] : xs, [left + inset, width - RIGHT_MARGIN - inset]);
  const node = svg("g", {}, label(title, -bottom / 2, 11, { transform: "rotate(-90)", "text-anchor": "middle" }));
  const right = width - RIGHT_MARGIN;
  for (const tick of value.ticks) {
    const y = value.at(tick.value);
    node.append(
      svg("line", { x1: left, x2: right, y1: y, y2: y, stroke: RULE }),
      svg("text", { x: left - 6, y: y + 4, "text-anchor": "end", fill: MUTED }, tick.text),
    );
  }
  const axis = bottomAxis(panel.x, x, [8, bottom], width);
  node.append(axis.node);
  for (const reference of guides(panel.y, value)) {
    node.append(svg("path", { d: `M${left} ${value.at(reference)}H${right}`, ...GUIDE }));
  }
  if (panel.diagonal) {
    node.append(svg("path", { d: `M${x.ends[0]} ${value.ends[0]}L${x.ends[1]} ${value.ends[1]}`, ...GUIDE }));
  }
  const gaps = d3.pairs(d3.sort(new Set(xs)), (a, b) => x.at(b) - x.at(a));
  const thickness = Math.min(36, (0.8 * (d3.min(gaps) ?? 45)) / Math.max(1, bars.length));
  /** @type {unknown[]} */
  const dodged = bars.length ? bars : panel.series.filter((series) => series.mark === "points" && series.lower);
  const pitch = bars.length ? thickness : panel.diagonal ? 0 : Math.min(5, (d3.min(gaps) ?? 0) / (dodged.length + 1));
  for (const series of panel.series) {
    const place = dodged.indexOf(placeOf(series));
    const shift = place < 0 ? 0 : (place - (dodged.length - 1) / 2) * pitch;
    /** @param {number} i */
    const along = (i) => x.at(Number(series.x[i])) + shift;
    node.append(drawSeries(series, looks(series.name), { along, value, inRows: false, thickness }));
  }
  return { node, height: bottom + axis.height };
}

/**
 * @param {import("./types.js").Axis} axis
 * @param {import("./scale.js").Scale} scale
 * @param {[number, number]} span from the plot's top to its bottom
 * @param {number} width
 */
function bottomAxis(axis, scale, [top, bottom], width) {
  const node = svg("g", { "text-anchor": "middle" });
  for (const tick of scale.ticks) {
    const x = scale.at(tick.value);
    const inside = Math.min(x, width - textWidth(tick.text) / 2 - 1);
    node.append(
      svg("line", { x1: x, x2: x, y1: top, y2: bottom + 4, stroke: RULE }),
      svg("text", { x: inside, y: bottom + 16, fill: MUTED }, tick.text),
    );
  }
  for (const reference of guides(axis, scale)) {
    node.append(svg("path", { d: `M${scale.at(reference)} ${top}V${bottom}`, ...GUIDE }));
  }
  const title = wrap(axis.label, width - 8, 3);
  const half = Math.max(...title.map(textWidth)) / 2;
  node.append(label(title, Math.min((scale.ends[0] + scale.ends[1]) / 2, width - half - 4), bottom + 33));
  return { node, height: 26 + title.length * LINE_HEIGHT };
}
