// The token is kept for this tab only, and goes in a header. With no cookie, another site has nothing to borrow.
const KEY = "toroa-token";

export function token() {
  return sessionStorage.getItem(KEY) ?? "";
}

/** @param {string} text empty to sign out */
export function setToken(text) {
  if (text) {
    sessionStorage.setItem(KEY, text);
  } else {
    sessionStorage.removeItem(KEY);
  }
}

/** What the token claims. It decides only what the page offers: the server checks every call. */
export function caller() {
  if (!token()) {
    return { name: "", agency: "", roles: ["administrator"] };
  }
  try {
    const bytes = atob(token().split(".")[1].replaceAll("-", "+").replaceAll("_", "/"));
    const claims = JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
    return {
      name: String(claims.sub ?? ""),
      agency: String(claims.agency ?? ""),
      roles: [claims.roles ?? []].flat().map(String),
    };
  } catch {
    return { name: "", agency: "", roles: [] };
  }
}

/** `agency` is the one whose cells the caller sees, if any. @param {string} project */
export function rightsIn(project) {
  const { roles, agency } = caller();
  /** @param {string} role */
  const holds = (role) => roles.includes(role) || roles.includes(`${role}:${project}`);
  return { administrator: holds("administrator"), agency: holds("submitter") ? agency : "" };
}
