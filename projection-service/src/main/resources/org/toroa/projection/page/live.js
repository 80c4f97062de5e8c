import { Refusal, address, json, listen } from "./api.js";

/** A watch says something every 15 s. */
const SILENCE_MS = 40_000;
const WORKING_MS = 1000;
const LONGEST_WAIT_MS = 8000;

/**
 * Follows a project until `signal` is aborted. The watch only says when to ask for the status, so no gap in it can lose a result.
 *
 * @param {string} project
 * @param {AbortSignal} signal
 * @param {(status: import("./messages.js").Status) => Promise<void>} changed
 * @param {(fault: unknown, lasting: boolean) => void} lost
 * @returns {() => void} asks now
 */
export function follow(project, signal, changed, lost) {
  let [asking, wanted, wait, timer] = [false, false, 500, 0];
  /** @type {AbortController | null} */
  let watch = null;

  /** @param {number} milliseconds */
  function askIn(milliseconds) {
    clearTimeout(timer);
    timer = setTimeout(ask, milliseconds);
  }

  async function ask() {
    wanted = asking;
    if (asking || signal.aborted) {
      return;
    }
    asking = true;
    try {
      const patience = AbortSignal.any([signal, AbortSignal.timeout(SILENCE_MS / 2)]);
      /** @type {{status: import("./messages.js").Status}} */
      const { status } = await json(address("projection", project, "status"), { signal: patience });
      await changed(status);
      wait = 500;
      startWatch();
      askIn(wanted ? 0 : /WORKING|IMPORTING/.test(status.state) ? WORKING_MS : SILENCE_MS);
    } catch (fault) {
      const lasting = fault instanceof Refusal && [400, 401, 403, 404].includes(fault.status);
      watch?.abort();
      if (!signal.aborted) {
        lost(fault, lasting);
      }
      if (!lasting) {
        askIn((wait = Math.min(2 * wait, LONGEST_WAIT_MS)));
      }
    }
    asking = false;
  }

  /** A browser allows a server six connections, so a tab that is hidden gives up its own. */
  function startWatch() {
    if (watch || document.hidden) {
      return;
    }
    watch = new AbortController();
    const ended = () => {
      watch = null;
      askIn(WORKING_MS);
    };
    listen(address("projection", project, "watch"), AbortSignal.any([signal, watch.signal]), ask).then(ended, ended);
  }

  document.addEventListener("visibilitychange", () => (document.hidden ? watch?.abort() : ask()), { signal });
  addEventListener("online", ask, { signal });
  addEventListener("offline", ask, { signal });
  ask();
  return ask;
}
