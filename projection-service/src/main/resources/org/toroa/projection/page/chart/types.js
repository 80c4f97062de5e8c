// A figure as data. FigureJson.java writes these into every stored report, so add to them, but never rename a field.

/**
 * @typedef {object} Axis
 * @property {string} label with its unit
 * @property {"linear" | "log" | "count"} [scale] "count" is logarithmic above 1, and has a place for zero
 * @property {number[]} [references] where to draw dashed lines
 */

/**
 * @typedef {object} Series a null is a figure that could not be computed
 * @property {string} name
 * @property {"line" | "points" | "bars" | "stacked_bars"} mark
 * @property {(number | string | null)[]} x names make a plot of rows, with the values across
 * @property {(number | null)[]} y
 * @property {(number | null)[]} [lower]
 * @property {(number | null)[]} [upper]
 * @property {string[]} [notes] what each point is of
 * @property {number[]} [bases] what each of a stack's bars stands on. They are worked out when it is drawn
 */

/** @typedef {{title: string, x: Axis, y: Axis, series: Series[], diagonal?: boolean}} Panel */
/** @typedef {{id: string, title: string, caption: string}} Heading */
/** @typedef {Heading & {kind: "plot", panels: Panel[], shared?: boolean}} Plot */

/** @typedef {"shown" | "partial" | "withheld" | "incomplete" | "unknown"} CellStatus */
/**
 * @typedef {object} Layer one map. A cell that is not listed had no fishing
 * @property {string} title
 * @property {number[]} cells numbered eastward from 180°W, then northward from 90°S
 * @property {(number | null)[]} values
 * @property {CellStatus[]} [statuses] without them, a null value is unknown
 */
/** @typedef {{centre: number, middle: number, wide: number, high: number}} Region in degrees */
/** @typedef {Heading & {kind: "map", unit: string, degrees: number, layers: Layer[], blank?: string, region?: Region, closed?: Set<number>}} Atlas */

/** @typedef {Heading & {kind: "heat", unit: string, rows: string[], columns: string[], values: (number | null)[][]}} Heat */
/** @typedef {Plot | Atlas | Heat} Figure */

/** @typedef {{node: SVGElement, height: number}} Strip a band of a drawing. A printed page may break between two */

export {};
