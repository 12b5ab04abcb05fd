// @ts-check
// Choosing, removing and sending the photos of a review.
import { send } from './client.js';
import { button, fill, h } from './dom.js';
import { PartlySaved } from './form.js';
import { newKey } from './posting.js';
import { ofFile, ofStored } from './previews.js';
import { shrink } from './shrink.js';
import { upload } from './upload.js';

/** @typedef {{ id?: string, name: string, content?: Promise<Blob>, key: string, preview: HTMLElement }} ChosenPhoto */

/** @param {Visit} visit @param {Translate} t @param {Picture[]} saved */
export function photoField(visit, t, saved) {
  /** @type {ChosenPhoto[]} */
  let chosen = saved.map((photo) => ({ id: photo.id, name: '', key: newKey(), preview: ofStored(photo, visit) }));
  /** @type {ChosenPhoto[]} */
  const dropped = [];
  const list = h('.row');
  const progress = h('.row.progress', { role: 'status' });
  const input = /** @type {HTMLInputElement} */ (
    h('input.offscreen', { type: 'file', accept: 'image/*', multiple: '' })
  );

  const show = () =>
    fill(
      list,
      chosen.map((photo, i) =>
        h(
          '.chosen',
          {},
          h('.thumb', { title: photo.name }, photo.preview),
          button(
            'remove',
            '×',
            () => {
              chosen = chosen.filter((other) => other !== photo);
              if (photo.id) dropped.push(photo);
              show();
              input.focus();
            },
            { 'aria-label': t('remove', i + 1) },
          ),
        ),
      ),
    );

  input.onchange = () => {
    for (const file of Array.from(input.files ?? [])) {
      const content = shrink(file);
      chosen.push({ name: file.name, content, key: newKey(), preview: ofFile(content) });
    }
    input.value = '';
    show();
  };

  /** @param {ChosenPhoto} photo @param {string} commentId */
  async function sendPhoto(photo, commentId) {
    const label = t('sending', chosen.indexOf(photo) + 1);
    const bar = h('progress', { 'aria-label': label });
    fill(progress, h('span.muted', {}, label), bar);
    try {
      const file = /** @type {Blob} */ (await photo.content);
      photo.id = (
        await upload(visit, `/api/comments/${commentId}/photos`, file, photo.key, (value) =>
          Object.assign(bar, { value }),
        )
      ).id;
      if (!chosen.includes(photo)) dropped.push(photo);
    } catch (cause) {
      throw new PartlySaved(t('photoFailed', photo.name), { cause });
    } finally {
      fill(progress);
    }
  }

  return {
    elements: [h('.row', {}, show(), h('label.button', {}, t('addPhotos'), input)), progress],
    /** The shopper can add and remove photos while this runs. @param {string} commentId */
    async save(commentId) {
      for (;;) {
        const unsent = chosen.find((photo) => !photo.id);
        if (dropped.length > 0) {
          await send(visit, 'DELETE', `/api/photos/${dropped[0].id}`, undefined, `${dropped[0].key}-delete`);
          dropped.shift();
        } else if (unsent) {
          await sendPhoto(unsent, commentId);
        } else {
          return;
        }
      }
    },
  };
}
