import { showFigure } from "../chart/figure.js";
import { latitude, longitude, significant } from "../chart/format.js";
import { closedCells, layoutOf, statusOf } from "../chart/map.js";
import { cellAt, centreOf, regionOf, squares } from "../chart/region.js";
import { svg } from "../chart/svg.js";
import { route } from "../route.js";
import { button, captioned, h } from "../ui.js";

/** @typedef {{cells: Set<number>, changed: () => void}} Picking */

/** North and east, in cells. @type {Record<string, [number, number]>} */
const STEPS = { ArrowUp: [1, 0], ArrowDown: [-1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const FEWEST_CELLS_ACROSS = 8;

/** Where the user was, so that a new result or another taxon does not lose the place. @type {{key: string, cursor?: number, region?: import("../chart/types.js").Region}} */
let place = { key: "" };

/**
 * A map whose cells can be read, and perhaps picked, by pointer or keyboard.
 *
 * @param {import("../chart/types.js").Atlas} whole
 * @param {string} source
 * @param {Picking} [picking]
 */
export function explorer(whole, source, picking) {
  const { degrees } = whole;
  const [layer] = whole.layers;
  const all = regionOf(layer.cells, degrees);
  const key = JSON.stringify([degrees, ...["project", "view", "source", "fleet"].map((part) => route().get(part))]);
  place = place.key === key ? place : { key };
  const atlas = { ...whole, region: place.region ?? all, closed: picking?.cells };
  const indices = new Map(layer.cells.map((cell, i) => [cell, i]));
  const help = picking
    ? "Click cells or drag over them to close them. Or move by the arrow keys, and press Space."
    : "Point at a cell, or move by the arrow keys, to read its figure.";
  const readout = h("p", { class: "readout", id: `${atlas.id}-readout`, "aria-live": "polite" }, help);
  const pointer = svg("path", { fill: "none", stroke: "#000000", "stroke-width": 2, "stroke-dasharray": "4 2" });
  let cursor = place.cursor ?? layer.cells[Math.max(0, d3.maxIndex(layer.values))];
  /** @type {number | null} */
  let dragStart = null;
  let { frame } = layoutOf(atlas, 500);

  const figure = captioned(atlas);
  const redraw = showFigure(figure, atlas, source, (drawn, width) => {
    ({ frame } = layoutOf(atlas, width));
    drawn.querySelector(".sea")?.append(pointer);
    mark([]);
    place.region = atlas.region === all ? undefined : atlas.region;
  });
  const drawing = /** @type {HTMLElement} */ (figure.querySelector(".drawing"));
  Object.assign(drawing, {
    id: `${atlas.id}-cells`,
    tabIndex: 0,
    role: "application",
    ariaLabel: `${atlas.title}. ${help}`,
  });
  drawing.classList.add("explorable", ...(picking ? ["picking"] : []));
  drawing.after(readout);
  figure.querySelector(".tools")?.prepend(
    button(`${atlas.id}-in`, "Zoom in", () => zoom(0.5)),
    button(`${atlas.id}-out`, "Zoom out", () => zoom(2)),
  );

  /** @param {number[]} pointed */
  function mark(pointed) {
    pointer.setAttribute("d", squares(pointed, degrees, frame));
  }

  /** @param {number} cell */
  function read(cell) {
    const { lat, lon } = centreOf(cell, degrees);
    const i = indices.get(cell);
    const value = i === undefined ? null : layer.values[i];
    const status = i === undefined ? (atlas.blank ?? "No fishing") : statusOf(layer, i);
    const what =
      value === null
        ? status
        : `${significant(value, 3)} (${atlas.unit.toLowerCase()})${status === "partial" ? ", partly withheld" : status === "incomplete" ? ", partly unknown" : ""}`;
    readout.textContent = `${latitude(lat)} ${longitude(lon)}: ${what}.${picking?.cells.has(cell) ? " Closed." : ""}`;
    mark(dragStart === null ? [cell] : between(dragStart, cell));
  }

  /** The fished cells of the box that has these two at its corners. @param {number} one @param {number} other */
  function between(one, other) {
    const corners = [one, other].map((cell) => centreOf(cell, degrees));
    const [west = 0, east = 0] = d3.extent(corners, ({ lon }) => frame.x(lon));
    const [south = 0, north = 0] = d3.extent(corners, ({ lat }) => lat);
    return layer.cells.filter((cell) => {
      const { lat, lon } = centreOf(cell, degrees);
      return lat >= south && lat <= north && frame.x(lon) >= west && frame.x(lon) <= east;
    });
  }

  /** Closes them, or opens them if all were closed. @param {number[]} cells */
  function toggle(cells) {
    if (picking && cells.length > 0) {
      const open = cells.every((cell) => picking.cells.has(cell));
      cells.forEach((cell) => (open ? picking.cells.delete(cell) : picking.cells.add(cell)));
      drawing.querySelector(".closed")?.replaceWith(closedCells(atlas, frame));
      picking.changed();
    }
  }

  /** About the cell that was last chosen. @param {number} factor */
  function zoom(factor) {
    const { lat, lon } = centreOf(cursor, degrees);
    const share = (atlas.region.wide * factor) / all.wide;
    if (share >= 1 || share * all.wide >= FEWEST_CELLS_ACROSS * degrees) {
      const high = Math.min(all.high, Math.max(all.high, all.wide / 2.5) * share);
      atlas.region = share >= 1 ? all : { centre: lon, middle: lat, wide: all.wide * share, high };
      redraw();
    }
  }

  /** @param {PointerEvent} event */
  function cellUnder(event) {
    const sea = /** @type {SVGGraphicsElement | null} */ (drawing.querySelector(".sea > rect"));
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(sea?.getScreenCTM()?.inverse());
    return x >= 0 && y >= 0 && x < frame.width && y < frame.height ? cellAt(frame.lat(y), frame.lon(x), degrees) : null;
  }

  drawing.addEventListener(
    "pointerdown",
    (event) => (dragStart = picking && event.button === 0 ? cellUnder(event) : null),
  );
  drawing.addEventListener("pointermove", (event) => {
    const cell = cellUnder(event);
    if (cell !== null) {
      read(cell);
    }
  });
  drawing.addEventListener("pointerup", (event) => {
    const [start, cell] = [dragStart, cellUnder(event)];
    dragStart = null;
    if (cell !== null) {
      place.cursor = cursor = cell;
      toggle(start === null ? [] : between(start, cell));
      read(cell);
    }
  });
  drawing.addEventListener("pointerleave", () => {
    dragStart = null;
    mark([]);
  });
  drawing.addEventListener("blur", () => mark([]));
  drawing.addEventListener("focus", () => dragStart === null && read(cursor));
  drawing.addEventListener("keydown", (event) => {
    if (Object.hasOwn(STEPS, event.key)) {
      const from = centreOf(cursor, degrees);
      const [north, east] = STEPS[event.key].map((cells) => cells * degrees * (event.shiftKey ? 5 : 1));
      place.cursor = cursor = cellAt(from.lat + north, from.lon + east, degrees);
      const { lat, lon } = centreOf(cursor, degrees);
      if (frame.x(lon) < 0 || frame.x(lon) > frame.width || frame.y(lat) < 0 || frame.y(lat) > frame.height) {
        atlas.region = { ...atlas.region, centre: lon, middle: lat };
        redraw();
      }
    } else if (event.key === " " || event.key === "Enter") {
      toggle(between(cursor, cursor));
    } else {
      return;
    }
    event.preventDefault();
    read(cursor);
  });

  return figure;
}
