// @ts-check
// The lists of comments across the shop, and one comment at its own address.
import { PAGE, query } from './api.js';
import { CommentRow } from './comment-row.js';
import { COMMENT } from './comment.js';
import { complain } from './controls.js';
import { count, fill, h, whileShown } from './dom.js';
import { filterControls } from './filters.js';
import { Queue } from './queue.js';
import { filters, lastAddressOf } from './route.js';
import { loaded, notice, page, paged } from './states.js';
import { SORTS } from './threads.js';

/** @type {Record<string, [string, Record<string, unknown>]>} */
const TABS = {
  pending: ['Waiting', { status: 'PENDING' }],
  photos: ['Photos', { pendingPhotos: true }],
  reported: ['Reported', { reported: true }],
  published: ['Published', { status: 'PUBLISHED' }],
  rejected: ['Rejected', { status: 'REJECTED' }],
  all: ['All', {}],
};
const STARS = { '': 'Any stars', ...Object.fromEntries([5, 4, 3, 2, 1].map((number) => [`${number}.0`, count(number, 'star')])) };
const LIST = `query($after: String, $counted: Boolean!, $status: CommentStatus, $pendingPhotos: Boolean, $reported: Boolean, $search: String, $authorEmail: String,
    $stars: [Int!], $subjectId: ID, $withPhotos: Boolean, $verified: Boolean, $sort: CommentSort) {
  comments(first: 50, after: $after, status: $status, pendingPhotos: $pendingPhotos, reported: $reported, search: $search, authorEmail: $authorEmail,
    stars: $stars, subjectId: $subjectId, withPhotos: $withPhotos, verified: $verified, sort: $sort) { totalCount @include(if: $counted) ${PAGE} nodes { ${COMMENT} } } }`;

let lastTab = 'pending';

/** @returns {Promise<Record<string, number>>} */
export async function fetchWaiting() {
  const found = await query(`{ pending: comments(first: 1, status: PENDING) { totalCount }
    photos: comments(first: 1, pendingPhotos: true) { totalCount } reported: comments(first: 1, reported: true) { totalCount } }`);
  return Object.fromEntries(Object.entries(found).map(([name, { totalCount }]) => [name, totalCount]));
}

/** @param {Viewer} viewer @param {string} asked a tab, or a comment's id */
export function moderationPage(viewer, asked = '') {
  if (asked.startsWith('comment_')) return commentPage(asked);
  const tab = Object.hasOwn(TABS, asked) ? asked : 'pending';
  lastTab = tab;
  const total = h('small', { role: 'status' });

  const results = loaded(() => {
    const queue = new Queue(tab === 'photos');
    const variables = { ...variablesOf(filters()), ...TABS[tab][1] };
    queueMicrotask(() => queue.listenIn(results));
    return paged({
      fetchPage: async (after) => (await query(LIST, { ...variables, after, counted: !after })).comments,
      list: queue.list,
      wrapped: queue.element,
      item: (/** @type {StaffComment} */ comment) => queue.add(comment),
      main: true,
      onPage: ({ totalCount }, more) => {
        if (totalCount !== undefined) fill(total, `${count(totalCount, 'comment')} found`);
        queue.more = more;
        queue.showSelection();
      },
      empty: Object.keys(filters()).length > 0 ? notice('moderation', 'Nothing matches', 'Try other words, or fewer filters.') : notice('moderation', 'All caught up', 'No comment is in this list.'),
    });
  });
  const controls = filterControls(results.reload);
  return page('Moderation', 'Decide what shoppers see.', [], tabs(tab),
    h('.filters', {}, controls.search('Search words or an email'), productFilter(controls.set), controls.choice('stars', 'Stars', STARS), controls.choice('sort', 'Order', SORTS),
      controls.flag('photos', 'Photos'), controls.flag('verified', 'Verified'), tab !== 'reported' && controls.flag('reported', 'Reported'), total),
    results);
}

/** @param {Record<string, string>} chosen */
function variablesOf({ search = '', stars, product, photos, verified, reported, sort }) {
  return {
    [/^\S+@\S+$/.test(search) ? 'authorEmail' : 'search']: search,
    stars: stars in STARS ? [Number(stars)] : null,
    sort: sort in SORTS ? sort : null,
    subjectId: product,
    withPhotos: photos ? true : null,
    verified: verified ? true : null,
    reported: reported ? true : null,
  };
}

/** @param {string} current */
function tabs(current) {
  const counts = Object.fromEntries(Object.keys(TABS).map((name) => [name, h('span.badge')]));
  const nav = h('nav.tabs', { 'aria-label': 'Lists' }, Object.entries(TABS).map(([name, [label]]) => {
    const link = h('a', { href: `#/moderation/${name}`, 'aria-current': name === current ? 'page' : null }, label, counts[name]);
    link.onclick = () => { link.hash = `#/moderation/${name}${location.hash.replace(/^[^?]*/, '')}`; };
    return link;
  }));
  const recount = () => fetchWaiting().then((found) => Object.entries(found).forEach(([name, number]) => fill(counts[name], number.toLocaleString())), complain);
  let pause = 0;
  whileShown(nav, 'decided', () => {
    clearTimeout(pause);
    pause = window.setTimeout(recount, 300);
  });
  recount();
  return nav;
}

/** Suggests products as their title, handle or SKU is typed.
 * @param {(name: string, value: string) => void} set */
function productFilter(set) {
  const options = h('datalist', { id: 'products' });
  const input = h('input.product', { type: 'search', placeholder: 'Any product', 'aria-label': 'Product' });
  const hint = h('small', { role: 'status' });
  /** @type {Subject[]} */
  let found = [];
  input.setAttribute('list', options.id);
  input.oninput = async () => {
    const typed = input.value;
    if (typed) found = (await query('query($typed: String) { products(first: 10, search: $typed) { nodes { id title handle } } }', { typed }).catch(complain))?.products.nodes ?? [];
    if (typed !== input.value) return;
    const match = typed ? found.find(({ handle }) => handle === typed) ?? (found.length === 1 ? found[0] : undefined) : undefined;
    fill(options, found.map(({ handle, title }) => h('option', { value: handle }, title)));
    fill(hint, typed && !match && `${found.length > 0 ? 'Choose one product' : 'No such product'}; all are shown.`);
    if (match?.id !== filters().product) set('product', match?.id ?? '');
  };
  if (filters().product) query('query($product: ID) { product(id: $product) { handle } }', filters()).then(({ product }) => { input.value = product?.handle ?? ''; }, complain);
  return [input, options, hint];
}

/** @param {string} id */
function commentPage(id) {
  return [h('a.back', { href: lastAddressOf(`moderation/${lastTab}`) }, '← Moderation'), page('Comment', '', [], loaded(async () => {
    const { node } = await query(`query($id: ID!) { node(id: $id) { ... on Comment { ${COMMENT} } } }`, { id });
    return node ? h('ul.panel.threads', {}, new CommentRow(node, { withContext: true }).element) : notice('alert', 'No such comment', 'It may have been deleted.');
  }))];
}
