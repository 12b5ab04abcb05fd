// @ts-check
// What every form does: it sends once at a time, shows a failure, and keeps what was typed.
import { Refusal } from './client.js';
import { adopt, button, fill, h } from './dom.js';
import { explain } from './explain.js';
import { FORM_STYLES } from './form-styles.js';
import { formTranslator } from './texts-en-forms.js';

/** @param {string} label @param {HTMLElement} control */
export const labelled = (label, control) => h('label.field', {}, h('span.label', {}, label), control);

/** A failure that has its own first sentence. Its cause says why. */
export class PartlySaved extends Error {}

/** @param {Context} context @param {HTMLElement} slot @param {Child} fields @param {(data: FormData) => Promise<unknown>} submit
 * @param {{ label?: 'send' | 'report' | 'delete', fixed?: boolean }} [options] a fixed form has no Cancel button */
export function form(context, slot, fields, submit, { label = 'send', fixed } = {}) {
  const { visit } = context;
  const t = formTranslator(visit);
  const opener = /** @type {HTMLElement | null | undefined} */ (visit.host.shadowRoot?.activeElement);
  const error = h('p.error', { role: 'alert' });
  const close = () => {
    element.remove();
    opener?.focus();
  };
  const element = /** @type {HTMLFormElement} */ (
    h(
      'form.form',
      {},
      fields,
      error,
      h(
        '.row',
        {},
        h('button.button.primary', {}, h('span', {}, t(label))),
        !fixed && button('button', t('cancel'), close),
      ),
    )
  );

  /** @param {unknown} failure */
  function showFailure(failure) {
    const cause = failure instanceof PartlySaved ? failure.cause : failure;
    fill(error, failure instanceof PartlySaved && `${failure.message} `, explain(t, cause));
    if (cause instanceof Refusal && cause.code === 'UNAUTHENTICATED') context.signIn(slot);
  }

  element.onsubmit = async (event) => {
    event.preventDefault();
    if (element.ariaBusy) return;
    const sending = new AbortController();
    addEventListener('beforeunload', (leaving) => leaving.preventDefault(), { signal: sending.signal });
    element.ariaBusy = 'true';
    fill(error);
    try {
      await submit(new FormData(element)).finally(() => sending.abort());
      close();
      if (label !== 'report') await context.reload();
      context.announce(t(label === 'delete' ? 'deleted' : 'thanks'), slot);
      if (label === 'send') context.posted();
    } catch (failure) {
      showFailure(failure);
    }
    element.ariaBusy = null;
  };
  adopt(visit, FORM_STYLES);
  return element;
}
