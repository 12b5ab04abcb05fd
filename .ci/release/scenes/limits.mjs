// @ts-check
// Bursts and costly queries, under the default limits.

/** @import { Shop } from '../client/shop.mjs' */

const BURST = 14;

/** Each burst takes well under the throttle's minute.
 * @param {Shop} shop */
export async function bursts(shop) {
  const { editor, moderator } = shop;
  const [ada, bo] = ['ada', 'bo'].map((name) => shop.user(name));
  const { id: subjectId } = await editor.must('productCreate', { title: 'Jug' });
  const numbers = Array.from({ length: BURST }, (_, i) => i + 1);
  const ids = [];
  for (const n of numbers) ids.push((await moderator.must('commentCreate', { subjectId, body: `Note ${n}` })).id);
  const own = await ada.must('commentCreate', { subjectId, rating: 5 });

  for (const n of numbers) await bo.call('commentCreate', { subjectId, body: `Question ${n}` }, `comment ${n}`);
  for (const n of numbers) await bo.call('commentReport', { id: ids[n - 1], reason: 'SPAM' }, `report ${n}`);
  for (const n of numbers) await ada.call('commentVote', { id: ids[n - 1], value: 1 }, `vote ${n}`);
  for (const n of numbers) await ada.call('commentUpdate', { id: own.id, body: `Draft ${n}` }, `edit ${n}`);
}

/** @param {number} times @param {string} field */
const aliased = (times, field) => Array.from({ length: times }, (_, i) => `a${i}: ${field}`).join(' ');

/** @param {Shop} shop */
export async function costs({ api, admin, anonymous }) {
  if (api !== 'GraphQL') return;
  const { id: subjectId } = await admin.must('productCreate', { title: 'Jug' });
  await admin.must('commentCreate', { subjectId, body: 'Lovely' });
  /** @param {string} selection */
  const nested = (selection) =>
    `{products(first: 50) {nodes {comments(first: 50) {nodes {replies(first: 100) {${selection}}}}}}}`;
  const queries = {
    'nested pages': nested('pageInfo {hasNextPage}'),
    'nested pages with their items': nested('nodes {id}'),
    'a page without its items': '{products(first: 100) {pageInfo {hasNextPage}}}',
    'a hundred galleries': '{products(first: 100) {nodes {id title images {id alt url srcset focalPoint {x y}}}}}',
    'a hundred pages of comments': '{products(first: 100) {nodes {comments(first: 100) {nodes {id body}}}}}',
    '50 aliases': `{${aliased(50, 'viewer {id}')}}`,
    '250 aliases': `{${aliased(250, 'viewer {id}')}}`,
    '251 aliases': `{${aliased(251, 'viewer {id}')}}`,
    'a depth of 25': `{comments {nodes {${'parent {'.repeat(22)}id${'}'.repeat(25)}`,
    'a depth of 26': `{comments {nodes {${'parent {'.repeat(23)}id${'}'.repeat(26)}`,
    '100 ids': `{nodes(ids: ${JSON.stringify(Array(100).fill(subjectId))}) {id}}`,
    '101 ids': `{nodes(ids: ${JSON.stringify(Array(101).fill(subjectId))}) {id}}`,
  };
  for (const [label, query] of Object.entries(queries)) await anonymous.graphql(label, query);
  for (const count of [25, 26]) {
    const mutations = aliased(count, 'articleCreate(input: {title: " "}) {errors {code}}');
    await admin.graphql(`${count} mutations`, `mutation {${mutations}}`);
  }
}
