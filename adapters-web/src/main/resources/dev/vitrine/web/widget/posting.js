// @ts-check
// Sends a form so that no retry can post it twice.
import { Refusal, send } from './client.js';

export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** @template T @typedef {{ read(): T | undefined, write(value: T): unknown, clear(): unknown }} Stored */
/** @typedef {{ title?: string, body: string, rating?: number, authorName?: string }} Content */

/**
 * Gives a function that makes the comment say the content, and answers with its id. If a try had no answer, the next
 * first repeats it under the same key, also after a reload, and then edits the comment if the shopper has typed on.
 * @param {Visit} visit @param {string} path @param {{ parentId?: string }} place
 * @param {Stored<{ key: string, content: Content }>} firstTry @param {string} [existingId]
 */
export function poster(visit, path, place, firstTry, existingId) {
  let id = existingId;
  let saved = '';
  let unanswered = firstTry.read();

  return async (/** @type {Content} */ content) => {
    if (!id) {
      const retrying = !!unanswered;
      unanswered ??= { key: newKey(), content };
      firstTry.write(unanswered);
      try {
        id = (await send(visit, 'POST', path, { ...place, ...unanswered.content }, unanswered.key)).id;
      } catch (error) {
        // An expired token says nothing of what became of an earlier try.
        if (error instanceof Refusal && !(retrying && error.code === 'UNAUTHENTICATED')) {
          unanswered = undefined;
          firstTry.clear();
        }
        throw error;
      }
      saved = JSON.stringify(unanswered.content);
    }
    if (saved !== JSON.stringify(content)) {
      await send(visit, 'PATCH', `/api/comments/${id}`, content).catch((error) => {
        // The comment may be gone or closed to edits by now. A form that is opened anew then starts afresh.
        if (error instanceof Refusal && error.code !== 'UNAUTHENTICATED') firstTry.clear();
        throw error;
      });
    }
    saved = JSON.stringify(content);
    return id;
  };
}

/** One shopper's value, which outlasts a reload or a visit to the sign-in page for as long as the tab is open.
 * @template T @param {Visit} visit @param {string} name @returns {Stored<T>} */
export function stored({ owner }, name) {
  /** @template R @param {(storage: Storage, key: string) => R} use */
  const ifAllowed = (use) => {
    try {
      return use(sessionStorage, `vitrine.${owner}.${name}`);
    } catch {
      return undefined;
    }
  };
  return {
    read: () => ifAllowed((storage, key) => JSON.parse(storage.getItem(key) ?? 'null')),
    write: (value) => ifAllowed((storage, key) => storage.setItem(key, JSON.stringify(value))),
    clear: () => ifAllowed((storage, key) => storage.removeItem(key)),
  };
}
