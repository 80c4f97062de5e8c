import { drawHeat, heatTable } from "./heat.js";
import { atlasTable, drawAtlas } from "./map.js";
import { drawPlot, plotTable } from "./plot.js";
import { csvOf, save } from "./save.js";
import { LINE_HEIGHT, MUTED, label, panelTitle, placed, sheet, svg, wrap } from "./svg.js";

/** @typedef {import("./types.js").Figure} Figure */

/** Fills A4 or Letter paper, within the margins. */
const PRINT_WIDTH = 700;
const SAVED_WIDTH = 900;

/** @type {WeakMap<Element, (width: number) => void>} */
const painters = new WeakMap();

const sizes = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    // In the next frame, since drawing changes the height that is being observed.
    requestAnimationFrame(() => painters.get(target)?.(target.clientWidth));
  }
});
let printing = false;
addEventListener("beforeprint", () => {
  printing = true;
  document.querySelectorAll(".drawing").forEach((drawing) => painters.get(drawing)?.(PRINT_WIDTH));
});
addEventListener("afterprint", () => {
  printing = false;
  document.querySelectorAll(".drawing").forEach((drawing) => painters.get(drawing)?.(drawing.clientWidth));
});

/** @param {Figure} figure @param {number} width */
function stripsOf(figure, width) {
  return figure.kind === "map"
    ? drawAtlas(figure, width)
    : figure.kind === "heat"
      ? drawHeat(figure, width)
      : drawPlot(figure, width);
}

/** @param {Figure} figure */
function tableOf(figure) {
  return figure.kind === "map" ? atlasTable(figure) : figure.kind === "heat" ? heatTable(figure) : plotTable(figure);
}

/**
 * Draws a figure in an element, again whenever its width changes, and adds buttons that save it.
 *
 * @param {Element} holder
 * @param {Figure} figure
 * @param {string} source the project and revision, with any warning that must travel with a saved copy
 * @param {(drawing: HTMLElement, width: number) => void} [drawn]
 * @returns {() => void} draws it again
 */
export function showFigure(holder, figure, source, drawn) {
  const drawing = document.createElement("div");
  drawing.className = "drawing";
  drawing.setAttribute("role", "img");
  drawing.setAttribute("aria-label", `${figure.title}. The button "Data as CSV" gives its figures.`);
  let shownWidth = 0;
  /** @param {number} width */
  const paint = (width) => {
    shownWidth = width;
    drawing.replaceChildren(
      ...stripsOf(figure, width).map((strip) => sheet(width, Math.ceil(strip.height), strip.node)),
    );
    drawn?.(drawing, width);
  };
  painters.set(drawing, (width) => {
    const wanted = printing ? PRINT_WIDTH : width;
    if (wanted > 0 && wanted !== shownWidth) {
      paint(wanted);
    }
  });
  const tools = document.createElement("p");
  tools.className = "tools";
  tools.append(
    saving("Figure as SVG", figure, "svg", () => standalone(figure, source)),
    saving("Data as CSV", figure, "csv", () => csvOf(tableOf(figure))),
  );
  holder.append(drawing, tools);
  painters.get(drawing)?.(drawing.clientWidth);
  sizes.observe(drawing);
  return () => paint(shownWidth);
}

/** @param {string} text @param {Figure} figure @param {string} ending @param {() => Blob} content */
function saving(text, figure, ending, content) {
  const button = document.createElement("button");
  button.type = "button";
  button.id = `${figure.id}-${ending}`;
  button.textContent = text;
  button.setAttribute("aria-label", `${text}: ${figure.title}`);
  button.addEventListener("click", () => save(`${figure.id}.${ending}`, content()));
  return button;
}

/** With its title, caption and source, so that it can be understood alone. @param {Figure} figure @param {string} source */
function standalone(figure, source) {
  const margin = 16;
  const notes = [figure.caption, source].filter(Boolean).flatMap((note) => wrap(note, SAVED_WIDTH, 12));
  const foot = { node: label(notes, 0, 14, { fill: MUTED }), height: notes.length * LINE_HEIGHT + 6 };
  let y = margin;
  const parts = [panelTitle(figure.title, SAVED_WIDTH), ...stripsOf(figure, SAVED_WIDTH), foot].map((strip) => {
    y += strip.height;
    return placed(margin, y - strip.height, strip.node);
  });
  const paper = svg("rect", { width: "100%", height: "100%", fill: "#ffffff" });
  const whole = sheet(SAVED_WIDTH + 2 * margin, Math.ceil(y + margin), svg("title", {}, figure.title), paper, ...parts);
  return new Blob([new XMLSerializer().serializeToString(whole)], { type: "image/svg+xml" });
}

/** Draws each figure of a report from the data that it holds. @param {Element} report its main element */
export function showFigures(report) {
  for (const data of report.querySelectorAll("figure > script[type='application/json']")) {
    showFigure(
      /** @type {Element} */ (data.parentElement),
      JSON.parse(data.textContent ?? ""),
      report.getAttribute("data-source") ?? "",
    );
  }
}
