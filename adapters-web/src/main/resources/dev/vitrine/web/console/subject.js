// One product or article, with its tabs.
import { CAN, mutate, query } from './api.js';
import { subjectFields } from './catalog.js';
import { commentsTab } from './comments.js';
import { button, confirm, formDialog, toast } from './controls.js';
import { badge, h } from './dom.js';
import { galleryTab } from './gallery.js';
import { historyOf } from './history.js';
import { loaded, notice, page } from './states.js';

export function subjectPage(kind, viewer, id, askedTab) {
  const tabs = {
    ...(kind === 'product' && { images: ['Images', () => galleryTab(id)] }),
    comments: [kind === 'product' ? 'Reviews' : 'Comments', () => commentsTab(id)],
    history: ['History', () => (viewer.canReadAuditLog.value ? historyOf(id) : notice('lock', 'History', viewer.canReadAuditLog.message))],
  };
  const tab = Object.hasOwn(tabs, askedTab) ? askedTab : Object.keys(tabs)[0];
  const back = h('a.back', { href: `#/${kind}s` }, `← All ${kind}s`);

  return [back, loaded(async (reload) => {
    const { subject } = await query(`query($id: ID) { subject: ${kind}(id: $id) { id title handle status canEdit ${CAN} canDestroy ${CAN} } }`, { id });
    if (!subject) return notice('alert', `No such ${kind}`, 'It may have been deleted.');

    const edit = () => formDialog(`Edit ${kind}`, subjectFields(subject), 'Save', (data) => mutate(`${kind}Update`, { id, ...Object.fromEntries(data) }).then(reload));
    const destroy = () => confirm(`Delete ${subject.title}?`, 'All that belongs to it goes too. This cannot be undone.', 'Delete', async () => {
      await mutate(`${kind}Delete`, { id });
      toast(`The ${kind} was deleted`);
      location.hash = `#/${kind}s`;
    });
    return page(subject.title, [badge(subject.status), ` ${subject.handle}`],
      [button('Edit', edit, { can: subject.canEdit }), button('Delete', destroy, { can: subject.canDestroy })],
      h('nav.tabs', {}, Object.entries(tabs).map(([name, [label]]) => h('a', { href: `#/${kind}s/${id}/${name}`, 'aria-current': name === tab ? 'page' : null }, label))),
      tabs[tab][1]());
  })];
}
