// Numbers as text. birds and ratio round as Figures.java does, so the page, the report and the terminal agree.

/** @param {number} value @param {number} digits */
export function significant(value, digits) {
  // The draws of a chain that went astray can overflow.
  if (!Number.isFinite(value)) {
    return "NA";
  }
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-6 || size >= 1e9)) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  }
  return size >= 10 ** (digits - 1)
    ? value.toLocaleString("en", { maximumFractionDigits: 0 })
    : value.toLocaleString("en", { maximumSignificantDigits: digits });
}

/** @param {number} value */
export function birds(value) {
  return significant(value, 2);
}

/** @param {number} value */
export function ratio(value) {
  const size = Math.abs(value);
  return size >= 0.01 && size < 1e9 ? value.toFixed(size >= 0.1 ? 2 : 3) : significant(value, 2);
}

/** @param {number} value */
export function tickLabel(value) {
  return Math.abs(value) >= 1e6 && Math.abs(value) < 1e9 ? `${significant(value / 1e6, 4)}M` : significant(value, 6);
}

/** @param {number} lat */
export function latitude(lat) {
  return `${Number(Math.abs(lat).toFixed(3))}°${lat < 0 ? "S" : lat > 0 ? "N" : ""}`;
}

/** @param {number} lon */
export function longitude(lon) {
  const east = Number(wrapped(lon).toFixed(3));
  return `${Math.abs(east)}°${east % 180 === 0 ? "" : east < 0 ? "W" : "E"}`;
}

/** From −180 up to 180. @param {number} lon */
export function wrapped(lon) {
  return ((((lon + 180) % 360) + 360) % 360) - 180;
}
