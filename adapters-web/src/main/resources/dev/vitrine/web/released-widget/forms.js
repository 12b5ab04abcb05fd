// @ts-check
import { Refusal, send } from './client.js';
import { explain } from './comment.js';
import { button, fill, h } from './dom.js';
import { newKey, poster, stored } from './posting.js';
import { ofFile, ofStored } from './previews.js';
import { sheet } from './styles.js';

const REASONS = ['SPAM', 'ABUSIVE', 'PERSONAL_DATA', 'OFF_TOPIC', 'FAKE', 'ILLEGAL'];
const STYLES = sheet(`
.form { display: grid; gap: 1em; margin: 1em 0; padding: 1.1em; border: 1px solid var(--line); border-radius: var(--radius); }
:host([own]) .form { margin: 0; padding: 0; border: 0; }
.field { display: grid; gap: .3em; min-width: 0; padding: 0; border: 0; }
.label { padding: 0; font-size: .875em; font-weight: 600; }
.form .control { width: 100%; font-size: max(1em, 16px); resize: vertical; }
.picker { position: relative; width: 240px; height: 48px; border-radius: var(--radius); }
.picker:has(:focus-visible) { outline: 2px solid; }
.picker .stars { width: 100%; height: 100%; }
.halves { position: absolute; inset: 0; display: flex; }
.halves input { flex: 1; height: 100%; margin: 0; appearance: none; opacity: 0; cursor: pointer; }
.halves input:first-child { flex: 2; }
.button:has(input:focus-visible) { outline: 2px solid; outline-offset: 2px; }
.chosen { position: relative; }
.remove { position: absolute; inset-block-start: 2px; inset-inline-end: 2px; width: 24px; height: 24px; border-radius: 50%; background: #111; color: #fff; line-height: 1; }
.error:empty { display: none; }
.error { padding: .5em .8em; border-inline-start: 3px solid #d64535; background: var(--tint); }
`);

/** @param {string} label @param {HTMLElement} control */
const field = (label, control) => h('label.field', {}, h('span.label', {}, label), control);

/** A failure is shown in the form, which keeps what was typed.
 * @param {Context} context @param {HTMLElement} slot @param {Child} fields @param {(data: FormData) => Promise<unknown>} submit
 * @param {{ label?: string, fixed?: boolean, reload?: boolean }} [options] */
function form(context, slot, fields, submit, { label = 'send', fixed, reload = true } = {}) {
  const root = /** @type {ShadowRoot} */ (slot.getRootNode());
  const opener = /** @type {HTMLElement | null} */ (root.activeElement);
  const error = h('p.error', { role: 'alert' });
  const close = () => {
    fill(slot);
    opener?.focus();
  };
  const element = /** @type {HTMLFormElement} */ (h('form.form', {}, fields, error,
    h('.row', {}, h('button.button.primary', {}, h('span', {}, context.t(label))), !fixed && button('button', context.t('cancel'), close))));
  element.onsubmit = async (event) => {
    event.preventDefault();
    if (element.ariaBusy) return;
    element.ariaBusy = 'true';
    fill(error);
    try {
      await submit(new FormData(element));
      close();
      if (reload) await context.reload();
      context.announce(label === 'delete' ? context.t('deleted') : context.t('thanks'));
    } catch (failure) {
      fill(error, explain(context, failure));
      if (failure instanceof Refusal && failure.code === 'UNAUTHENTICATED') context.signIn();
    }
    element.ariaBusy = null;
  };
  if (!root.adoptedStyleSheets.includes(STYLES)) root.adoptedStyleSheets.push(STYLES);
  return element;
}

/** @param {Context} context @param {number} [chosen] */
function ratingField({ t }, chosen = 0) {
  const shown = h('span.stars', { '--rating': chosen });
  const inputs = [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5].map((value) => h('input', {
    type: 'radio', name: 'rating', value, required: '', checked: value === chosen ? '' : null, 'aria-label': t('outOf', value),
    onchange: () => shown.style.setProperty('--rating', `${value}`),
  }));
  return h('fieldset.field', {}, h('legend.label', {}, t('rating')), h('.picker', {}, shown, h('.halves', {}, inputs)));
}

