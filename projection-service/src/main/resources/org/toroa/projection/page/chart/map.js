import { ISLETS, LAND } from "./coast.js";
import { latitude, longitude } from "./format.js";
import { legend } from "./legend.js";
import { centreOf, frameOf, regionOf, squares } from "./region.js";
import { ZERO_FILL, shadesOf, swatch } from "./shades.js";
import { MUTED, inRows, panelTitle, placed, svg } from "./svg.js";

/** @typedef {import("./types.js").Atlas} Atlas */
/** @typedef {import("./types.js").Layer} Layer */

const SEA = "#e6eff6";
const CLOSED = { fill: "#ffffff", "fill-opacity": 0.7, stroke: "#c1121f", "stroke-width": 2 };
const MAP_LEFT = 34;
const MAP_GAP = 12;
const STATUS_TEXTS = {
  withheld: "Withheld",
  partial: "Partly withheld",
  unknown: "Unknown: no map of the birds",
  incomplete: "Partly unknown: may be higher",
};

/** @param {Layer} layer @param {number} i @returns {import("./types.js").CellStatus} */
export function statusOf(layer, i) {
  return layer.statuses?.[i] ?? (layer.values[i] === null ? "unknown" : "shown");
}

/** How many maps go side by side, and the frame that they share. @param {Atlas} atlas @param {number} width */
export function layoutOf(atlas, width) {
  const region =
    atlas.region ??
    regionOf(
      atlas.layers.flatMap((layer) => layer.cells),
      atlas.degrees,
    );
  const narrowest = region.wide > 3.5 * region.high ? 330 : 220;
  const columns = Math.max(1, Math.min(atlas.layers.length, Math.floor(width / narrowest)));
  const step = (width + MAP_GAP) / columns;
  const wide = Math.floor(step - MAP_GAP - MAP_LEFT - 1);
  return { region, columns, step, frame: frameOf(region, wide, Math.min(440, wide * 0.9)) };
}

/** @param {Atlas} atlas @param {number} width @returns {import("./types.js").Strip[]} */
export function drawAtlas(atlas, width) {
  const { columns, step, frame } = layoutOf(atlas, width);
  const values = atlas.layers.flatMap((layer) => layer.values);
  const shades = shadesOf(values);
  const statuses = new Set(atlas.layers.flatMap((layer) => layer.cells.map((_, i) => statusOf(layer, i))));
  const keys = legend(
    [
      { key: null, text: `${atlas.unit}:` },
      ...shades.keys,
      ...(values.includes(0) ? [{ key: swatch(ZERO_FILL), text: "Zero" }] : []),
      ...Object.entries(STATUS_TEXTS)
        .filter(([status]) => statuses.has(/** @type {import("./types.js").CellStatus} */ (status)))
        .map(([status, text]) => ({ key: swatch(`url(#${atlas.id}-${status})`), text })),
      ...(atlas.closed ? [{ key: svg("rect", { x: 1, width: 19, height: 12, ...CLOSED }), text: "Closed" }] : []),
      { key: swatch(SEA), text: atlas.blank ?? "No fishing" },
    ],
    width,
  );
  keys.node.append(svg("defs", {}, coastline(`${atlas.id}-coast`, frame), ...hatchings(atlas.id)));
  const maps = inRows(atlas.layers, columns, step, (layer) => {
    const title = panelTitle(layer.title, frame.width);
    const box = { width: frame.width, height: frame.height };
    const map = svg(
      "svg",
      { ...box, class: "sea" },
      svg("rect", { ...box, fill: SEA }),
      ...cellPaths(atlas, layer, frame, shades.fill),
      svg("use", { href: `#${atlas.id}-coast` }),
      atlas.closed ? closedCells(atlas, frame) : "",
      svg("rect", { ...box, fill: "none", stroke: MUTED }),
    );
    return {
      node: placed(MAP_LEFT, 0, title.node, placed(0, title.height + 2, map, graticuleLabels(frame))),
      height: title.height + frame.height + 20,
    };
  });
  return [keys, ...maps];
}

/** @param {Atlas} atlas @param {Layer} layer @param {import("./region.js").Frame} frame @param {(value: number) => string} shade */
function cellPaths(atlas, layer, frame, shade) {
  const indices = d3.range(layer.cells.length);
  const valued = d3.group(
    indices.filter((i) => layer.values[i] !== null),
    (i) => shade(layer.values[i] ?? 0),
  );
  const marked = d3.group(
    indices.filter((i) => statusOf(layer, i) !== "shown"),
    (i) => `url(#${atlas.id}-${statusOf(layer, i)})`,
  );
  const outlined = atlas.degrees * frame.perDegree >= 6;
  return [...valued, ...marked].map(([fill, members]) => {
    const d = squares(
      members.map((i) => layer.cells[i]),
      atlas.degrees,
      frame,
    );
    const edge = fill === ZERO_FILL || fill.startsWith("url") ? "#7b8694" : "#ffffff";
    return svg("path", { class: "cells", d, fill, stroke: outlined ? edge : "none", "stroke-width": 0.4 });
  });
}

