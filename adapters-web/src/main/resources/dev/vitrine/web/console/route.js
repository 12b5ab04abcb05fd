// @ts-check
// The address holds the page and its filters, and the history entry holds how far the reader had come.

/** @type {Map<string, string>} */
const lastAddresses = new Map();
let restoringUntil = 0;

export const pathParts = () => location.hash.split('?')[0].split('/').slice(1);

/** @returns {Record<string, string>} */
export const filters = () => Object.fromEntries(new URLSearchParams(location.hash.replace(/^[^?]*/, '')));

/** An empty value removes its filter. It makes no history entry, so Back leaves the page.
 * @param {Record<string, string>} changes */
export function setFilters(changes) {
  const search = new URLSearchParams(Object.entries({ ...filters(), ...changes }).filter(([, value]) => value));
  history.replaceState(null, '', `${location.hash.split('?')[0]}${search.size ? `?${search}` : ''}`);
  lastAddresses.set(pathParts().join('/'), location.hash);
}

/** A page's address with the filters that it had last.
 * @param {string} path */
export const lastAddressOf = (path) => lastAddresses.get(path) ?? `#/${path}`;

export const place = {
  get rows() {
    return history.state?.rows ?? 0;
  },
  set rows(rows) {
    history.replaceState({ ...history.state, rows }, '');
  },
  arrive() {
    lastAddresses.set(pathParts().join('/'), location.hash);
    restoringUntil = history.state?.scroll ?? 0;
    scrollTo(0, 0);
  },
  /** The page grows as its parts load, so this is tried after each. */
  restoreScroll() {
    if (restoringUntil) scrollTo(0, restoringUntil);
    if (scrollY >= restoringUntil - 1) restoringUntil = 0;
  },
};

history.scrollRestoration = 'manual';
['click', 'pagehide'].forEach((type) =>
  addEventListener(
    type,
    () => {
      restoringUntil = 0;
      history.replaceState({ ...history.state, scroll: scrollY }, '');
    },
    true,
  ),
);
