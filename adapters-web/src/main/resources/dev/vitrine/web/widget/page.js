// @ts-check
// How the elements of one page hear of each other.

/** The visits that show a list of reviews now. @type {Set<Visit>} */
const listVisits = new Set();

/** Fires "lists" when a list comes or goes, and "written" when the shopper has changed something, with the visit as its detail. */
export const pageEvents = new EventTarget();

/** @param {Visit} visit */
export function announceList(visit) {
  if (listVisits.has(visit)) return;
  listVisits.add(visit);
  pageEvents.dispatchEvent(new Event('lists'));
  visit.signal.addEventListener('abort', () => {
    listVisits.delete(visit);
    pageEvents.dispatchEvent(new Event('lists'));
  });
}

/** @param {string} subjectId */
export const listOf = (subjectId) => [...listVisits].find((visit) => visit.subjectId === subjectId);

/** Loads the visit again when the shopper writes about its product through another visit.
 * @param {Visit} visit */
export function reloadAfterWrites(visit) {
  pageEvents.addEventListener(
    'written',
    (event) => {
      const writer = /** @type {CustomEvent<Visit>} */ (event).detail;
      if (writer !== visit && writer.subjectId === visit.subjectId) visit.load();
    },
    { signal: visit.signal },
  );
}
