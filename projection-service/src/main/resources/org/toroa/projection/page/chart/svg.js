// Elements are made by the DOM and text goes in as text, so no name can become markup. Looks are attributes, not
// styles, so that a saved figure needs no other file.

export const INK = "#1b2430";
export const MUTED = "#55606e";
export const RULE = "#dfe4ea";
export const FONT = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 12;
export const LINE_HEIGHT = 14;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {(Node | string)[]} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, String(typeof value === "number" ? Number(value.toFixed(2)) : value));
  }
  node.append(...children.map((child) => (typeof child === "string" ? printable(child) : child)));
  return node;
}

/** XML has no way to write these. @param {string} text */
function printable(text) {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

/** @param {number} x @param {number} y @param {Node[]} children */
export function placed(x, y, ...children) {
  return svg("g", { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` }, ...children);
}

/** @param {number} width @param {number} height @param {Node[]} children */
export function sheet(width, height, ...children) {
  const size = { viewBox: `0 0 ${width} ${height}`, width, height };
  return svg("svg", { ...size, "font-family": FONT, "font-size": FONT_SIZE, fill: INK }, ...children);
}

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = `${FONT_SIZE}px ${FONT}`;

/** In pixels. @param {string} text */
export function textWidth(text) {
  return ruler.measureText(text).width;
}

/** Breaks at spaces. What does not fit ends in an ellipsis. @param {string} text @param {number} width @param {number} most */
export function wrap(text, width, most) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && (lines.length === most || textWidth(`${lines[last]} ${word}`) <= width)) {
      lines[last] += ` ${word}`;
    } else {
      lines.push(word);
    }
  }
  return lines.map((line) => {
    const letters = [...line].slice(0, width);
    while (textWidth(line) > width && letters.length > 1) {
      letters.pop();
      line = `${letters.join("")}…`;
    }
    return line;
  });
}

/**
 * @param {string[]} lines
 * @param {number} x
 * @param {number} y of the first baseline
 * @param {Record<string, string | number>} [attributes]
 */
export function label(lines, x, y, attributes = {}) {
  const spans = lines.map((line, i) => svg("tspan", { x, y: y + i * LINE_HEIGHT }, line));
  return svg("text", attributes, ...spans);
}

/** A panel's title, above it. @param {string} title @param {number} width @returns {import("./types.js").Strip} */
export function panelTitle(title, width) {
  const boldWidth = 1.1;
  const lines = title ? wrap(title, width / boldWidth, 2) : [];
  return { node: label(lines, 0, 13, { "font-weight": "bold" }), height: lines.length * LINE_HEIGHT + (title ? 6 : 0) };
}

/**
 * Panels side by side, in as many rows as they need.
 *
 * @template T
 * @param {T[]} panels
 * @param {number} columns
 * @param {number} step from one panel's left edge to the next one's
 * @param {(panel: T) => import("./types.js").Strip} draw
 */
export function inRows(panels, columns, step, draw) {
  return d3.range(0, panels.length, columns).map((first) => {
    const drawn = panels.slice(first, first + columns).map(draw);
    return {
      node: svg("g", {}, ...drawn.map((panel, column) => placed(column * step, 0, panel.node))),
      height: Math.max(...drawn.map((panel) => panel.height)) + 6,
    };
  });
}
