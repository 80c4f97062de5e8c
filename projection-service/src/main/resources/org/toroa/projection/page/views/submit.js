import { Refusal, address, json } from "../api.js";
import { counted, failed, field, fill, h, notice, table } from "../ui.js";
import { findingsTable } from "./findings.js";

const TEXT_FILE = /\.(csv|tsv|txt|inp|ya?ml)$/i;
const LARGEST_QUOTED_FILE = 20 << 20;
const LONGEST_QUOTE = 300;

/**
 * Files are checked as they are chosen, and nothing is stored until the user says so.
 *
 * @param {() => string} project
 * @param {boolean} administrator
 * @param {() => void} submitted
 * @param {HTMLElement} [naming] the field that names a new project
 */
export function submitForm(project, administrator, submitted, naming) {
  /** @type {Map<string, File>} */
  const files = new Map();
  const input = h("input", { id: "files", type: "file", multiple: true, change: () => add([...(input.files ?? [])]) });
  const agency = h("input", { id: "agency", autocomplete: "off" });
  const version = h("input", { id: "version", type: "number", min: 1 });
  const zone = h(
    "div",
    { class: "drop", id: "drop" },
    h("label", { for: "files" }, "Drop files here, or choose them"),
    input,
  );
  const chosen = h("div");
  const verdict = h("div", { id: "verdict", role: "status" });
  const send = h("button", { id: "submit", type: "button", class: "primary", disabled: true, click: submit }, "Submit");
  let checking = new AbortController();
  let key = "";

  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    add([...(event.dataTransfer?.files ?? [])]);
  });

  /** A file replaces the one of its name, so a mended one can just be dropped again. @param {File[]} more */
  function add(more) {
    more.forEach((file) => files.set(file.name, file));
    input.value = "";
    check();
  }

  /** @param {boolean} dryRun @returns {Promise<import("../messages.js").Receipt>} */
  async function post(dryRun) {
    const body = new FormData();
    const query = { dry_run: dryRun, agency: agency.value.trim(), version: version.value };
    const options = {
      method: "POST",
      body,
      headers: dryRun ? undefined : { "Idempotency-Key": key },
      signal: dryRun ? checking.signal : undefined,
    };
    const url = address("ingest", project(), "submissions", query);
    for (const file of [...files.values()]) {
      await file
        .slice(0, 1)
        .arrayBuffer()
        .catch(() => {
          throw new Error(
            `${file.name} cannot be read. It is a folder, or has changed since you chose it. Choose the file again.`,
          );
        });
      body.append("file", file, file.name);
    }
    return json(url, options);
  }

  async function check() {
    checking.abort();
    const { signal } = (checking = new AbortController());
    send.disabled = true;
    // A retry of the same files has the same key, so it cannot count twice.
    key = crypto.getRandomValues(new Uint32Array(4)).join("-");
    listFiles();
    if (files.size === 0 || !project()) {
      fill(verdict, files.size > 0 && notice("caution", "Give the project a name.", "The files are then checked."));
      return;
    }
    fill(verdict, notice("news", `Checking ${counted(files.size, "file")}…`, "Nothing is stored yet."));
    try {
      const receipt = await post(true);
      if (naming && receipt.revision !== "0") {
        throw new Error(
          `There is already a project ${project()}. Give another name, or submit from that project's own page.`,
        );
      }
      const lines = await linesOf([...files.values()]);
      if (!signal.aborted) {
        fill(verdict, ...verdictOf(receipt, lines));
        send.disabled = Boolean(receipt.errors);
      }
    } catch (fault) {
      if (!signal.aborted) {
        fill(verdict, ...refused(fault, check));
      }
    }
  }

  async function submit() {
    form.inert = true;
    fill(verdict, notice("news", "Sending…"));
    try {
      const receipt = await post(false);
      const changed = receipt.changes.some(({ effect }) => !/UNCHANGED|SUPERSEDED/.test(effect));
      files.clear();
      await check();
      const stored = changed
        ? notice("news", `Stored as revision ${receipt.revision}.`, "The results update by themselves.")
        : notice("news", "Nothing changed.", "The project already has these files, or later versions of them.");
      fill(verdict, stored, effects(receipt, "What happened"));
      submitted();
    } catch (fault) {
      fill(verdict, ...refused(fault, submit));
    }
    form.inert = false;
    input.focus();
  }

  function listFiles() {
    const rows = [...files.values()].map((file) => {
      const click = () => {
        files.delete(file.name);
        input.focus();
        check();
      };
      return [
        file.name,
        file.size.toLocaleString("en"),
        h("button", { type: "button", "aria-label": `Remove ${file.name}`, click }, "Remove"),
      ];
    });
    fill(chosen, rows.length > 0 && table("chosen", "Chosen files", ["File", "#Bytes", "Action"], rows));
  }

  const options = [
    naming,
    administrator && !naming && field("For the agency (optional)", agency),
    !naming && field("Version (optional)", version),
  ];
  const form = h(
    "div",
    {},
    !naming && h("p", {}, "Observed effort goes with its captures. A file replaces your earlier one of the same name."),
    h("div", { class: "controls", change: check }, ...options),
    zone,
    chosen,
    verdict,
    h("p", {}, send),
  );
  return form;
}

/** @param {unknown} fault @param {() => void} again */
function refused(fault, again) {
  return fault instanceof Refusal && fault.findings
    ? [
        notice("alarm", "The files were refused, and nothing was stored.", "Mend them, and drop them here again."),
        findingsTable("findings", [fault.findings]),
      ]
    : [failed(fault, again)];
}

/** @param {import("../messages.js").Receipt} receipt @param {Map<string, string[]>} lines */
function verdictOf(receipt, lines) {
  const lists = [receipt.errors, receipt.warnings].flatMap((list) => (list?.findings.length ? [list] : []));
  /** A finding's file may have its agency before it. @param {import("../messages.js").Finding} finding */
  const lineOf = ({ file, row }) => lines.get(file.replace(/^[^:]*:/, ""))?.[Number(row) - 1]?.slice(0, LONGEST_QUOTE);
  return [
    receipt.errors
      ? notice("alarm", "These files cannot be submitted yet.", "Mend them, and drop them here again.")
      : notice(
          "news",
          "These files can be submitted.",
          lists.length ? "Read the warnings first." : "No fault was found.",
        ),
    lists.length > 0 && findingsTable("findings", lists, lineOf),
    !receipt.errors && effects(receipt, "What would happen"),
  ];
}

/** @param {import("../messages.js").Receipt} receipt @param {string} title */
function effects(receipt, title) {
  const rows = receipt.changes.map(({ name, effect }) => [name, effect.replace("EFFECT_", "").toLowerCase()]);
  return table("effects", title, ["Batch", title], rows);
}

/** Of the files that are plain text. @param {File[]} files */
async function linesOf(files) {
  const lines = new Map();
  for (const file of files.filter(({ name, size }) => TEXT_FILE.test(name) && size <= LARGEST_QUOTED_FILE)) {
    const text = await file.text();
    if (!text.includes("\0")) {
      lines.set(file.name, text.split(/\r\n|\r|\n/));
    }
  }
  return lines;
}
