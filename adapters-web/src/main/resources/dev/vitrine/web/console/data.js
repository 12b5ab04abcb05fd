// @ts-check
// The export of all comments, and finding, exporting and erasing one person.
import { fetchBlob, mutate, query } from './api.js';
import { button, confirm, download, form, toast } from './controls.js';
import { badge, count, field, fill, h, linkTo, row, table, time } from './dom.js';
import { notice, page } from './states.js';

/** @typedef {{ id: string, subjectTitle: string, authorName: string | null, title: string | null, body: string, status: string, createdAt: string, photos: unknown[] }} Written */
/** @typedef {{ authorIds: string[], names: string[], emails: string[], comments: Written[] } & Record<'votes' | 'reports' | 'purchases' | 'auditEntries', unknown[]>} Person */

export function dataPage() {
  const result = h('');
  /** @param {Record<string, unknown>} who */
  const find = async (who) => {
    const { personExport } = await query(
      'query($authorId: ID, $email: String) { personExport(authorId: $authorId, email: $email) }',
      who,
    );
    const erase = async () => {
      const erased = await mutate('personErase', who, 'comments');
      toast(`Erased, with ${count(erased.comments, 'comment')}`);
      fill(result);
    };
    fill(result, holdings(personExport, erase, findAuthorOf));
  };
  /** @param {string} id a comment's id */
  const findAuthorOf = async (id) => {
    const { comment } = await query('query($id: ID!) { comment(id: $id) { author { id } } }', { id });
    await find({ authorId: comment.author.id });
  };
  const fields = h(
    '.options',
    {},
    field('Email', h('input', { name: 'email', type: 'email' })),
    field('Or author id', h('input', { name: 'authorId' })),
  );
  const finder = form(fields, 'Find', (data) => find(Object.fromEntries(data)));
  const exportAll = async () => download(await fetchBlob('/api/comments/export'), 'comments.csv');
  return page(
    'Personal data',
    'Find a person, to give them their data or to erase it.',
    button('Export all comments', exportAll),
    h('.panel.padded', {}, finder),
    result,
  );
}

/** @param {Person} person @param {() => Promise<void>} erase @param {(commentId: string) => Promise<void>} findAuthorOf */
function holdings(person, erase, findAuthorOf) {
  const { authorIds, names, emails, comments, votes, reports, purchases, auditEntries } = person;
  if ([comments, votes, reports, purchases, auditEntries].every((list) => list.length === 0))
    return notice('data', 'Nobody found', 'Vitrine holds nothing under that email or id.');
  const all = [
    count(comments.length, 'comment'),
    count(comments.flatMap(({ photos }) => photos).length, 'photo'),
    count(votes.length, 'vote'),
    count(reports.length, 'report'),
    count(purchases.length, 'purchase'),
  ].join(', ');
  const who = [...names, ...emails, ...(names.length > 0 ? [] : authorIds)].join(', ');
  const ask = () =>
    confirm(
      'Erase this person?',
      `This removes ${all} of ${who}, and their part in the history. Replies by others stay. It cannot be undone.`,
      'Erase',
      erase,
    );
  const mayBeSeveral = names.length > 1;
  const warning = `This covers ${count(names.length, 'name')}. If they are different people, press “Only this author” beside one of their comments.`;
  return [
    h(
      '.toolbar',
      {},
      h('.grows', {}, h('h2', {}, who), h('p.muted', {}, all), mayBeSeveral && h('p.error', {}, warning)),
      button('Download', () =>
        download(new Blob([JSON.stringify(person, null, 2)], { type: 'application/json' }), 'person.json'),
      ),
      button('Erase…', ask, { kind: 'danger' }),
    ),
    comments.length > 0 &&
      table(
        ['When', 'By', 'On', 'Words', 'Status', ...(mayBeSeveral ? ['Narrow down'] : [])],
        h(
          'tbody',
          {},
          comments.map((comment) =>
            row(
              time(comment.createdAt),
              comment.authorName,
              h('a', { href: linkTo(comment.id) }, comment.subjectTitle),
              (comment.title ?? comment.body).slice(0, 120),
              badge(comment.status),
              ...(mayBeSeveral ? [button('Only this author', () => findAuthorOf(comment.id), { kind: 'quiet' })] : []),
            ),
          ),
        ),
      ),
  ];
}
