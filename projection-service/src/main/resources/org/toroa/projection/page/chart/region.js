import { wrapped } from "./format.js";

/** The Pacific's shores, in degrees east. A map of the whole world is cut at the second, through South America. */
const PACIFIC_WEST = 120;
const PACIFIC_EAST = 290;

/** Of a cell's centre. @param {number} cell @param {number} degrees */
export function centreOf(cell, degrees) {
  const columns = Math.round(360 / degrees);
  /** @param {number} index @param {number} origin */
  const middle = (index, origin) => Number(((index + 0.5) * degrees + origin).toFixed(6));
  return { lat: middle(Math.floor(cell / columns), -90), lon: middle(cell % columns, -180) };
}

/** @param {number} lat @param {number} lon @param {number} degrees */
export function cellAt(lat, lon, degrees) {
  const columns = Math.round(360 / degrees);
  const row = Math.max(0, Math.min(columns / 2 - 1, Math.floor((lat + 90) / degrees)));
  return row * columns + Math.floor((wrapped(lon) + 180) / degrees);
}

/**
 * What holds all the cells. It leaves out the widest band of longitude that has none, unless that would split the Pacific.
 *
 * @param {number[]} cells
 * @param {number} degrees
 * @returns {import("./types.js").Region}
 */
export function regionOf(cells, degrees) {
  const centres = [...new Set(cells)].map((cell) => centreOf(cell, degrees));
  const easts = d3.sort(new Set(centres.map(({ lon }) => (lon + 360) % 360)));
  const gaps = easts.map((from, i) => ({ from, to: easts[i + 1] ?? easts[0] + 360 }));
  const allowed = gaps.filter(({ from, to }) => from < PACIFIC_WEST || to > PACIFIC_EAST);
  const gap = d3.greatest(allowed, ({ from, to }) => to - from);
  const margin = Math.max(degrees, 4) + degrees / 2;
  const [south = -60, north = -20] = d3.extent(centres, ({ lat }) => lat);
  const [bottom, top] = [Math.max(-90, south - margin), Math.min(90, north + margin)];
  const height = { middle: (bottom + top) / 2, high: top - bottom };
  if (!gap || gap.to - gap.from <= 2 * margin) {
    return { centre: wrapped(Math.round(PACIFIC_EAST / degrees) * degrees + 180), wide: 360, ...height };
  }
  return { centre: wrapped((gap.from + gap.to) / 2 + 180), wide: 360 - (gap.to - gap.from) + 2 * margin, ...height };
}

/**
 * A region fitted to a box, in the plate carrée projection, in which every cell is a square.
 *
 * @param {import("./types.js").Region} region
 * @param {number} width
 * @param {number} tallest
 */
export function frameOf(region, width, tallest) {
  const perDegree = Math.max(width / 360, Math.min(width / region.wide, tallest / region.high));
  const high = Math.min(180, Math.max(region.high, width / perDegree / 4.5));
  const middle = Math.max(high / 2 - 90, Math.min(90 - high / 2, region.middle));
  const height = Math.round(high * perDegree);
  const projection = d3
    .geoEquirectangular()
    .rotate([-region.centre, 0])
    .center([0, middle])
    .scale((perDegree * 180) / Math.PI)
    .translate([width / 2, height / 2])
    .precision(0)
    .clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);
  return {
    width,
    height,
    perDegree,
    projection,
    /** @param {number} lon */
    x: (lon) => width / 2 + wrapped(lon - region.centre) * perDegree,
    /** @param {number} lat */
    y: (lat) => height / 2 - (lat - middle) * perDegree,
    /** @param {number} x */
    lon: (x) => region.centre + (x - width / 2) / perDegree,
    /** @param {number} y */
    lat: (y) => middle - (y - height / 2) / perDegree,
  };
}

/** @typedef {ReturnType<typeof frameOf>} Frame */

/** One path of the squares of many cells, which is far quicker than an element each. @param {Iterable<number>} cells @param {number} degrees @param {Frame} frame */
export function squares(cells, degrees, frame) {
  const side = (degrees * frame.perDegree).toFixed(2);
  let path = "";
  for (const cell of cells) {
    const { lat, lon } = centreOf(cell, degrees);
    const [x, y] = [frame.x(lon), frame.y(lat)].map((centre) => (centre - Number(side) / 2).toFixed(2));
    path += `M${x} ${y}h${side}v${side}h-${side}z`;
  }
  return path;
}