/** @param {Context} context @param {Picture[]} saved */
function photoField(context, saved) {
  /** @type {{ file?: File, id?: string, key: string, preview: HTMLElement }[]} */
  let chosen = saved.map((photo) => ({ id: photo.id, key: newKey(), preview: ofStored(photo, context) }));
  /** @type {typeof chosen} */
  const dropped = [];
  const list = h('.row');
  const show = () => fill(list, chosen.map((photo, i) => h('.chosen', {}, h('.thumb', {}, photo.preview), button('remove', '×', () => {
    chosen = chosen.filter((other) => other !== photo);
    if (photo.id) dropped.push(photo);
    show();
    input.focus();
  }, { 'aria-label': context.t('remove', i + 1) }))));
  const input = /** @type {HTMLInputElement} */ (h('input.offscreen', { type: 'file', accept: 'image/*', multiple: '' }));
  input.onchange = () => {
    chosen.push(...Array.from(input.files ?? [], (file) => ({ file, key: newKey(), preview: ofFile(Promise.resolve(file)) })));
    input.value = '';
    show();
  };
  return {
    element: h('.row', {}, show(), h('label.button', {}, context.t('addPhotos'), input)),
    /** @param {string | undefined} commentId */
    async save(commentId) {
      for (const { id, key } of dropped) await send(context, 'DELETE', `/api/photos/${id}`, undefined, `${key}-delete`);
      for (const photo of chosen) photo.id ??= (await send(context, 'POST', `/api/comments/${commentId}/photos`, photo.file, photo.key)).id;
    },
  };
}

/** The form of a review, a comment or a reply, new or edited.
 * @param {Context} context @param {HTMLElement} slot @param {{ rated?: boolean, parentId?: string, existing?: Review, fixed?: boolean }} options */
export function write(context, slot, { rated, parentId, existing, fixed }) {
  const { t, subjectId } = context;
  const name = existing ? `edit.${existing.id}` : parentId ?? subjectId;
  /** @type {import('./posting.js').Stored<import('./posting.js').Content>} */
  const kept = stored(context, `draft.${name}`);
  const firstTry = stored(context, `try.${name}`);
  const start = kept.read() ?? existing;
  const post = poster(context, `/api/${subjectId.split('_')[0]}s/${subjectId}/comments`, { parentId }, firstTry, existing?.id);
  const photos = rated ? photoField(context, existing?.photos ?? []) : undefined;
  /** @param {FormData} data */
  const contentOf = (data) => ({ body: `${data.get('body')}`, ...(rated && { title: `${data.get('title')}`, rating: Number(data.get('rating')) }) });
  const element = form(context, slot, [
    rated && [ratingField(context, start?.rating ?? 0), field(t('title'), h('input.control', { name: 'title', maxlength: 200, dir: 'auto', value: start?.title }))],
    field(t('body'), h('textarea.control', { name: 'body', rows: 4, maxlength: 10_000, dir: 'auto', required: rated ? null : '', value: start?.body })),
    photos?.element,
  ], async (data) => {
    const id = await post(contentOf(data));
    kept.clear();
    firstTry.clear();
    // The words are posted even if a photo is refused, so the page must show them.
    await photos?.save(id).catch(async (failure) => {
      await context.reload();
      throw failure;
    });
  }, { fixed });
  element.oninput = () => kept.write(contentOf(new FormData(element)));
  return element;
}

/** @type {Record<string, (comment: Review, context: Context, slot: HTMLElement) => HTMLElement>} */
export const FOR_COMMENT = {
  reply: ({ id }, context, slot) => write(context, slot, { parentId: id }),
  edit: (existing, context, slot) => write(context, slot, { existing, rated: !!existing.rating }),
  report: ({ id }, context, slot) => form(context, slot,
    field(context.t('reason'), h('select.control', { name: 'reason' }, REASONS.map((value) => h('option', { value }, context.t(value))))),
    (data) => send(context, 'POST', `/api/comments/${id}/reports`, { reason: data.get('reason') }), { label: 'report', reload: false }),
  delete: ({ id }, context, slot) => {
    const key = newKey();
    return form(context, slot, h('p', {}, context.t('sure')), () => send(context, 'DELETE', `/api/comments/${id}`, undefined, key), { label: 'delete' });
  },
};
