import { placed, svg, textWidth, wrap } from "./svg.js";

const KEY_WIDTH = 26;
const KEY_ROW = 19;

/**
 * @param {{key: SVGElement | null, text: string}[]} entries each key fits 20 by 12 pixels
 * @param {number} width
 * @returns {import("./types.js").Strip}
 */
export function legend(entries, width) {
  const node = svg("g", { class: "legend" });
  let x = 0;
  let y = 3;
  for (const { key, text } of entries) {
    const indent = key ? KEY_WIDTH : 0;
    const lines = wrap(text, width - indent - 2, 3);
    const wide = indent + Math.max(...lines.map(textWidth));
    if (x > 0 && x + wide > width) {
      x = 0;
      y += KEY_ROW;
    }
    node.append(key ? placed(x, y, key) : "");
    lines.forEach((line, i) => node.append(svg("text", { x: x + indent, y: y + 10.5 + i * KEY_ROW }, line)));
    y += (lines.length - 1) * KEY_ROW;
    x += lines.length > 1 ? width : wide + 14;
  }
  return { node, height: y + KEY_ROW + 2 };
}
