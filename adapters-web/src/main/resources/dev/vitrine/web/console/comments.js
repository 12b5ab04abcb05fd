// A subject's ratings and threads.
import { CAN, PAGE, mutate, query } from './api.js';
import { button, confirm, formDialog } from './controls.js';
import { badge, count, field, h, select, stars, time } from './dom.js';
import { loaded, notice, paged } from './states.js';

export const COMMENT = 'id revision title body rating status score createdAt editedAt author { name } authorEmail';
const OWN = `${COMMENT} canReply ${CAN} canModerate ${CAN} canDestroy ${CAN}`;
const THREAD = `${OWN} replies(first: 10) { ${PAGE} nodes { ${OWN} more: replies(first: 1) { nodes { id } } } }`;

export function commentsTab(subjectId) {
  const ask = async (id, fields, after) => (await query(`query($id: ID!, $after: String) { node(id: $id) { ${fields} } }`, { id, after })).node;
  const sort = select({ 'aria-label': 'Order' }, { NEWEST: 'Newest first', TOP: 'Most helpful', OLDEST: 'Oldest first' });

  const write = (parentId) => formDialog(parentId ? 'Reply' : 'Write a comment', field('Your words', h('textarea', { name: 'body', rows: 5, required: true })), 'Post',
    (data) => mutate('commentCreate', { subjectId, parentId, body: data.get('body') }).then(tab.reload));

  function entry(comment) {
    const { id, status } = comment;
    const moderate = (label, next) => status !== next && button(label, () => mutate('commentModerate', { ids: [id], expectedRevisions: [comment.revision], status: next }).then(tab.reload), { kind: 'quiet', can: comment.canModerate });
    const destroy = () => confirm('Delete this comment?', 'If it has replies, a blank placeholder stays.', 'Delete', () => mutate('commentDelete', { id }).then(tab.reload));
    const replies = (comment.replies ?? comment.more).nodes.length > 0 && loaded(() => paged({
      first: comment.replies,
      fetchPage: async (after) => (await ask(id, `... on Comment { replies(after: $after) { ${PAGE} nodes { ${THREAD} } } }`, after)).replies,
      list: h('ul.replies'),
      item: entry,
    }));
    return h('li', {}, commentCard(comment, status !== 'DELETED' && h('.actions', {},
      button('Reply', () => write(id), { kind: 'quiet', can: comment.canReply }), moderate('Approve', 'PUBLISHED'), moderate('Reject', 'REJECTED'),
      button('Delete', destroy, { kind: 'quiet', can: comment.canDestroy }))), replies);
  }

  const fetchPage = (after) => ask(subjectId, `... on Commentable { commentCount canComment ${CAN} rating { average count histogram }
    comments(sort: ${sort.value}, after: $after) { ${PAGE} nodes { ${THREAD} } } }`, after);
  const tab = loaded(async () => {
    const subject = await fetchPage(null);
    const threads = await paged({
      first: subject.comments,
      fetchPage: async (after) => (await fetchPage(after)).comments,
      list: h('ul.panel.threads'),
      item: entry,
      empty: notice('moderation', 'Nothing here yet', 'Comments from your storefront appear here.'),
    });
    return h('.discussion', {}, subject.rating.count > 0 && histogram(subject.rating), h('.grows', {},
      h('.toolbar', {}, h('strong.grows', {}, count(subject.commentCount, 'published comment')), sort, button('Write', () => write(null), { can: subject.canComment })), threads));
  });
  sort.onchange = tab.reload;
  return tab;
}

export function commentCard(comment, footer) {
  if (comment.status === 'DELETED') return h('article.comment', {}, h('p.muted', {}, 'This comment was deleted.'));
  return h('article.comment', {},
    h('header', {}, h('strong', {}, comment.author.name ?? 'Anonymous'), comment.rating && stars(comment.rating), comment.status !== 'PUBLISHED' && badge(comment.status),
      h('small', {}, [comment.authorEmail, time(comment.createdAt), comment.editedAt && 'edited', comment.score !== 0 && `score ${comment.score}`].filter(Boolean).map((part) => h('span', {}, part)))),
    comment.title && h('h3', {}, comment.title),
    comment.body && h('p.words', {}, comment.body),
    footer);
}

function histogram(rating) {
  return h('.panel.histogram', {},
    h('.average', {}, rating.average.toFixed(1)), stars(rating.average), h('small', {}, count(rating.count, 'review')),
    rating.histogram.map((number, index) => h('.bar', {},
      `${index + 1} ★`, h('progress', { max: rating.count, value: number, 'aria-label': count(index + 1, 'star') }), h('span', {}, String(number)))).reverse());
}
