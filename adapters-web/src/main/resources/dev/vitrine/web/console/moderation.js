// The queue of comments, with decisions in bulk.
import { CAN, PAGE, mutate, query } from './api.js';
import { COMMENT, commentCard } from './comments.js';
import { button, confirm, toast } from './controls.js';
import { count, fill, h } from './dom.js';
import { loaded, notice, page, paged } from './states.js';

const TABS = { pending: 'Waiting', published: 'Published', rejected: 'Rejected' };

/** The most ids that one mutation takes. */
const BATCH = 100;

export function moderationPage(viewer, askedTab) {
  const tab = Object.hasOwn(TABS, askedTab) ? askedTab : 'pending';
  const status = tab.toUpperCase();

  const queue = loaded((reload) => {
    const list = h('ul.panel.threads.queue');
    const boxes = (state = '') => [...list.querySelectorAll(`input:enabled${state}`)];
    const all = h('input', { type: 'checkbox', onchange: () => { boxes().forEach((box) => { box.checked = all.checked; }); showActions(); } });
    const actions = h('.actions');
    const seen = new Map();

    async function decide(next, word) {
      const ids = boxes(':checked').map((box) => box.value);
      try {
        for (let from = 0; from < ids.length; from += BATCH) await mutate('commentModerate', { ids: ids.slice(from, from + BATCH), expectedRevisions: ids.slice(from, from + BATCH).map((id) => seen.get(id)), status: next });
        toast(`${count(ids.length, 'comment')} ${word}`);
      } finally {
        await reload();
      }
    }

    function showActions() {
      const chosen = boxes(':checked').length;
      const can = chosen ? undefined : { value: false, message: 'Select some comments first' };
      all.checked = chosen > 0 && chosen === boxes().length;
      fill(actions,
        status !== 'PUBLISHED' && button('Approve', () => decide('PUBLISHED', 'approved'), { kind: 'primary', can }),
        status !== 'REJECTED' && button('Reject', () => decide('REJECTED', 'rejected'), { can }),
        button('Delete', () => confirm(`Delete ${count(chosen, 'comment')}?`, 'This cannot be undone.', 'Delete', () => decide('DELETED', 'deleted')), { can }));
    }

    list.onchange = showActions;
    showActions();
    return paged({
      fetchPage: async (after) => (await query(`query($after: String) { comments(first: 50, status: ${status}, after: $after) {
        ${PAGE} nodes { ${COMMENT} canModerate ${CAN} subject { __typename id title } } } }`, { after })).comments,
      list,
      wrapped: [h('.toolbar.sticks', {}, h('label.check.grows', {}, all, 'Select all'), actions), list],
      item: (comment) => { seen.set(comment.id, comment.revision); return entry(comment); },
      empty: notice('moderation', tab === 'pending' ? 'All caught up' : 'Nothing here', `No comment is ${TABS[tab].toLowerCase()}.`),
    });
  });

  return page('Moderation', 'Decide what shoppers see.', [],
    h('nav.tabs', {}, Object.entries(TABS).map(([name, label]) => h('a', { href: `#/moderation/${name}`, 'aria-current': name === tab ? 'page' : null }, label))), queue);
}

function entry(comment) {
  const { subject, canModerate } = comment;
  return h('li', {},
    h('input', { type: 'checkbox', value: comment.id, disabled: !canModerate.value, title: canModerate.message, 'aria-label': `Select the comment by ${comment.author.name}` }),
    commentCard(comment, h('small', {}, 'On ', h('a', { href: `#/${subject.__typename.toLowerCase()}s/${subject.id}/comments` }, subject.title))));
}
