// The audit log, whole or for one object.
import { PAGE, query } from './api.js';
import { h, row, table, time } from './dom.js';
import { loaded, notice, page, paged } from './states.js';

/** The others read well enough by rule: productUpdate is "Product updated". */
const WORDS = {
  productCreateImage: 'Image added',
  productUpdateImage: 'Image updated',
  productReorderImages: 'Images reordered',
  productDeleteImages: 'Image deleted',
  commentVote: 'Comment voted on',
  importCreate: 'Import started',
  apiKeyCreate: 'API key created',
  apiKeyRevoke: 'API key revoked',
};

export function historyPage(viewer, objectId) {
  const search = h('input.search', { type: 'search', value: objectId, placeholder: 'Filter by an object’s id', 'aria-label': 'Object id' });
  search.onchange = () => { location.hash = `#/history/${search.value.trim()}`; };
  return page('History', 'Who changed what, newest first.', search, historyOf(objectId || null));
}

export function historyOf(objectId) {
  return loaded(() => {
    const list = h('tbody');
    return paged({
      fetchPage: async (after) => (await query(`query($objectId: ID, $after: String) { auditLog(first: 50, objectId: $objectId, after: $after) {
        ${PAGE} nodes { mutationName objectId changedId actorId api params createdAt } } }`, { objectId, after })).auditLog,
      list,
      wrapped: table(['When', 'Change', 'By'], list),
      item: entry,
      empty: notice('history', 'No changes', 'Nothing is on record for this.'),
    });
  });
}

function entry(change) {
  const words = WORDS[change.mutationName] ?? change.mutationName.replace(/^(.)(.*?)([A-Z].*)/, (all, first, rest, verb) => `${first.toUpperCase()}${rest} ${verb.toLowerCase()}d`);
  return row(time(change.createdAt),
    h('details', {}, h('summary', {}, words), h('a', { href: `#/history/${change.objectId}` }, h('code', {}, change.changedId)), h('pre', {}, JSON.stringify(change.params, null, 2))),
    [h('code', {}, change.actorId), h('small', {}, ` via ${change.api}`)]);
}
