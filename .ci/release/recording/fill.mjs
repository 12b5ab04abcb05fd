// @ts-check
// Fills a running release with a shop, and collects what later builds must still answer.
import assert from 'node:assert/strict';
import { contractsOf } from '../client/contract.mjs';
import { fieldsOf } from '../client/graphql.mjs';
import { send } from '../client/http.mjs';
import { upload } from '../client/pictures.mjs';
import { jwtOf, Shop } from '../client/shop.mjs';
import { storeFaults } from './faults.mjs';
import { importSoundFiles } from './imported.mjs';
import { digestsOf, inventoryOf, readEverything } from './reads.mjs';
import { writeEverything } from './writes.mjs';

/** @import { Api, Exchange } from '../client/types.js' */

/** Returns the text of each file that goes into the archive beside the stored data.
 * @param {string} url @param {import('../client/loopback.mjs').Loopback} loopback */
export async function fill(url, loopback) {
  const [[version, contract]] = [...(await contractsOf(url))].slice(-1);
  /** @param {Api} api */
  const through = (api) => new Shop({ url, api, version, contract, loopback, tag: api.toLowerCase() });
  const writers = [through('REST'), through('GraphQL')];
  const [rest] = writers;
  for (const shop of writers) await writeEverything(shop);
  const soundFiles = await importSoundFiles(rest);
  const mutations = Object.keys(fieldsOf(contract.schema, 'Mutation'));
  for (const shop of writers) {
    const keyed = keyedIn(shop).map(({ name }) => name.match(/^\w+/)?.[0]);
    const unkeyed = mutations.filter((mutation) => !keyed.includes(mutation));
    assert.deepEqual(unkeyed, [], `Every mutation needs a keyed write through ${shop.api}`);
  }

  const answers = rest.exchanges.map(({ answer }) => answer.body);
  const importIds = new Set(answers.map((body) => body?.id).filter((id) => id?.startsWith('import_')));
  const references = ['gus', 'bo'].map((name) => rest.unique(`order-of-${name}`));
  const inventory = await inventoryOf(rest, [...importIds], references);
  const { spare, tokens } = await addSpares(through('REST'));
  const faults = await storeFaults(through('REST'));

  const readers = [through('REST'), through('GraphQL')];
  for (const shop of readers) await readEverything(shop, inventory);
  const expected = {
    reads: readers.flatMap((shop) => shop.exchanges.map((exchange) => recordOf(shop.api, exchange))),
    repeats: [...(await repeatsOf(writers[0])), ...(await repeatsOf(writers[1]))],
    digests: await digestsOf(rest, inventory),
    spare,
    tokens,
    recordedAt: new Date().toISOString(),
  };
  const json = { 'expected.json': JSON.stringify(expected), 'faults.json': JSON.stringify(faults.facts, null, 2) };
  return { ...soundFiles, ...faults.files, ...json };
}

/** @param {Shop} shop */
const keyedIn = (shop) =>
  shop.exchanges
    .filter(({ request }) => request?.method !== 'GET' && request?.headers['Idempotency-Key'])
    .filter(({ request }) => !request?.body?.startsWith('{"query":"query'));

/** @param {Api} api @param {Exchange} exchange */
const recordOf = (api, { name, request, answer: { status, body } }) => ({
  name: `${api} ${name}`,
  request,
  answer: { status, body },
});

/**
 * Keeps what the release answers to a repeat. That is the first outcome, except that it lacks secrets and that
 * whatever is read from the outcome onwards is current.
 * @param {Shop} shop
 */
async function repeatsOf(shop) {
  const repeats = [];
  const newestEntry = async () => (await shop.admin.peek('/api/audit-log?first=1')).items[0].id;
  const before = await newestEntry();
  for (const { name, request, answer: first } of keyedIn(shop)) {
    assert(request);
    const answer = await send(shop.url, request);
    const errors = answer.body?.errors ?? Object.values(answer.body?.data ?? {}).flatMap((payload) => payload.errors);
    assert.deepEqual([answer.status, errors], [first.status, []], `The repeat of ${name} was refused`);
    repeats.push(recordOf(shop.api, { name, request, answer }));
  }
  assert.equal(await newestEntry(), before, 'A repeat has written something');
  return repeats;
}

/** A product that tests may write to, and tokens to write with.
 * @param {Shop} shop */
async function addSpares({ admin, anonymous }) {
  const { id: productId } = await admin.must('productCreate', { title: 'Spare' });
  await admin.must('productCreateImage', { productId, image: upload(9) });
  const spareReviewer = jwtOf({ sub: 'sam', name: 'Sam', email: 'sam@example.com' });
  const review = await anonymous
    .with({ Authorization: `Bearer ${spareReviewer}` })
    .must('commentCreate', { subjectId: productId, rating: 4, body: 'Good' });
  const order = { reference: 'order-unused', productIds: [productId], email: 'una@example.com', name: 'Una' };
  const purchase = await admin.must('purchaseCreate', order);
  const editorKey = await admin.must('apiKeyCreate', { name: 'Feed', roles: ['EDITOR'] });
  const revokedKey = await admin.must('apiKeyCreate', { name: 'Lost', roles: ['ADMIN'] });
  await admin.must('apiKeyRevoke', { id: revokedKey.id });
  return {
    spare: { productId, reviewId: review.id },
    tokens: { spareReviewer, unusedLink: purchase.token, editorKey: editorKey.token, revokedKey: revokedKey.token },
  };
}
