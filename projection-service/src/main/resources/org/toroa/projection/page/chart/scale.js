import { tickLabel } from "./format.js";
import { textWidth } from "./svg.js";

/** @typedef {{at: (value: number) => number, ticks: {value: number, text: string}[], ends: [number, number]}} Scale */

/**
 * @param {import("./types.js").Axis} axis
 * @param {number[]} values all that must have a place
 * @param {[number, number]} ends in pixels
 * @returns {Scale}
 */
export function scaleOf(axis, values, ends) {
  const all = [...values, ...(axis.references ?? [])];
  const [least = 0, most = 1] = d3.extent(all);
  const length = Math.abs(ends[1] - ends[0]);
  const across = ends[0] < ends[1];
  const { scale, ticks } =
    (axis.scale ?? "linear") === "linear" || least < 0 || most <= 0
      ? linear(all, least, most, length / (across ? 70 : 45))
      : logarithmic(all, least, most, axis.scale === "count");
  scale.range(ends);
  const [first, last] = scale.domain();
  const years = ticks.every((tick) => Number.isInteger(tick) && tick >= 1800 && tick <= 2400);
  const minute = ticks.some((tick) => tick > 0 && tick < 1e-4);
  /** @param {number} value */
  const textOf = (value) =>
    years ? String(value) : minute && value !== 0 && Math.abs(value) < 1 ? value.toExponential() : tickLabel(value);
  const labelled = ticks.map((value) => ({ value, text: textOf(value) }));
  /** @param {Scale["ticks"]} pair */
  const collide = ([a, b]) =>
    Math.abs(scale(a.value) - scale(b.value)) < (across ? (textWidth(a.text) + textWidth(b.text)) / 2 + 10 : 18);
  /** @param {number} step */
  const every = (step) => labelled.filter((_, i) => i % step === 0);
  let step = 1;
  while (d3.pairs(every(step)).some(collide)) {
    step++;
  }
  return { at: (value) => scale(Math.min(last, Math.max(first, value))), ticks: every(step), ends };
}

/** @param {number[]} values @param {number} least @param {number} most @param {number} wanted number of ticks */
function linear(values, least, most, wanted) {
  const pad = least === most ? Math.abs(least) / 10 || 1 : 0;
  const count = Math.max(3, wanted);
  const scale = d3.scaleLinear([least === 0 ? 0 : least - pad, most + pad], [0, 1]);
  const whole = values.every(Number.isInteger) && values.length > 2;
  if (!whole || least <= 0 || most - least < 1 || most - least > 2 * values.length) {
    scale.nice(count);
  }
  return {
    scale,
    ticks: scale.ticks(count).filter((tick) => !whole || Number.isInteger(tick) || (least <= 0 && most < 2)),
  };
}

/** Where there is a zero, the scale turns linear near it. @param {number[]} values @param {number} least @param {number} most @param {boolean} counts */
function logarithmic(values, least, most, counts) {
  const smallest = counts ? 1 : (d3.min(values.filter((value) => value > 0)) ?? 1);
  const low = Math.floor(Math.log10(smallest));
  const high = Math.max(low + 1, Math.ceil(Math.log10(most)));
  const steps = high - low > 2 || counts ? [1] : [1, 2, 5];
  const ticks = d3
    .range(low, high + 1)
    .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
    .filter((tick) => tick <= 10 ** high * 1.01);
  const first = ticks.findLast((tick) => tick <= smallest) ?? ticks[0];
  const last = ticks.find((tick) => tick >= most && tick > first) ?? most;
  const inside = ticks.filter((tick) => tick >= first && tick <= last);
  return counts || least === 0
    ? { scale: d3.scaleSymlog([0, last], [0, 1]).constant(first / 2), ticks: [0, ...inside] }
    : { scale: d3.scaleLog([first, last], [0, 1]), ticks: inside };
}
