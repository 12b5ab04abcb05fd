// @ts-check
// The audit log as sentences, whole or for one product or article.
import { PAGE, query } from './api.js';
import { h, linkTo, time, words } from './dom.js';
import { loaded, notice, page, paged } from './states.js';

/** @typedef {{ mutationName: string, changedId: string, actorId: string, actorName: string | null, api: string, createdAt: string,
 *   subjectId: string | null, subjectTitle: string | null, params: Record<string, any> }} Entry */

/** @type {Record<string, string>} */
const VERDICTS = { PUBLISHED: 'approved', REJECTED: 'rejected', PENDING: 'held', DELETED: 'deleted' };

/** `{verdict}` and `{comment}` are filled in, and the product or article follows.
 * @type {Record<string, string>} */
const PHRASES = {
  productCreate: 'created the product',
  productSet: 'sent the shop’s data for',
  productUpdate: 'changed the product',
  productDelete: 'deleted the product',
  articleCreate: 'created the article',
  articleUpdate: 'changed the article',
  articleDelete: 'deleted the article',
  productCreateImage: 'added an image to',
  productUpdateImage: 'changed an image of',
  productReorderImages: 'reordered the images of',
  productDeleteImages: 'deleted an image of',
  commentCreate: 'wrote {comment} on',
  commentUpdate: 'edited {comment} on',
  commentDelete: 'deleted a comment on',
  commentModerate: '{verdict} {comment} on',
  commentVote: 'voted on {comment} on',
  commentReport: 'reported {comment} on',
  commentAddPhoto: 'added a photo to {comment} on',
  commentDeletePhoto: 'deleted a photo of {comment} on',
  photoModerate: '{verdict} a photo of {comment} on',
  commentExport: 'exported all comments',
  purchaseCreate: 'recorded a purchase',
  purchaseDelete: 'deleted a purchase',
  personExport: 'looked up a person’s data',
  personErase: 'erased a person',
  importCreate: 'started an import',
  apiKeyCreate: 'made an API key',
  apiKeyRevoke: 'revoked an API key',
  webhookCreate: 'made a webhook',
  webhookUpdate: 'changed a webhook',
  webhookRotateSecret: 'gave a webhook a new secret',
  webhookDelete: 'deleted a webhook',
  webhookRedeliver: 'sent a delivery again',
  repair: 'repaired stored data',
};

/** @param {Viewer} viewer @param {string} objectId */
export function historyPage(viewer, objectId) {
  const search = h('input.search', {
    type: 'search',
    value: objectId,
    placeholder: 'Filter by an object’s id',
    'aria-label': 'Object id',
  });
  search.onchange = () => {
    location.hash = `#/history/${search.value.trim()}`;
  };
  return page('History', 'Who changed what, newest first.', search, historyOf(objectId || null));
}

/** A product's or an article's history includes its comments.
 * @param {string | null} id */
export function historyOf(id) {
  const filter = /^(product|article)_/.test(id ?? '') ? 'subjectId' : 'objectId';
  return loaded(() =>
    paged({
      fetchPage: async (after) =>
        (
          await query(
            `query($id: ID, $after: String) { auditLog(first: 50, ${filter}: $id, after: $after) {
      ${PAGE} nodes { mutationName changedId actorId actorName subjectId subjectTitle api params createdAt } } }`,
            { id, after },
          )
        ).auditLog,
      list: h('ul.panel.history'),
      item: entry,
      main: true,
      empty: notice('history', 'No changes', 'Nothing is on record for this.'),
    }),
  );
}

/** @param {Entry} change */
function entry(change) {
  const { params, subjectId, changedId } = change;
  const phrase =
    'verified' in params ? 'changed the marks of {comment} on' : (PHRASES[change.mutationName] ?? change.mutationName);
  const [before, after] = phrase.replace('{verdict}', VERDICTS[params.status] ?? 'moderated').split('{comment}');
  const who =
    change.actorName ?? { erased: 'An erased person', apikey_operator: 'Admin' }[change.actorId] ?? change.actorId;
  return h(
    'li',
    {},
    h(
      'p',
      {},
      h('strong', {}, h('bdi', {}, who)),
      ` ${before}`,
      after !== undefined && [h('a', { href: linkTo(changedId) }, params.rating ? 'a review' : 'a comment'), after],
      subjectId
        ? [' ', h('a', { href: linkTo(subjectId) }, change.subjectTitle ?? 'something since deleted')]
        : subjectless(phrase),
      params.productIds && [
        ' of ',
        params.productIds.map((/** @type {string} */ id, /** @type {number} */ i) => [
          i > 0 && ', ',
          h('a', { href: linkTo(id) }, i > 0 ? 'another' : 'this product'),
        ]),
      ],
      params.reason && ` as ${words(params.reason)}`,
      '.',
    ),
    h(
      'details',
      {},
      h('summary', {}, time(change.createdAt)),
      h('pre', {}, JSON.stringify({ actorId: change.actorId, changedId, api: change.api, ...params }, null, 2)),
    ),
  );
}

/** @param {string} phrase */
const subjectless = (phrase) => / (on|of|to|for)$/.test(phrase) && ' something since deleted';
