/** @typedef {(string | number | null)[][]} Table with its header first */

/** A name that a spreadsheet would run gets an apostrophe first, as in Toroa's own tables. @param {Table} table */
export function csvOf(table) {
  /** @param {string | number | null} cell */
  const text = (cell) =>
    cell === null ? "NA" : typeof cell === "string" && /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : String(cell);
  return new Blob([d3.csvFormatRows(table.map((row) => row.map(text))), "\n"], { type: "text/csv" });
}

/** @param {string} name @param {Blob} content */
export function save(name, content) {
  const link = document.createElement("a");
  // With no type of its own, the file can only be saved: it is never shown as a page of this site.
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
