import { setToken } from "../session.js";
import { field, fill, h, notice } from "../ui.js";

const JWT = /^[\w-]+\.[\w-]+\.[\w-]*$/;
const LARGEST_TOKEN = 16_384;

/** @param {HTMLElement} main @param {string} why the last token was refused, if it was @param {() => void} signedIn */
export function showSignIn(main, why, signedIn) {
  const pasted = h("input", { id: "token", type: "password", autocomplete: "off" });
  const chosen = h("input", { id: "token-file", type: "file" });
  const fault = h("div", {}, why && notice("alarm", "You are signed out.", why));

  /** @param {string} text */
  function signIn(text) {
    const bare = text.trim().replace(/^Bearer /i, "");
    if (bare.length <= LARGEST_TOKEN && JWT.test(bare)) {
      setToken(bare);
      signedIn();
    } else {
      fill(
        fault,
        notice("alarm", "That is not a token.", "A token is one long line, in three parts with dots between them."),
      );
    }
  }

  chosen.addEventListener("change", async () =>
    signIn((await chosen.files?.[0]?.slice(0, LARGEST_TOKEN + 2).text()) ?? ""),
  );
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    signIn(pasted.value);
  };
  fill(
    main,
    h("h1", { tabindex: -1 }, "Sign in"),
    h("p", {}, "Give the token that the project's administrator sent you. It is kept until you close this tab."),
    fault,
    h(
      "form",
      { class: "controls", submit },
      field("Paste the token", pasted),
      h("button", { id: "sign-in", class: "primary" }, "Sign in"),
    ),
    field("Or choose its file", chosen),
  );
}
