// Elements are made by the DOM and text goes in as text, so no name can become markup.
import { showFigure } from "./chart/figure.js";

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * An attribute that is a function listens for the event of its name. One that is false is left out.
 *
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, string | number | boolean | ((event: Event) => void)>} [attributes]
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name, value);
    } else if (value !== false) {
      node.setAttribute(name, value === true ? "" : String(value));
    }
  }
  node.append(...present(children));
  return node;
}

/** @param {Child[]} children @returns {(Node | string)[]} */
function present(children) {
  return children.flatMap((child) => (child ? [child] : []));
}

/** Replaces what an element holds. The keyboard's focus stays with the control of the same id. @param {Element} holder @param {Child[]} children */
export function fill(holder, ...children) {
  const focused = holder.contains(document.activeElement) ? document.activeElement?.id : "";
  holder.replaceChildren(...present(children));
  if (focused) {
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
}

/** A column whose name starts with "#" holds figures. @param {string} id @param {string} title @param {string[]} columns @param {Child[][]} rows */
export function table(id, title, columns, rows) {
  const names = columns.map((column) => column.replace(/^#/, ""));
  const styles = columns.map((column, c) => {
    const long = rows.some(
      (row) => (typeof row[c] === "string" ? row[c] : row[c] ? (row[c].textContent ?? "") : "").length > 36,
    );
    return column.startsWith("#") ? "" : long ? "name long" : "name";
  });
  return h(
    "div",
    { class: "wide", id: `${id}-scroll`, tabindex: 0, role: "group", "aria-label": title },
    h(
      "table",
      { id, class: columns.length > 4 && "listed" },
      h("thead", {}, h("tr", {}, ...names.map((name, c) => h("th", { class: styles[c] }, name)))),
      h(
        "tbody",
        {},
        ...rows.map((row) =>
          h(
            "tr",
            {},
            ...row.map((cell, c) => h("td", { class: styles[c], "data-column": names[c] }, ...unbroken(cell))),
          ),
        ),
      ),
    ),
  );
}

/** On a narrow screen a cell may break before its interval, but not within it. @param {Child} cell @returns {Child[]} */
function unbroken(cell) {
  const parts = typeof cell === "string" && /^(\S+) (\(\S+ to \S+\)|→ \S+)$/.exec(cell);
  return parts ? [h("span", { class: "unbroken" }, parts[1]), " ", h("span", { class: "unbroken" }, parts[2])] : [cell];
}

/** @param {import("./chart/types.js").Heading} heading */
export function captioned({ id, title, caption }) {
  return h("figure", { id }, h("figcaption", {}, h("b", {}, `${title}. `), h("span", {}, caption)));
}

/** @param {import("./chart/types.js").Figure} figure @param {string} source */
export function chart(figure, source) {
  const holder = captioned(figure);
  showFigure(holder, figure, source);
  return holder;
}

/** @param {string} text @param {HTMLElement} control */
export function field(text, control) {
  return h("div", { class: "field" }, h("label", { for: control.id }, text), control);
}

/** @param {string} id @param {[string, string][]} options each value, with its text @param {string} chosen @param {(value: string) => void} changed */
export function choice(id, options, chosen, changed) {
  const select = h(
    "select",
    { id, change: () => changed(select.value) },
    ...options.map(([value, text]) => h("option", { value, selected: value === chosen }, text)),
  );
  return select;
}

/** @param {string} id @param {string} text @param {() => void} click */
export function button(id, text, click) {
  return h("button", { id, type: "button", click }, text);
}

/** What is happening, and what to do. @param {"news" | "caution" | "alarm"} tone @param {string} what @param {Child[]} advice */
export function notice(tone, what, ...advice) {
  const role = tone === "alarm" && "alert";
  return h("div", { class: tone, role }, h("p", {}, h("b", {}, what), " ", h("span", { class: "advice" }, ...advice)));
}

/** @param {unknown} fault @param {() => void} again */
export function failed(fault, again) {
  return notice("alarm", fault instanceof Error ? fault.message : String(fault), button("again", "Try again", again));
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {{median: unknown, lower: unknown, upper: unknown} | Record<string, string>} figures @param {(value: number) => string} round */
export function estimate(figures, round) {
  const [median, lower, upper] = [figures.median, figures.lower, figures.upper].map((figure) => {
    const value = numberOf(figure);
    return value === null ? "NA" : round(value);
  });
  return `${median} (${lower} to ${upper})`;
}

/** Blank and NA are missing, not zero. @param {unknown} cell */
export function numberOf(cell) {
  return cell === "" || cell === null || !Number.isFinite(Number(cell)) ? null : Number(cell);
}

export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
