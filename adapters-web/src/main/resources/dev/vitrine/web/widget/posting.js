// @ts-check
// Sends a form so that no retry can post it twice.
import { Refusal, send } from './client.js';

export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** @typedef {{ title?: string, body: string, rating?: number }} Content */

/**
 * Gives a function that makes the comment say the content, and answers with its id. If a try had no answer, the next
 * first repeats it under the same key, and then edits the comment if the shopper has typed on.
 * @param {Context} context @param {string} path @param {{ parentId?: string }} place @param {string} [existingId]
 */
export function poster(context, path, place, existingId) {
  let id = existingId;
  let saved = '';
  /** @type {{ key: string, content: Content } | undefined} */
  let unanswered;

  return async (/** @type {Content} */ content) => {
    if (!id) {
      const retrying = !!unanswered;
      unanswered ??= { key: newKey(), content };
      try {
        id = (await send(context, 'POST', path, { ...place, ...unanswered.content }, unanswered.key)).id;
      } catch (error) {
        // An expired token says nothing of what became of an earlier try.
        if (error instanceof Refusal && !(retrying && error.code === 'UNAUTHENTICATED')) unanswered = undefined;
        throw error;
      }
      saved = JSON.stringify(unanswered.content);
    }
    if (saved !== JSON.stringify(content)) await send(context, 'PATCH', `/api/comments/${id}`, content);
    saved = JSON.stringify(content);
    return id;
  };
}

/** What was typed outlasts a reload or a visit to the sign-in page, for as long as the tab is open.
 * @param {string} name */
export function draft(name) {
  /** @template T @param {(storage: Storage, key: string) => T} use */
  const ifAllowed = (use) => {
    try {
      return use(sessionStorage, `vitrine.draft.${name}`);
    } catch {
      return undefined;
    }
  };
  return {
    /** @returns {Content | undefined} */
    read: () => ifAllowed((storage, key) => JSON.parse(storage.getItem(key) ?? 'null')),
    /** @param {Content} content */
    write: (content) => ifAllowed((storage, key) => storage.setItem(key, JSON.stringify(content))),
    clear: () => ifAllowed((storage, key) => storage.removeItem(key)),
  };
}
