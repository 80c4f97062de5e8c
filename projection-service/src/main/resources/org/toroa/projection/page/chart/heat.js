import { birds } from "./format.js";
import { legend } from "./legend.js";
import { shadesOf } from "./shades.js";
import { INK, LINE_HEIGHT, RULE, label, svg, textWidth, wrap } from "./svg.js";

const NARROWEST_COLUMN = 52;
const WIDEST_COLUMN = 110;

/** A table with shaded figures. Columns that do not fit go in a further table below. @param {import("./types.js").Heat} heat @param {number} width */
export function drawHeat(heat, width) {
  const shades = shadesOf(heat.values.flat());
  const left = Math.min(width * 0.4, (d3.max(heat.rows, textWidth) ?? 0) + 10);
  const longestWord =
    d3.max(
      heat.columns.flatMap((name) => name.split(" ")),
      textWidth,
    ) ?? 0;
  const narrowest = Math.max(NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, longestWord + 6));
  const blocks = Math.ceil(heat.columns.length / Math.max(1, Math.floor((width - left) / narrowest)));
  const perBlock = Math.ceil(heat.columns.length / blocks);
  const wide = Math.min(WIDEST_COLUMN, (width - left - 1) / perBlock);
  const names = heat.rows.map((name) => wrap(name, left - 9, 3));
  const tables = d3.range(0, heat.columns.length, perBlock).map((first) => {
    const heads = heat.columns.slice(first, first + perBlock).map((name) => wrap(name, wide - 4, 4));
    let y = Math.max(...heads.map((lines) => lines.length)) * LINE_HEIGHT + 8;
    const node = svg("g", { "text-anchor": "middle" });
    heads.forEach((lines, c) => node.append(label(lines, left + (c + 0.5) * wide, y + 8 - lines.length * LINE_HEIGHT)));
    names.forEach((lines, row) => {
      const height = lines.length * LINE_HEIGHT + 6;
      node.append(label(lines, left - 6, y + 14, { "text-anchor": "end" }));
      heads.forEach((_, c) => {
        const value = heat.values[row][first + c];
        const fill = value === null ? "#ffffff" : shades.fill(value);
        const ink = d3.lab(fill).l < 52 ? "#ffffff" : d3.lab(fill).l < 65 ? "#000000" : INK;
        const figure = value === null ? "unknown" : value > 0 && value < 0.01 ? "< 0.01" : birds(value);
        node.append(
          svg("rect", { x: left + c * wide, y, width: wide, height, fill, stroke: RULE }),
          svg("text", { x: left + (c + 0.5) * wide, y: y + height / 2 + 4, fill: ink }, figure),
        );
      });
      y += height;
    });
    return { node, height: y + 8 };
  });
  return [legend([{ key: null, text: `${heat.unit}:` }, ...shades.keys], width), ...tables];
}

/** @param {import("./types.js").Heat} heat @returns {import("./save.js").Table} */
export function heatTable(heat) {
  const rows = heat.rows.flatMap((row, r) =>
    heat.columns.map((column, c) => [row, column, heat.values[r][c], heat.unit]),
  );
  return [["row", "column", "value", "unit"], ...rows];
}
