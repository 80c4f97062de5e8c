import { choose, route } from "../route.js";
import { MONTHS, choice, field, h, notice } from "../ui.js";
import { LIVE, MEASURES, RELEASED_MEASURES, absenceOf, cellsOf, sourcesOf } from "./cells.js";
import { explorer } from "./explorer.js";

/** @param {import("../project.js").Scene} scene */
export async function mapsView(scene) {
  const sources = sourcesOf(scene);
  if (sources.length === 0) {
    return [notice("news", "There are no maps for you to see.", absenceOf(scene, undefined))];
  }
  /** @type {HTMLElement[]} */
  const fields = [];
  /** Adds a control, and gives what the address has chosen of it. @param {string} name @param {string} text @param {[string, string][]} options */
  function offer(name, text, options) {
    const [chosen] = options.find(([value]) => value === route().get(name)) ?? options[0];
    fields.push(
      field(
        text,
        choice(name, options, chosen, (value) => choose(name, value)),
      ),
    );
    return chosen;
  }
  const source = offer("source", "Fishing", sources);
  const live = source === LIVE;
  const measure = offer(
    "measure",
    "Show",
    (live ? Object.keys(MEASURES) : RELEASED_MEASURES).map((name) => [name, MEASURES[name][0]]),
  );
  const species =
    measure === "effort"
      ? ""
      : offer(
          "taxon",
          "Taxon",
          withAll(
            "All taxa",
            scene.result.species.map((risk) => [risk.code, risk.common_name]),
          ),
        );
  const month = live
    ? offer(
        "month",
        "Month",
        withAll(
          "All year",
          MONTHS.map((name, m) => [String(m + 1), name]),
        ),
      )
    : "";
  const byUnit = /effort|overlap/.test(measure);
  const trawl = byUnit && route().get("gear") === "trawl";
  const fleet = (live && route().get("fleet")) || "";
  const cells = await cellsOf(scene, { source, measure, species, fleet, months: month ? [Number(month)] : [], trawl });
  const empty = cells.atlas.layers[0].cells.length === 0;
  if (cells.sums) {
    offer(
      "fleet",
      "Fishery group",
      withAll(
        "All",
        cells.sums.fishery_groups.map((name) => [name, name]),
      ),
    );
  }
  if (byUnit && (trawl || (cells.sums?.has_trawl ?? true))) {
    offer("gear", "Gear", withAll("Hooks", [["trawl", "Trawl"]]));
  }
  return [
    h("div", { class: "controls" }, ...fields),
    empty ? notice("news", "Nothing to map.", absenceOf(scene, cells)) : explorer(cells.atlas, scene.source),
  ];
}

/** @param {string} text @param {[string, string][]} options @returns {[string, string][]} */
function withAll(text, options) {
  return [["", text], ...options];
}
