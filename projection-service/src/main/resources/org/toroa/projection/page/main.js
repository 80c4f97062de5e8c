import { json } from "./api.js";
import { openProject } from "./project.js";
import { route } from "./route.js";
import { caller, setToken, token } from "./session.js";
import { button, failed, fill, h } from "./ui.js";
import { showNewProject, showProjects } from "./views/projects.js";
import { showSignIn } from "./views/sign-in.js";

const main = /** @type {HTMLElement} */ (document.getElementById("main"));
let needsToken = true;
let shown = new AbortController();
/** @type {{name: string, navigate: () => void} | null} */
let project = null;

/** @param {string} [why] the user was signed out */
function show(why = "") {
  const name = route().get("project");
  const signedIn = !needsToken || token() !== "";
  if (signedIn && project?.name === name) {
    project.navigate();
    return;
  }
  shown.abort();
  shown = new AbortController();
  project = null;
  document.title = name && signedIn ? `${name}: Toroa` : "Toroa";
  showCaller();
  if (!signedIn) {
    showSignIn(main, why, () => show());
  } else if (name) {
    project = { name, navigate: openProject(main, name, shown.signal) };
  } else if (route().get("view") === "new") {
    showNewProject(main);
  } else {
    showProjects(main, shown.signal);
  }
  main.querySelector("h1")?.focus();
}

function showCaller() {
  const { name, agency, roles } = caller();
  const who = `${name}${agency && agency !== name ? ` of ${agency}` : ""}${String(roles) === name ? "" : ` (${roles.join(", ")})`}`;
  const holder = /** @type {HTMLElement} */ (document.getElementById("caller"));
  fill(holder, ...(token() ? [who, button("sign-out", "Sign out", () => signOut(""))] : []));
}

/** @param {string} why */
function signOut(why) {
  needsToken = true;
  setToken("");
  show(why);
}

async function start() {
  try {
    /** @type {{needs_token: boolean}} */
    const server = await json("page/server.json");
    needsToken = server.needs_token;
  } catch (fault) {
    fill(main, h("h1", {}, "Toroa"), failed(fault, start));
    return;
  }
  if (!needsToken) {
    setToken("");
  }
  addEventListener("hashchange", () => show());
  addEventListener("signed-out", (event) => signOut(/** @type {CustomEvent} */ (event).detail));
  // A file that misses the drop zone would otherwise replace the page.
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => event.preventDefault());
  show();
}

start();
