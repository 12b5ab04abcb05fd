// @ts-check
// Buttons, forms and dialogs, which show their own waiting and their own errors.
import { fill, h, icon } from './dom.js';

/** @param {string} message */
export function toast(message, kind = 'done') {
  const note = h(`.toast.${kind}`, {}, message);
  document.getElementById('toasts')?.append(note);
  setTimeout(() => note.remove(), kind === 'error' ? 8000 : 3000);
}

/** @param {Error} error */
export const complain = (error) => toast(error.message, 'error');

/** A button that `can` forbids stays focusable, and gives the reason when it is pointed at or pressed.
 * @param {Child} label @param {() => unknown} action @param {{ kind?: string, can?: Permission, symbol?: string }} [options] */
export function button(label, action, { kind = 'plain', can, symbol } = {}) {
  const forbidden = can?.value === false;
  const element = h(
    `button.${kind}`,
    { type: 'button', 'aria-disabled': forbidden, title: can?.message },
    symbol && icon(symbol),
    label,
  );
  element.onclick = async () => {
    if (forbidden) return toast(can.message ?? '', 'error');
    if (element.ariaBusy) return undefined;
    element.ariaBusy = 'true';
    await Promise.resolve().then(action).catch(complain);
    element.ariaBusy = null;
    return undefined;
  };
  return element;
}

/** @param {Permission} can */
export function reason(can) {
  return !can.value && h('p.reason', {}, icon('lock'), can.message);
}

/** `submit` gets the form's data. What it throws is shown in the form, which keeps what was typed.
 * The submit button follows the last field, so that Tab and Enter send the form.
 * @param {Child} fields @param {string} label @param {(data: FormData, form: HTMLFormElement) => Promise<unknown>} submit
 * @param {{ kind?: string, beside?: Child }} [options] */
export function form(fields, label, submit, { kind = 'primary', beside } = {}) {
  const error = h('p.error', { role: 'alert' });
  const send = h('button', { className: kind, type: 'submit' }, label);
  const element = h('form', {}, fields, error, h('.actions', {}, send, beside));
  element.onsubmit = async (event) => {
    event.preventDefault();
    if (send.ariaBusy) return;
    // A disabled button would lose the focus.
    send.ariaBusy = 'true';
    fill(error);
    await submit(new FormData(element), element).catch((failure) => fill(error, failure.message));
    send.ariaBusy = null;
  };
  return element;
}

/** `content` gets the function that closes the dialog.
 * @param {string} title @param {(close: () => void) => Child} content */
export function dialog(title, content, size = 'narrow') {
  const element = h('dialog', { className: size, 'aria-label': title, onclose: () => element.remove() });
  document.body.append(
    fill(
      element,
      h('h2', {}, title),
      content(() => element.close()),
    ),
  );
  element.showModal();
}

/** @param {string} title @param {Child} fields @param {string} label @param {(data: FormData) => Promise<unknown>} submit */
export function formDialog(title, fields, label, submit) {
  dialog(title, (close) =>
    form(fields, label, (data) => submit(data).then(close), { beside: button('Cancel', close) }),
  );
}

/** Cancel has the focus, so that a stray Enter or space confirms nothing.
 * @param {string} title @param {string} consequence @param {string} label @param {() => Promise<unknown>} action */
export function confirm(title, consequence, label, action) {
  dialog(title, (close) =>
    form(h('p.muted', {}, consequence), label, () => action().then(close), {
      kind: 'danger',
      beside: Object.assign(button('Cancel', close), { autofocus: true }),
    }),
  );
}

/** Shows something that the server does not keep.
 * @param {string} title @param {string} text @param {string} secret */
export function reveal(title, text, secret) {
  const copy = () => navigator.clipboard.writeText(secret).then(() => toast('Copied'));
  dialog(title, (close) => [
    h('p.muted', {}, text),
    h('pre.token', {}, secret),
    h('.actions', {}, navigator.clipboard && button('Copy', copy), button('Done', close, { kind: 'primary' })),
  ]);
}

/** @param {Blob} content @param {string} name */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {FormDataEntryValue | null} text */
export const linesOf = (text) =>
  `${text ?? ''}`
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
