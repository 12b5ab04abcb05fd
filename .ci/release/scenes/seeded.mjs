// @ts-check
// A run of calls that nobody chose, to reach orders of events that the other scenes lack.

/** @import { Shop } from '../client/shop.mjs' */

const STEPS = 80;
const CUSTOMERS = 8;

/** Picks from lists by a linear congruential generator, so one seed always gives the same picks.
 * @param {string} seed */
function picker(seed) {
  let state = [...seed].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 0);
  /** @template T @param {T[]} choices */
  return (choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  };
}

/** Each round has its own seed, which is the same for both servers.
 * @param {Shop} shop */
export async function seededWalk(shop) {
  const { admin, anonymous, moderator } = shop;
  const pick = picker(`${shop.api} ${shop.version}`);
  const customers = Array.from({ length: CUSTOMERS }, (_, i) => shop.user(`customer${i}`));
  const readers = [anonymous, moderator, ...customers.slice(0, 2)];
  const { id: subjectId } = await admin.must('productCreate', { title: 'Jug' });
  const first = await customers[0].must('commentCreate', { subjectId, body: 'First' });
  const comments = [{ id: first.id, author: customers[0] }];

  /** @param {string} label @param {object} input */
  async function write(label, input) {
    const author = pick(customers);
    const written = await author.call('commentCreate', { subjectId, body: label, ...input }, label);
    if (written) comments.push({ id: written.id, author });
  }

  /** @type {Record<string, (label: string, target: typeof comments[0]) => Promise<unknown>>} */
  const moves = {
    review: (label) => write(label, { rating: pick([1, 2, 3, 4, 5]) }),
    reply: (label, { id }) => write(label, { parentId: id }),
    edit: (label, { id, author }) => author.call('commentUpdate', { id, body: label }, label),
    vote: (label, { id }) => pick(customers).call('commentVote', { id, value: pick([1, -1, 0]) }, label),
    decide: (label, { id }) => {
      const status = pick(['PUBLISHED', 'PUBLISHED', 'PENDING', 'REJECTED']);
      return moderator.call('commentModerate', { ids: [id], status }, label);
    },
    delete: (label, { id, author }) => author.call('commentDelete', { id }, label),
    read: (label, { id }) => pick(readers).call('replies', { id }, label),
    list: (label) => pick(readers).call('productComments', { id: subjectId, sort: pick(['NEWEST', 'TOP']) }, label),
  };
  for (let step = 1; step <= STEPS; step++) {
    const move = pick([...Object.keys(moves), 'review', 'reply', 'reply', 'vote']);
    await moves[move](`step ${step}, ${move}`, pick(comments));
  }
  await anonymous.call('product', { id: subjectId });
  await moderator.call('comments', { first: 100 });
}
