// @ts-check
import { problem } from './dom.js';
import { lazy } from './lazy.js';

/** Loads and opens the lightbox.
 * @param {Visit} visit @param {HTMLElement} near where a failure is reported
 * @param {Slide[]} slides @param {number} index @param {() => Promise<Slide[]>} [more] gives the slides after the last */
export async function enlarge(visit, near, slides, index, more) {
  /** @type {typeof import('./lightbox.js') | null} */
  const lightbox = await lazy('lightbox').catch(() => null);
  near.querySelector(':scope > .problem')?.remove();
  if (!lightbox) near.append(problem(visit.t, () => enlarge(visit, near, slides, index, more)));
  else if (!visit.signal.aborted && !visit.root.querySelector('dialog')) lightbox.open(visit, slides, index, more);
}
