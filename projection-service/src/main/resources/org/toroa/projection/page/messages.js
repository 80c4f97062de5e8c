// The parts of proto/'s messages that the page reads, as JSON gives them: 64-bit numbers are strings.

/** @typedef {{severity: string, kind: string, file: string, row: string, rows: string, column: string, cause: string, mend: string}} Finding */
/** @typedef {{findings: Finding[], errors_not_listed: string, warnings_not_listed: string}} Findings */
/** @typedef {{stage: string, cause: string, findings?: Findings, incomplete: boolean}} Failure */
/** @typedef {{median: number, lower: number, upper: number}} Estimate */
/** @typedef {{code: string, common_name: string, deaths: Estimate, relative_mortality: Estimate}} SpeciesRisk */
/** @typedef {{subject: string, agency: string, time: string}} Actor */
/** @typedef {{agency: string, name: string, effect: string}} BatchChange */
/** @typedef {{revision: string, actor?: Actor, changes: BatchChange[], changes_not_shown: number}} Submission */
/** @typedef {{revision: string, result?: Result, failure?: Failure}} Outcome */
/** @typedef {{key: string, from: string, to: string}} Change */

/**
 * @typedef {object} Status
 * @property {string} project
 * @property {string} state
 * @property {string} revision
 * @property {string} result_revision
 * @property {Failure} [failure]
 * @property {{stage: string, fraction: number}} [progress]
 * @property {string[]} released_revisions
 */

/**
 * @typedef {object} Result
 * @property {string} name
 * @property {string} kind
 * @property {string} revision
 * @property {number} first_year
 * @property {number} last_year
 * @property {SpeciesRisk[]} species
 * @property {string[]} summary
 * @property {string[]} convergence_problems
 * @property {Findings} [warnings]
 * @property {string[]} files
 * @property {string[]} files_withheld
 * @property {string[]} files_expired
 * @property {boolean} pinned
 * @property {boolean} released
 */

/**
 * @typedef {object} Diff
 * @property {string} from_revision
 * @property {string} to_revision
 * @property {{from?: SpeciesRisk, to?: SpeciesRisk, beyond_sampling_noise: boolean}[]} species
 * @property {Change[]} settings
 * @property {Change[]} figures
 * @property {Finding[]} warnings_added
 * @property {Finding[]} warnings_gone
 * @property {boolean} converged
 */

/**
 * @typedef {object} CellMap
 * @property {number} grid_degrees
 * @property {{lat: number, lon: number, value?: number, incomplete: boolean}[]} cells
 * @property {number} total
 * @property {number} without_position
 * @property {number[]} by_month
 * @property {number} without_month
 * @property {string[]} fishery_groups
 * @property {boolean} has_trawl
 */

/** @typedef {{revision: string, warnings?: Findings, errors?: Findings, changes: BatchChange[]}} Receipt */

export {};
