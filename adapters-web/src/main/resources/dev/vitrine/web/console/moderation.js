// @ts-check
// The page that lists comments across the shop.
import { PAGE, query } from './api.js';
import { commentPage } from './comment-page.js';
import { COMMENT } from './comment.js';
import { count, fill, h } from './dom.js';
import { filterBar, variablesOf } from './moderation-filters.js';
import { TABS, tabs } from './moderation-tabs.js';
import { Queue } from './queue.js';
import { filters, lastAddressOf } from './route.js';
import { loaded, notice, page, paged } from './states.js';

const LIST = `query($after: String, $counted: Boolean!, $status: CommentStatus, $pendingPhotos: Boolean, $reported: Boolean, $search: String, $authorEmail: String,
    $stars: [Int!], $subjectId: ID, $withPhotos: Boolean, $verified: Boolean, $sort: CommentSort) {
  comments(first: 50, after: $after, status: $status, pendingPhotos: $pendingPhotos, reported: $reported, search: $search, authorEmail: $authorEmail,
    stars: $stars, subjectId: $subjectId, withPhotos: $withPhotos, verified: $verified, sort: $sort) { totalCount @include(if: $counted) ${PAGE} nodes { ${COMMENT} } } }`;

let lastTab = 'pending';

/** @param {Viewer} viewer @param {string} asked a tab, or a comment's id */
export function moderationPage(viewer, asked = '') {
  if (asked.startsWith('comment_')) return commentPage(asked, lastAddressOf(`moderation/${lastTab}`));
  const tab = Object.hasOwn(TABS, asked) ? asked : 'pending';
  lastTab = tab;
  const total = h('small', { role: 'status' });

  const results = loaded(() => {
    const queue = new Queue(tab);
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
      empty:
        Object.keys(filters()).length > 0
          ? notice('moderation', 'Nothing matches', 'Try other words, or fewer filters.')
          : notice('moderation', 'All caught up', 'No comment is in this list.'),
    });
  });
  return page('Moderation', 'Decide what shoppers see.', [], tabs(tab), filterBar(tab, results.reload, total), results);
}
