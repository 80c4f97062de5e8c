import { tickLabel } from "./format.js";
import { svg } from "./svg.js";

const MOST_SHADES = 7;
export const ZERO_FILL = "#ffffff";

/**
 * Classes on a logarithmic scale, from pale to dark in viridis, which keeps its order in grey and for colour-blind readers.
 *
 * @param {(number | null)[]} values
 */
export function shadesOf(values) {
  const positive = d3.sort(values.filter((value) => value !== null && value > 0).map(Number));
  const most = positive.at(-1) ?? 1;
  // A few slivers must not take up most of the classes.
  const least = d3.quantileSorted(positive, 0.05) ?? 1;
  const decades = Math.log10(most / least);
  const steps = decades > 3.5 ? [1] : decades > 2 ? [1, 3] : decades > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const breaks = d3
    .range(Math.floor(Math.log10(least)), Math.floor(Math.log10(most)) + 1)
    .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
    .filter((edge) => edge > least && edge <= most)
    .slice(1 - MOST_SHADES);
  const colours = d3
    .range(breaks.length + 1)
    .map((i) => d3.interpolateViridis(breaks.length ? 0.97 - (0.92 * i) / breaks.length : 0.5));
  const texts = colours.map((_, i) => {
    const [from, to] = [breaks[i - 1], breaks[i]];
    if (breaks.length === 0) {
      return `up to ${tickLabel(Number(most.toPrecision(3)))}`;
    }
    return i === 0
      ? `under ${tickLabel(to)}`
      : to
        ? `${tickLabel(from)} to ${tickLabel(to)}`
        : `${tickLabel(from)} or more`;
  });
  return {
    /** @param {number} value */
    fill: (value) => (value > 0 ? colours[d3.bisectRight(breaks, value)] : ZERO_FILL),
    keys: positive.length ? colours.map((colour, i) => ({ key: swatch(colour), text: texts[i] })) : [],
  };
}

/** @param {string} fill */
export function swatch(fill) {
  return svg("rect", { x: 0.5, width: 20, height: 12, fill, stroke: "#7b8694", "stroke-width": 0.6 });
}
