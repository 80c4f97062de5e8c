import { token } from "./session.js";

/** @typedef {Record<string, string | number | boolean | (string | number)[] | null | undefined>} Query */

/** A call that failed, in words for the user. `status` is HTTP's, or 0 if no answer came. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message @param {import("./messages.js").Findings} [findings] */
  constructor(status, message, findings) {
    super(message);
    this.status = status;
    this.findings = findings;
  }
}

const NO_ANSWER = "The server cannot be reached. Check your connection, and that it is running.";

/** @param {string} service @param {string} project @param {string} call @param {Query} [query] */
export function address(service, project, call, query = {}) {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value]
      .flat()
      .filter(Boolean)
      .map((one) => [name, String(one)]),
  );
  return `v1/${service}/projects/${encodeURIComponent(project)}/${call}?${new URLSearchParams(pairs)}`;
}

/**
 * @template T
 * @param {string} url
 * @param {RequestInit} options
 * @param {(response: Response) => Promise<T>} read
 */
async function send(url, options, read) {
  const headers = new Headers(options.headers);
  if (token()) {
    headers.set("Authorization", `Bearer ${token()}`);
  }
  try {
    const response = await fetch(url, { ...options, headers });
    if (!response.ok) {
      throw await refusalOf(response);
    }
    return await read(response);
  } catch (fault) {
    throw fault instanceof Refusal ? fault : new Refusal(0, NO_ANSWER);
  }
}

/** @param {Response} response */
async function refusalOf(response) {
  /** @type {{error?: {message: string, details?: import("./messages.js").Findings[]}}} */
  const { error } = await response.json().catch(() => ({}));
  const message =
    error?.message ?? `A proxy answered ${response.status} for the server. Try again, or tell its operator.`;
  if (response.status === 401) {
    dispatchEvent(new CustomEvent("signed-out", { detail: message }));
  }
  return new Refusal(
    response.status,
    message,
    error?.details?.find((detail) => detail.findings),
  );
}

/** @template T @param {string} url @param {RequestInit} [options] @returns {Promise<T>} */
export function json(url, options = {}) {
  return send(url, options, (response) => response.json());
}

/** Every page of a list. @template T @param {string} url with a query @param {string} name of the list in a page @returns {Promise<T[]>} */
export async function all(url, name) {
  const items = [];
  let next = "";
  do {
    /** @type {Record<string, T[]> & {next_page_token: string}} */
    const page = await json(next ? `${url}&page_token=${encodeURIComponent(next)}` : url);
    items.push(...page[name]);
    next = page.next_page_token;
  } while (next);
  return items;
}

/** @param {string} project @param {string} revision @param {string} name */
export function file(project, revision, name) {
  return send(address("projection", project, `files/${encodeURIComponent(name)}`, { revision }), {}, (response) =>
    response.blob(),
  );
}

/** @param {string} project @param {string} revision @param {string} name @returns {Promise<Record<string, string>[]>} */
export async function rowsOf(project, revision, name) {
  // Not d3.csvParse, which needs eval.
  const [header, ...rows] = d3.csvParseRows(await (await file(project, revision, name)).text());
  return rows.map((row) =>
    Object.fromEntries(header.map((column, c) => [column, row[c].replace(/^'(?=[=+\-@\t\r])/, "")])),
  );
}

/** Calls `heard` whenever a stream sends anything, until it ends. @param {string} url @param {AbortSignal} signal @param {() => void} heard */
export function listen(url, signal, heard) {
  return send(url, { signal }, async (response) => {
    const reader = /** @type {ReadableStream} */ (response.body).getReader();
    while (!(await reader.read()).done) {
      heard();
    }
  });
}
