// @ts-check
// Saving an object that someone else may have changed since it was shown.

/** @typedef {Record<string, unknown> & { revision: number }} Saved */

/** @param {unknown} value */
const shown = (value) => JSON.stringify(value ?? '');

/**
 * Gives a function that saves only the fields that differ from what was shown. If the object has changed meanwhile,
 * it throws what has changed, and the next try goes through.
 * @param {Saved} original @param {Record<string, string>} labels @param {() => Promise<Saved | null>} fetchLatest
 * @param {(changes: Record<string, unknown>) => Promise<unknown>} save
 */
export function guardedSave(original, labels, fetchLatest, save) {
  let seen = original;
  return async (/** @type {Record<string, unknown>} */ values) => {
    const changes = Object.fromEntries(
      Object.entries(values).filter(([name, value]) => shown(value) !== shown(original[name])),
    );
    try {
      await save({ ...changes, expectedRevision: seen.revision });
    } catch (error) {
      const latest = error instanceof Error && error.cause === 'CHANGED_MEANWHILE' && (await fetchLatest());
      if (!latest) throw error;
      const theirs = Object.entries(labels)
        .filter(([name]) => shown(latest[name]) !== shown(seen[name]))
        .map(([name, label]) => `${label} is now ${shown(latest[name])}.`);
      seen = latest;
      throw new Error(
        `Someone else changed this meanwhile. ${theirs.join(' ')} Save again to add your changes to theirs.`,
        { cause: error },
      );
    }
  };
}
