// @ts-check
// The forms to write, edit, reply, report and delete.
import { send } from './client.js';
import { h } from './dom.js';
import { form, labelled } from './form.js';
import { photoField } from './photo-field.js';
import { newKey, poster, stored } from './posting.js';
import { ratingField } from './rating-field.js';
import { formTranslator } from './texts-en-forms.js';

const REASONS = ['SPAM', 'ABUSIVE', 'PERSONAL_DATA', 'OFF_TOPIC', 'FAKE', 'ILLEGAL'];

/** The form of a review, a comment or a reply, new or edited.
 * @param {Context} context @param {HTMLElement} slot @param {{ rated?: boolean, parentId?: string, existing?: Review, fixed?: boolean }} options */
export function write(context, slot, { rated, parentId, existing, fixed }) {
  const { visit, buyerName } = context;
  const { subjectId } = visit;
  const t = formTranslator(visit);
  const name = existing ? `edit.${existing.id}` : (parentId ?? subjectId);
  /** @type {import('./posting.js').Stored<import('./posting.js').Content>} */
  const kept = stored(visit, `draft.${name}`);
  const firstTry = stored(visit, `try.${name}`);
  const draft = kept.read();
  const start = draft ?? existing;
  const post = poster(
    visit,
    `/api/${subjectId.split('_')[0]}s/${subjectId}/comments`,
    { parentId },
    firstTry,
    existing?.id,
  );
  const photos = rated ? photoField(visit, t, existing?.photos ?? []) : undefined;
  /** @param {FormData} data */
  const contentOf = (data) => ({
    body: `${data.get('body')}`,
    ...(rated && { title: `${data.get('title')}`, rating: Number(data.get('rating')) }),
    ...(data.get('authorName') && { authorName: `${data.get('authorName')}` }),
  });
  const element = form(
    context,
    slot,
    [
      rated && ratingField(t, start?.rating ?? 0, visit.host.hasAttribute('half-stars')),
      rated &&
        labelled(t('title'), h('input.control', { name: 'title', maxlength: 200, dir: 'auto', value: start?.title })),
      labelled(
        t('body'),
        h('textarea.control', {
          name: 'body',
          rows: 4,
          maxlength: 10_000,
          dir: 'auto',
          required: rated ? null : '',
          value: start?.body,
        }),
      ),
      // With no name, the order's full name would be published. So the field may be empty only if the order has none.
      buyerName !== undefined &&
        labelled(
          t('name'),
          h('input.control', {
            name: 'authorName',
            maxlength: 100,
            dir: 'auto',
            autocomplete: 'off',
            required: buyerName ? '' : null,
            value: draft?.authorName ?? existing?.author?.name ?? buyerName,
          }),
        ),
      photos?.elements,
    ],
    async (data) => {
      const id = await post(contentOf(data));
      kept.clear();
      firstTry.clear();
      // The words are posted even if a photo is refused, so the page must show them.
      await photos?.save(`${id}`).catch(async (failure) => {
        await context.reload();
        throw failure;
      });
    },
    { fixed },
  );
  element.oninput = () => kept.write(contentOf(new FormData(element)));
  return element;
}

/** @type {Record<string, (comment: Review, context: Context, slot: HTMLElement) => HTMLElement>} */
export const FOR_COMMENT = {
  reply: ({ id }, context, slot) => write(context, slot, { parentId: id }),
  edit: (existing, context, slot) => write(context, slot, { existing, rated: !!existing.rating }),
  report({ id }, context, slot) {
    const t = formTranslator(context.visit);
    const reasons = labelled(
      t('reason'),
      h(
        'select.control',
        { name: 'reason' },
        REASONS.map((value) => h('option', { value }, t(value))),
      ),
    );
    return form(
      context,
      slot,
      reasons,
      (data) => send(context.visit, 'POST', `/api/comments/${id}/reports`, { reason: data.get('reason') }),
      { label: 'report' },
    );
  },
  delete({ id }, context, slot) {
    const key = newKey();
    const question = h('p', {}, formTranslator(context.visit)('sure'));
    return form(context, slot, question, () => send(context.visit, 'DELETE', `/api/comments/${id}`, undefined, key), {
      label: 'delete',
    });
  },
};
