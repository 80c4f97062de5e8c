import { all } from "../api.js";
import { link } from "../route.js";
import { caller } from "../session.js";
import { field, fill, h, notice, table } from "../ui.js";
import { badgeOf } from "./state.js";
import { submitForm } from "./submit.js";

const REFRESH_MS = 5000;

function mayStart() {
  return caller().roles.some((role) => role.startsWith("administrator"));
}

/** @param {HTMLElement} main @param {AbortSignal} signal */
export async function showProjects(main, signal) {
  const list = h("div", { id: "view" }, h("p", {}, "Loading the projects…"));
  const start =
    mayStart() && h("p", {}, h("a", { id: "new-project", href: link({ view: "new" }) }, "Start a new project"));
  fill(main, h("h1", { tabindex: -1 }, "Projects"), list, start);
  let shown = "";
  while (!signal.aborted) {
    const content = await all("v1/projection/projects?page_size=1000", "projects").then(listOf, (fault) =>
      notice("alarm", "The projects cannot be listed.", `${fault.message} The page keeps trying.`),
    );
    if (content.textContent !== shown) {
      shown = content.textContent ?? "";
      fill(list, content);
    }
    do {
      await new Promise((done) => setTimeout(done, REFRESH_MS));
    } while (document.hidden && !signal.aborted);
  }
}

/** @param {import("../messages.js").Status[]} projects */
function listOf(projects) {
  if (projects.length === 0) {
    return mayStart()
      ? notice("news", "There are no projects yet.", "Start one below, or send a folder with toroa submit.")
      : notice(
          "news",
          "There are no projects that you may read.",
          "Ask the administrator to start one, or for a token that names it.",
        );
  }
  const rows = projects.map((status) => [
    h("a", { id: `project-${status.project}`, href: link({ project: status.project }) }, status.project),
    badgeOf(status),
    status.revision,
    status.result_revision === "0" ? "none" : status.result_revision,
    status.released_revisions.join(", ") || "none",
  ]);
  return table("projects", "Projects", ["Project", "State", "#Revision", "#Newest result", "#Released"], rows);
}

/** @param {HTMLElement} main */
export function showNewProject(main) {
  const name = h("input", { id: "project-name", autocomplete: "off" });
  const form = submitForm(
    () => name.value.trim(),
    true,
    () => location.assign(link({ project: name.value.trim() })),
    field("The project's name", name),
  );
  fill(
    main,
    h("h1", { tabindex: -1 }, "A new project"),
    h(
      "p",
      {},
      "Name it, and give its toroa.yaml with any of its tables. The command toroa init makes a folder to start from.",
    ),
    form,
  );
}