/** @param {Atlas} atlas @param {import("./region.js").Frame} frame */
export function closedCells({ closed = new Set(), degrees }, frame) {
  const edge = { "stroke-width": Math.min(2, (degrees * frame.perDegree) / 6) };
  return svg("path", { class: "closed", d: squares(closed, degrees, frame), ...CLOSED, ...edge });
}

/** @param {string} id */
function hatchings(id) {
  const tile = { width: 5, height: 5, patternUnits: "userSpaceOnUse" };
  const stripe = "M-1 1l2 -2M0 5l5 -5M4 6l2 -2";
  /** @param {string} fill */
  const ground = (fill) => svg("rect", { width: 5, height: 5, fill });
  return [
    svg("pattern", { id: `${id}-withheld`, ...tile }, ground("#b4b9c0"), svg("path", { d: stripe, stroke: "#2c333c" })),
    svg(
      "pattern",
      { id: `${id}-partial`, ...tile },
      svg("path", { d: "M0 0l5 5M-1 4l2 2M4 -1l2 2", stroke: "#8d939b" }),
    ),
    svg(
      "pattern",
      { id: `${id}-unknown`, ...tile },
      ground("#f8d9c4"),
      svg("circle", { cx: 2.5, cy: 2.5, r: 1.1, fill: "#8a3b00" }),
    ),
    svg(
      "pattern",
      { id: `${id}-incomplete`, ...tile },
      svg("circle", { cx: 2.5, cy: 2.5, r: 1.1, fill: "#8a3b00", stroke: "#f8d9c4", "stroke-width": 0.6 }),
    ),
  ];
}

/** @param {string} id @param {import("./region.js").Frame} frame */
function coastline(id, frame) {
  const path = d3
    .geoPath(frame.projection)
    .digits(1)
    .pointRadius(Math.min(1.5, 0.3 + frame.perDegree / 6));
  const coordinates = LAND.map((ring) => [decoded(ring)]);
  const step = graticuleStep(frame);
  const graticule = d3.geoGraticule().step([step, step])();
  const land = { fill: "#d9d4c7", stroke: "#6f6a5e", "stroke-width": 0.5, "stroke-linejoin": "round" };
  return svg(
    "g",
    { id },
    svg("path", { d: path(graticule) ?? "", fill: "none", stroke: "#55606e", "stroke-opacity": 0.15 }),
    svg("path", { d: path({ type: "MultiPolygon", coordinates }) ?? "", ...land }),
    svg("path", { d: path({ type: "MultiPoint", coordinates: decoded(ISLETS) }) ?? "", ...land }),
  );
}

/** @param {number[]} steps east and north in turn, in twentieths of a degree */
function decoded(steps) {
  let [lon, lat] = [0, 0];
  return d3.range(0, steps.length, 2).map((i) => [(lon += steps[i]) / 20, (lat += steps[i + 1]) / 20]);
}

/** @param {import("./region.js").Frame} frame */
function graticuleStep(frame) {
  return [1, 2, 5, 10, 20, 30, 60, 90].find((degrees) => degrees * frame.perDegree >= 48) ?? 90;
}

/** @param {import("./region.js").Frame} frame */
function graticuleLabels(frame) {
  const step = graticuleStep(frame);
  const node = svg("g", { fill: MUTED, "font-size": 10.5 });
  for (const lon of d3.range(-180, 180, step)) {
    const x = frame.x(lon);
    if (x >= 0 && x <= frame.width - 16) {
      node.append(svg("text", { x, y: frame.height + 13, "text-anchor": "middle" }, longitude(lon)));
    }
  }
  const rise = step > 30 ? 30 : step;
  for (const lat of d3.range(Math.ceil(-89 / rise) * rise, 90, rise)) {
    const y = frame.y(lat);
    if (y >= 3 && y <= frame.height) {
      node.append(svg("text", { x: -4, y: y + 4, "text-anchor": "end" }, latitude(lat)));
    }
  }
  return node;
}

/** @param {Atlas} atlas @returns {import("./save.js").Table} */
export function atlasTable(atlas) {
  const rows = atlas.layers.flatMap((layer) =>
    layer.cells.map((cell, i) => {
      const { lat, lon } = centreOf(cell, atlas.degrees);
      return [layer.title, lat, lon, atlas.degrees, layer.values[i], atlas.unit, statusOf(layer, i)];
    }),
  );
  return [["map", "lat", "lon", "cell_degrees", "value", "unit", "status"], ...rows];
}
