import { counted, h, table } from "../ui.js";

const LISTED_ROWS = 6;

/**
 * @param {string} id
 * @param {import("../messages.js").Findings[]} lists
 * @param {(finding: import("../messages.js").Finding) => string | undefined} [lineOf] the text of a finding's row
 */
export function findingsTable(id, lists, lineOf) {
  const rows = lists
    .flatMap((list) => list.findings)
    .map((finding) => {
      const { file, row, rows: span, column, cause, mend, severity } = finding;
      const spans = span ? span.split(", ") : [];
      const listed = `rows ${spans.slice(0, LISTED_ROWS).join(", ")}`;
      const place = [file || "The project", span ? listed : row !== "0" && `row ${row}`, column]
        .filter(Boolean)
        .join(", ");
      const rest =
        spans.length > LISTED_ROWS &&
        h("details", {}, h("summary", {}, "More rows"), spans.slice(LISTED_ROWS).join(", "));
      const line = lineOf?.(finding);
      const missing = finding.kind === "FINDING_KIND_MISSING";
      const error = severity === "SEVERITY_ERROR" && !missing;
      return [
        h(
          "div",
          { class: "place" },
          h("b", { class: error && "outside" }, missing ? "Missing: " : error ? "Error: " : "Warning: "),
          place,
          rest,
        ),
        h("span", {}, `${cause} ${mend}`.trim(), line !== undefined && h("code", { class: "line" }, `${row}: ${line}`)),
      ];
    });
  const more = d3.sum(lists, (list) => Number(list.errors_not_listed) + Number(list.warnings_not_listed));
  return h(
    "div",
    {},
    table(id, "Findings", ["Where", "What, and how to mend it"], rows),
    more > 0 && h("p", {}, `And ${counted(more, "more finding")}.`),
  );
}
