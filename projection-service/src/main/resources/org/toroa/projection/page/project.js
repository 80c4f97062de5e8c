import { address, json } from "./api.js";
import { follow } from "./live.js";
import { link, route, viewLink } from "./route.js";
import { rightsIn } from "./session.js";
import { button, failed, fill, h, notice } from "./ui.js";
import { changesBetween, folded } from "./views/changes.js";
import { filesView } from "./views/files.js";
import { historyView } from "./views/history.js";
import { mapsView } from "./views/maps.js";
import { reportView } from "./views/report.js";
import { riskView } from "./views/risk.js";
import { cautionsOf, sourceOf, stateOf, troubleOf } from "./views/state.js";
import { submitForm } from "./views/submit.js";
import { taxonView } from "./views/taxon.js";
import { whatIfView } from "./views/what-if.js";

/** @typedef {import("./messages.js").Status} Status */
/** @typedef {import("./messages.js").Result} Result */
/**
 * @typedef {object} Scene what a view of a result is given
 * @property {string} project
 * @property {Status} status
 * @property {Result} result
 * @property {string} source for saved figures
 * @property {ReturnType<typeof rightsIn>} rights
 * @property {Map<string, unknown>} kept lasts while the project is open
 */

/** @type {Record<string, (scene: Scene) => Promise<import("./ui.js").Child[]>>} */
const VIEWS = {
  risk: riskView,
  taxon: taxonView,
  maps: mapsView,
  "what-if": whatIfView,
  report: reportView,
  files: filesView,
};
const SEFRA_TABS = {
  risk: "Risk",
  maps: "Maps",
  "what-if": "What if",
  report: "Report",
  files: "Files",
  history: "History",
};
const STUDY_TABS = { report: "Results", files: "Files", history: "History" };

/** Shows a project, and keeps it up to date. @param {HTMLElement} main @param {string} project @param {AbortSignal} signal @returns {() => void} follows the address */
export function openProject(main, project, signal) {
  const rights = rightsIn(project);
  const title = h("h1", { tabindex: -1 }, project);
  const state = h("p", { id: "state" }, "Loading the project…");
  const tabs = h("nav", { class: "tabs", "aria-label": "Views" });
  const [connection, trouble, view] = ["connection", "trouble", "view"].map((id) => h("div", { id }));
  const news = h("div", { id: "news", role: "status" });
  fill(main, title, state, tabs, connection, trouble, news, view);
  const kept = new Map();
  /** @type {Status | null} */
  let status = null;
  /** @type {Result | undefined} */
  let latest;
  /** @type {HTMLElement | null} */
  let form = null;
  let [turn, shownView, disconnected] = [0, "", false];
  const ask = follow(project, signal, changed, lost);

  /** @param {Status} now */
  async function changed(now) {
    const [before, wasLost] = [status, disconnected];
    [status, disconnected] = [now, false];
    fill(connection);
    fill(state, ...stateOf(now));
    /** @param {Status | null} one */
    const outcome = (one) => JSON.stringify(one && { ...one, progress: null });
    if (outcome(before) === outcome(now) && !wasLost) {
      return;
    }
    fill(trouble, troubleOf(now));
    const arrived = before?.result_revision !== now.result_revision;
    if (
      arrived ||
      wasLost ||
      shownView === "history" ||
      now.result_revision === "0" ||
      String(before?.released_revisions) !== String(now.released_revisions)
    ) {
      await show();
    }
    if (arrived && before) {
      await tell(before.result_revision, now.result_revision);
    }
  }

  /** @param {string} from @param {string} to */
  async function tell(from, to) {
    const changes = await changesBetween(project, from, to).catch(() => [h("p", {}, `Revision ${to} has its result.`)]);
    fill(
      news,
      h(
        "div",
        { class: "news" },
        ...folded(changes),
        button("dismiss", "Dismiss", () => fill(news)),
      ),
    );
  }

  /** @param {unknown} fault @param {boolean} lasting */
  function lost(fault, lasting) {
    const why = fault instanceof Error ? fault.message : "";
    if (lasting) {
      fill(state);
      fill(connection, notice("alarm", why, h("a", { href: "#" }, "See the projects that you may read.")));
    } else if (!disconnected) {
      fill(state, h("span", { class: "badge bad" }, "Disconnected"), ...(status ? stateOf(status).slice(1) : []));
      fill(
        connection,
        notice(
          "alarm",
          "Disconnected.",
          `${why} What is shown may be out of date. The page keeps trying, and will catch up by itself.`,
        ),
      );
    }
    disconnected = true;
  }

  async function show() {
    if (!status) {
      return;
    }
    const mine = ++turn;
    if (latest) {
      showTabs(latest);
    }
    view.setAttribute("aria-busy", "true");
    if (!view.hasChildNodes()) {
      fill(view, h("p", {}, "Loading the results…"));
    }
    const content = await contentOf(status, () => mine === turn).catch((fault) => [failed(fault, show)]);
    if (mine === turn && !signal.aborted) {
      // Figures are drawn a moment later. Until then the old height holds the reader's place.
      view.style.minHeight = `${view.offsetHeight}px`;
      if (content.length !== 1 || content[0] !== view.firstChild) {
        fill(view, ...content);
      }
      view.removeAttribute("aria-busy");
      setTimeout(() => view.style.removeProperty("min-height"), 200);
    }
  }

  /** @param {Status} now @param {() => boolean} isWanted */
  async function contentOf(now, isWanted) {
    const revision = route().get("revision") ?? now.result_revision;
    /** @type {{result?: Result}} */
    const { result } = revision === "0" ? {} : await json(address("projection", project, "result", { revision }));
    if (!isWanted()) {
      return [];
    }
    latest = result;
    const name = showTabs(result);
    title.textContent = result?.name ?? project;
    if (name === "submit") {
      return [(form ??= submitForm(() => project, rights.administrator, ask))];
    }
    if (name === "history") {
      return [...(result ? cautionsOf(result) : []), ...(await historyView(project, now))];
    }
    if (!result) {
      const advice = "Its figures will appear here by themselves, once it has all that it needs and has been fitted.";
      return [notice("news", "This project has no result yet.", advice)];
    }
    const newest = h("a", { href: link({ project, view: name, taxon: route().get("taxon") }) }, "Show the newest.");
    return [
      revision !== now.result_revision &&
        notice("news", `This is revision ${revision}, not the newest result.`, newest),
      ...(name === "report" ? [] : cautionsOf(result)),
      ...(await VIEWS[name]({ project, status: now, result, source: sourceOf(result), rights, kept })),
    ];
  }

  /** @param {Result | undefined} result @returns {string} the view to show */
  function showTabs(result) {
    const own = !result ? STUDY_TABS : result.kind === "sefra" ? SEFRA_TABS : STUDY_TABS;
    const offered = { ...own, ...(rights.administrator || rights.agency ? { submit: "Submit" } : {}) };
    const asked = route().get("view") ?? "";
    const known = Object.hasOwn(offered, asked === "taxon" ? "risk" : asked);
    shownView = known ? asked : Object.keys(offered)[0];
    const links = Object.entries(offered).map(([name, text]) => {
      const current = name === (shownView === "taxon" ? "risk" : shownView);
      return h("a", { id: `tab-${name}`, href: viewLink(name), "aria-current": current && "page" }, text);
    });
    fill(tabs, ...links);
    return shownView;
  }

  return async () => {
    const before = shownView;
    await show();
    if (shownView !== before && !tabs.contains(document.activeElement)) {
      title.focus();
    }
  };
}
