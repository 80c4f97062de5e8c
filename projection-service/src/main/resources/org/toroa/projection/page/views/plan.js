// What the user has chosen to change, and the controls that change it.
import { centreOf } from "../chart/region.js";
import { MONTHS, choice, counted, field, h } from "../ui.js";

/**
 * @typedef {object} Plan
 * @property {number} degrees of the grid that its cells are numbered in
 * @property {Set<number>} cells
 * @property {Set<number>} months
 * @property {string} effort what becomes of the closed effort
 * @property {string} closedTo a fishery group, or empty for all
 * @property {Map<string, number>} catchability the percentage by which each fishery group's is cut
 * @property {Map<string, number>} fishing the same, of its effort
 */

/** @param {number} degrees @returns {Plan} */
export function emptyPlan(degrees) {
  return {
    degrees,
    cells: new Set(),
    months: new Set(),
    effort: "remove",
    closedTo: "",
    catchability: new Map(),
    fishing: new Map(),
  };
}

/** As WhatIfRequest has it. @param {Plan} plan */
export function requestOf(plan) {
  /** @param {Map<string, number>} cuts */
  const factors = (cuts) => Object.fromEntries([...cuts].map(([fleet, percent]) => [fleet, (100 - percent) / 100]));
  const close = {
    cells: [...plan.cells].map((cell) => centreOf(cell, plan.degrees)),
    months: [...plan.months],
    fishery_groups: plan.closedTo ? [plan.closedTo] : [],
    effort: plan.effort,
  };
  return {
    close: closes(plan) ? close : undefined,
    scale_catchability: factors(plan.catchability),
    scale_effort: factors(plan.fishing),
  };
}

/** @param {Plan} plan */
function closes(plan) {
  return plan.cells.size + plan.months.size > 0;
}

/** A sentence for each change. @param {Plan} plan */
export function planInWords(plan) {
  const where = plan.cells.size ? counted(plan.cells.size, "cell") : "All waters";
  const when = plan.months.size
    ? `in ${d3
        .sort(plan.months)
        .map((month) => MONTHS[month - 1])
        .join(", ")}`
    : "all year";
  const fate = plan.effort === "remove" ? "removed" : "moved to open cells";
  return [
    ...(closes(plan)
      ? [`${where} closed ${when}${plan.closedTo && ` to ${plan.closedTo}`}, with the effort ${fate}.`]
      : []),
    ...[...plan.catchability].map(([fleet, percent]) => `${fleet} catches ${percent}% fewer birds for its effort.`),
    ...[...plan.fishing].map(([fleet, percent]) => `${fleet} fishes ${percent}% less.`),
  ];
}

/** @param {Plan} plan @param {string[]} fleets those that the user can close cells to @param {() => void} changed */
export function closureControls(plan, fleets, changed) {
  const ticks = MONTHS.map((name, m) => {
    const change = () => {
      if (!plan.months.delete(m + 1)) {
        plan.months.add(m + 1);
      }
      changed();
    };
    return h(
      "label",
      {},
      h("input", { id: `month-${m + 1}`, type: "checkbox", checked: plan.months.has(m + 1), change }),
      name,
    );
  });
  /** @param {"effort" | "closedTo"} part @param {[string, string][]} options */
  const select = (part, options) =>
    choice(part, options, plan[part], (value) => {
      plan[part] = value;
      changed();
    });
  /** @type {[string, string][]} */
  const named = fleets.map((fleet) => [fleet, fleet]);
  return h(
    "fieldset",
    {},
    h("legend", {}, "Closure: in which months (none for all year)"),
    h("div", { class: "ticks" }, ...ticks),
    h(
      "div",
      { class: "controls" },
      field("Closed to", select("closedTo", [["", "All fishery groups"], ...named])),
      field(
        "Its effort is",
        select("effort", [
          ["remove", "Removed"],
          ["displace", "Moved to open cells"],
        ]),
      ),
    ),
  );
}

/** @param {Plan} plan @param {string[]} fleets @param {() => void} changed */
export function mitigationControls(plan, fleets, changed) {
  const [first = fleets[0]] = [...plan.catchability.keys(), ...plan.fishing.keys()];
  const fleet = choice(
    "mitigated",
    fleets.map((name) => [name, name]),
    first,
    () => sliders.forEach(({ show }) => show()),
  );
  /** @param {string} id @param {string} text @param {Map<string, number>} cuts */
  const slider = (id, text, cuts) => {
    const input = h("input", { id, type: "range", min: 0, max: 100, step: 5 });
    const holder = field(text, input);
    const show = () => {
      input.value = String(cuts.get(fleet.value) ?? 0);
      /** @type {Element} */ (holder.firstChild).textContent = `${text}: ${input.value}%`;
    };
    input.addEventListener("input", () => {
      if (input.valueAsNumber > 0) {
        cuts.set(fleet.value, input.valueAsNumber);
      } else {
        cuts.delete(fleet.value);
      }
      show();
      changed();
    });
    show();
    return { holder, show };
  };
  const sliders = [
    slider("catchability", "Cut its catch rate by", plan.catchability),
    slider("fishing", "Cut its effort by", plan.fishing),
  ];
  return h(
    "fieldset",
    {},
    h("legend", {}, "Mitigation"),
    h("div", { class: "controls" }, field("Fishery group", fleet), ...sliders.map(({ holder }) => holder)),
  );
}
