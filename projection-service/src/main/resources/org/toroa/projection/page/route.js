// What is shown is kept after the "#", so that a view can be bookmarked, and the Back button works.

export function route() {
  return new URLSearchParams(location.hash.slice(1));
}

/** Those that are empty are left out. @param {Record<string, string | null>} parts */
export function link(parts) {
  return `#${new URLSearchParams(Object.entries(parts).flatMap(([name, value]) => (value ? [[name, value]] : [])))}`;
}

/** To another view of the same project and revision. @param {string} view @param {Record<string, string | null>} [more] */
export function viewLink(view, more = {}) {
  return link({ project: route().get("project"), revision: route().get("revision"), view, ...more });
}

/** Changes one choice of the present view. @param {string} name @param {string} value */
export function choose(name, value) {
  location.replace(link({ ...Object.fromEntries(route()), [name]: value }));
}
