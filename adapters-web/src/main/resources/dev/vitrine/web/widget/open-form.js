// @ts-check
import { fill, problem } from './dom.js';
import { lazy } from './lazy.js';

/** Loads the forms and shows one in the slot, unless one is open there. A guest is asked to sign in instead.
 * @param {Context} context @param {HTMLElement} slot
 * @param {(forms: typeof import('./forms.js')) => HTMLElement} make @param {boolean} [takesFocus] */
export async function openForm(context, slot, make, takesFocus = true) {
  if (!context.visit.token) {
    context.signIn(slot);
    return;
  }
  const forms = await lazy('forms').catch(() => null);
  if (context.visit.signal.aborted) return;
  if (!slot.querySelector('form'))
    fill(slot, forms ? make(forms) : problem(context.visit.t, () => openForm(context, slot, make)));
  if (takesFocus) /** @type {HTMLElement | null} */ (slot.querySelector('input, textarea, select, button'))?.focus();
}
