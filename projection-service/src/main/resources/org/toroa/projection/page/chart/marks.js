import { significant } from "./format.js";
import { placed, svg } from "./svg.js";

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Shapes and dashes differ too, for print. */
const SERIES_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const DASHES = ["none", "7 3", "2 3", "9 3 2 3", "13 4"];
const SHAPES = [d3.symbolCircle, d3.symbolDiamond, d3.symbolSquare, d3.symbolTriangle, d3.symbolCross, d3.symbolStar];

/** @typedef {{colour: string, dash: string, shape: string, tint: number}} Look `tint` is the opacity of a band */
/**
 * @typedef {object} Placing
 * @property {(i: number) => number} along where a series' point lies on its own axis
 * @property {import("./scale.js").Scale} value
 * @property {boolean} inRows whether values run across
 * @property {number} thickness of a bar
 */

/** @param {import("./types.js").Series} series */
export function isBars(series) {
  return series.mark === "bars" || series.mark === "stacked_bars";
}

/** @param {number} index @param {number} count of series @returns {Look} */
export function lookOf(index, count) {
  return {
    tint: count > 3 ? 0.08 : 0.16,
    colour: d3.interpolateRgb(
      SERIES_COLOURS[index % SERIES_COLOURS.length],
      "#ffffff",
    )(0.45 * (Math.floor(index / SERIES_COLOURS.length) % 2)),
    dash: DASHES[index % DASHES.length],
    shape: d3.symbol(SHAPES[index % SHAPES.length], 34)() ?? "",
  };
}

/** @param {import("./types.js").Series["mark"]} mark @param {Look} look */
export function keyOf(mark, look) {
  if (mark === "line") {
    return svg("path", { d: "M0 6h20", stroke: look.colour, "stroke-width": 2, "stroke-dasharray": look.dash });
  }
  return mark !== "points"
    ? svg("rect", { width: 20, height: 12, fill: look.colour })
    : placed(10, 6, svg("path", { d: look.shape, fill: look.colour }));
}

/** @param {import("./types.js").Series} series @param {Look} look @param {Placing} placing */
export function drawSeries(series, look, placing) {
  const node = svg("g", { class: "series", fill: look.colour });
  const known = d3.range(series.y.length).filter((i) => series.x[i] !== null && series.y[i] !== null);
  if (series.mark === "line" && !placing.inRows && known.length > 1) {
    node.append(...line(series, look, placing));
  } else {
    known.forEach((i) => node.append(point(series, i, look, placing)));
  }
  return node;
}

/** In pixels. An end that is not known runs to the edge. @param {import("./types.js").Series} series @param {number} i @param {Placing} placing */
function intervalOf(series, i, { value }) {
  const lower = series.lower?.[i] ?? null;
  const upper = series.upper?.[i] ?? null;
  const ends = [lower ?? -Infinity, upper ?? Infinity];
  return lower === null && upper === null ? null : ends.map((end) => value.at(end + (series.bases?.[i] ?? 0)));
}

/** @param {import("./types.js").Series} series @param {Look} look @param {Placing} placing */
function line(series, look, placing) {
  /** @type {[number, number][]} */
  const points = series.y.map((y, i) => [
    series.x[i] === null ? NaN : placing.along(i),
    y === null ? NaN : placing.value.at(y),
  ]);
  const band = d3
    .area()
    .digits(1)
    .defined(([x], i) => !Number.isNaN(x) && intervalOf(series, i, placing) !== null)
    .y0((_, i) => intervalOf(series, i, placing)?.[0] ?? 0)
    .y1((_, i) => intervalOf(series, i, placing)?.[1] ?? 0);
  const curve = d3
    .line()
    .digits(1)
    .defined(([x, y]) => !Number.isNaN(x + y));
  const stroke = { stroke: look.colour, "stroke-dasharray": look.dash, "stroke-linejoin": "round" };
  const width = points.length > 110 ? 1 : 1.8;
  return [
    svg("path", { d: band(points) ?? "", "fill-opacity": look.tint }),
    svg(
      "path",
      { d: curve(points) ?? "", fill: "none", "stroke-width": width, ...stroke },
      svg("title", {}, series.name),
    ),
  ];
}

/** @param {import("./types.js").Series} series @param {number} i @param {Look} look @param {Placing} placing */
function point(series, i, look, placing) {
  const along = placing.along(i);
  const base = series.bases?.[i] ?? 0;
  const value = placing.value.at(base + (series.y[i] ?? 0));
  /** @param {number} a @param {number} v */
  const xy = (a, v) => (placing.inRows ? [v, a] : [a, v]).map((pixels) => pixels.toFixed(1)).join(" ");
  const node = svg("g", { class: "point" }, svg("title", {}, described(series, i)));
  const bar = isBars(series);
  if (bar) {
    const [near, far, zero] = [along - placing.thickness / 2, along + placing.thickness / 2, placing.value.at(base)];
    node.append(svg("path", { d: `M${xy(near, zero)}L${xy(near, value)}L${xy(far, value)}L${xy(far, zero)}Z` }));
  }
  const interval = intervalOf(series, i, placing);
  if (interval) {
    const d = `M${xy(along, interval[0])}L${xy(along, interval[1])}`;
    node.append(svg("path", { d, stroke: bar ? "#1b2430" : look.colour, "stroke-width": 1.5 }));
  }
  node.append(bar ? "" : svg("path", { d: look.shape, transform: `translate(${xy(along, value)})` }));
  return node;
}

/** @param {import("./types.js").Series} series @param {number} i */
function described(series, i) {
  const [y, lower, upper] = [series.y, series.lower, series.upper].map((column) => {
    const value = column?.[i] ?? null;
    return value === null ? "unknown" : significant(value, 3);
  });
  const what = [series.name, series.notes?.[i] ?? String(series.x[i])].filter(Boolean).join(", ");
  return `${what}: ${y}${lower === "unknown" && upper === "unknown" ? "" : ` (${lower} to ${upper})`}`;
}
