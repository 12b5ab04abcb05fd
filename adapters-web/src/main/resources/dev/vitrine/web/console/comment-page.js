// @ts-check
// One comment at its own address.
import { query } from './api.js';
import { CommentRow } from './comment-row.js';
import { COMMENT } from './comment.js';
import { h } from './dom.js';
import { loaded, notice, page } from './states.js';

/** @param {string} id @param {string} listAddress where the link back leads */
export function commentPage(id, listAddress) {
  return [
    h('a.back', { href: listAddress }, '← Moderation'),
    page(
      'Comment',
      '',
      [],
      loaded(async () => {
        const { node } = await query(`query($id: ID!) { node(id: $id) { ... on Comment { ${COMMENT} } } }`, { id });
        return node
          ? h('ul.panel.threads', {}, new CommentRow(node, { withContext: true }).element)
          : notice('alert', 'No such comment', 'It may have been deleted.');
      }),
    ),
  ];
}
