// @ts-check
// One product or article, with its tabs.
import { CAN, mutate, query } from './api.js';
import { subjectFields, subjectValues } from './catalog.js';
import { guardedSave } from './conflicts.js';
import { button, confirm, formDialog, reveal, toast } from './controls.js';
import { badge, checkbox, field, h } from './dom.js';
import { galleryTab } from './gallery.js';
import { historyOf } from './history.js';
import { lastAddressOf } from './route.js';
import { loaded, notice, page } from './states.js';
import { threadsTab } from './threads.js';

const LABELS = {
  title: 'The title',
  handle: 'The handle',
  status: 'The status',
  externalId: 'The external id',
  url: 'The page',
  skus: 'The list of SKUs',
};

/** @param {Kind} kind @param {Viewer} viewer @param {string} id @param {string} askedTab */
export function subjectPage(kind, viewer, id, askedTab) {
  const isProduct = kind === 'product';
  /** @type {Record<string, [string, () => Child]>} */
  const tabs = {
    ...(isProduct && { images: ['Images', () => galleryTab(id)] }),
    comments: [isProduct ? 'Reviews' : 'Comments', () => threadsTab(id)],
    history: [
      'History',
      () => (viewer.canReadAuditLog.value ? historyOf(id) : notice('lock', 'History', viewer.canReadAuditLog.message)),
    ],
  };
  const tab = Object.hasOwn(tabs, askedTab) ? askedTab : Object.keys(tabs)[0];
  const fetchSubject = async () =>
    (
      await query(
        `query($id: ID) { subject: ${kind}(id: $id) {
    id revision title handle status ${isProduct ? 'externalId url skus' : ''} canEdit ${CAN} canDestroy ${CAN} } }`,
        { id },
      )
    ).subject;

  return [
    h('a.back', { href: lastAddressOf(`${kind}s`) }, `← All ${kind}s`),
    loaded(async (reload) => {
      const subject = await fetchSubject();
      if (!subject) return page(`No such ${kind}`, 'It may have been deleted.', []);

      const edit = () => {
        const save = guardedSave(subject, LABELS, fetchSubject, (changes) =>
          mutate(`${kind}Update`, { id, ...changes }),
        );
        formDialog(`Edit ${kind}`, subjectFields(kind, subject), 'Save', (data) =>
          save(subjectValues(kind, data)).then(reload),
        );
      };
      const destroy = () =>
        confirm(
          `Delete ${subject.title}?`,
          'All that belongs to it goes too. This cannot be undone.',
          'Delete',
          async () => {
            await mutate(`${kind}Delete`, { id });
            toast(`The ${kind} was deleted`);
            location.hash = lastAddressOf(`${kind}s`);
          },
        );
      const facts = [subject.handle, subject.externalId && `id ${subject.externalId}`].filter(Boolean).join(' · ');
      return page(
        subject.title,
        [
          badge(subject.status),
          ` ${facts} `,
          subject.url && h('a', { href: subject.url, rel: 'noreferrer' }, 'View in the shop'),
        ],
        [
          isProduct && button('Review link', () => makeReviewLink(id), { can: viewer.canManagePurchases }),
          button('Edit', edit, { can: subject.canEdit }),
          button('Delete', destroy, { can: subject.canDestroy }),
        ],
        h(
          'nav.tabs',
          { 'aria-label': 'Tabs' },
          Object.entries(tabs).map(([name, [label]]) =>
            h('a', { href: `#/${kind}s/${id}/${name}`, 'aria-current': name === tab ? 'page' : null }, label),
          ),
        ),
        tabs[tab][1](),
      );
    }),
  ];
}

/** @param {string} productId */
function makeReviewLink(productId) {
  formDialog(
    'Make a review link',
    [
      field('Order reference', h('input', { name: 'reference', required: true })),
      field('The buyer’s email', h('input', { name: 'email', type: 'email', required: true })),
      field('The name to show', h('input', { name: 'name' })),
      checkbox('They were offered something for a review', { name: 'incentivized' }),
    ],
    'Make the link',
    async (data) => {
      const { reviewUrl } = await mutate(
        'purchaseCreate',
        { ...Object.fromEntries(data), incentivized: data.has('incentivized'), productIds: [productId] },
        'reviewUrl',
      );
      reveal(
        'Send this link to the buyer',
        'It works for 90 days. It is not stored, so it cannot be shown again.',
        reviewUrl,
      );
    },
  );
}
