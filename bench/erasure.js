// @ts-check
// Export and erasure of one person among 10,000 reviews (or REVIEWS) and among ten times as many, on both databases.
const assert = require('node:assert');
const { createHash, createHmac } = require('node:crypto');
const { archiveOf, id, tablesOf } = require('./archive');
const { inTurn, median, millisOf, printTable, range, send } = require('./load');
const { postgres } = require('./processes');
const vitrine = require('./vitrine');

const SIZES = [1, 10].map((factor) => factor * Number(process.env.REVIEWS || 10_000));
const SCHEMA_VERSION = 15;
const WARM_UP = 20;
const MEASURED = 41;
const SHARED_EMAIL = 'office@example.com';
const COMMENTS_AT_SHARED_EMAIL = 1000;
const JWT_SECRET = crypto.randomUUID();

/** @typedef {Record<string, unknown>} Row */
/** @typedef {Awaited<ReturnType<typeof startShop>>} Shop */

const sha256 = (/** @type {string} */ text) => createHash('sha256').update(text).digest('hex');
const emailOf = (/** @type {number} */ number) => `user-${number}@example.com`;

/** Every review has an author, an email, a purchase and an audit entry of its own. @param {number} reviews */
function shopWithPeople(reviews) {
  const tables = tablesOf(reviews / 10);
  /** @type {Row[]} */
  const comments = [...tables.comment].map((comment, number) => {
    const isShared = number < COMMENTS_AT_SHARED_EMAIL;
    const email = isShared ? SHARED_EMAIL : emailOf(number);
    // The archive's totals are zero, so the comments that will be erased must not count.
    const status = isShared ? 'PENDING' : comment.status;
    return { ...comment, status, author_email: email, search_email: email, author_origin: 'SIGNED_IN' };
  });
  return archiveOf(
    {
      ...tables,
      comment: comments,
      audit_entry: [...tables.audit_entry].map((entry, number) => ({
        ...entry,
        mutation_name: 'commentCreate',
        object_id: comments[number].id,
        changed_id: comments[number].id,
        actor_id: comments[number].author_id,
        person_id: comments[number].author_id,
        person_email: sha256(`email ${comments[number].search_email}`),
      })),
      purchase: comments.map((comment, number) => ({
        id: id('purchase', number),
        reference: `order-${number}`,
        email: emailOf(number),
        search_email: emailOf(number),
        customer_id: comment.author_id,
        buyer_id: comment.author_id,
        product_ids: comment.subject_id,
        incentivized: false,
        token_digest: sha256(`token ${number}`),
        created_at: comment.created_at,
      })),
      author_email: comments.map((comment, number) => ({
        email_digest: sha256(`email ${emailOf(number)}`),
        name_digest: '',
        author_id: comment.author_id,
      })),
      import_quote: [],
      idempotency_owner: [],
    },
    SCHEMA_VERSION,
  );
}

/** @param {string} name */
function jwtOf(name) {
  const claims = { sub: name, name, email: `${name}@example.com`, exp: Math.floor(Date.now() / 1000) + 3600 };
  const signed = [{ alg: 'HS256' }, claims].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'));
  return [...signed, createHmac('sha256', JWT_SECRET).update(signed.join('.')).digest('base64url')].join('.');
}

/** @param {string} archive @param {boolean} onPostgres */
async function startShop(archive, onPostgres) {
  const database = onPostgres ? await postgres() : null;
  const shop = await vitrine({
    VITRINE_JWT_SECRET: JWT_SECRET,
    ...(database && { VITRINE_DATABASE_URL: database.url }),
  });
  shop.restore(archive);
  await database?.sql('VACUUM ANALYZE');
  const server = await shop.start();
  const token = await shop.signIn();
  const products = await inTurn(range(3), (/** @type {number} */ number) => shop.create(`Bought ${number}`, []));
  return { ...shop, server, database, token, products };
}

/** A shopper with a purchase and three reviews. @param {Shop} shop @param {string} name */
async function addPerson(shop, name) {
  const email = `${name}@example.com`;
  await shop.post('/api/purchases', { reference: name, customerId: name, email, productIds: shop.products });
  for (const product of shop.products) {
    await shop.post(`/api/products/${product}/comments`, { body: `Review by ${name}`, rating: 4 }, jwtOf(name));
  }
  return { email };
}

/** @param {Shop} shop @param {number} turn @returns {Promise<number[]>} milliseconds to export, and to erase */
async function exportAndErase(shop, turn) {
  const who = await addPerson(shop, `person-${turn}`);
  return [
    await millisOf(async () => assert.equal((await shop.post('/api/people/export', who)).comments.length, 3)),
    await millisOf(async () => assert.equal((await shop.post('/api/people/erasure', who)).comments, 3)),
  ];
}

/** A refused write ends the run. @param {Shop} shop @returns {Promise<number[]>} the erasure, and the slowest write */
async function eraseManyBesideWrites(shop) {
  let erasing = true;
  let slowest = 0;
  const writer = (async () => {
    while (erasing) {
      const rename = shop.rename(shop.products[0], crypto.randomUUID());
      const millis = await millisOf(async () => {
        assert.deepEqual((await send(shop.base, rename, shop.token)).productUpdate.errors, []);
      });
      slowest = Math.max(slowest, millis);
    }
  })();
  const millis = await millisOf(async () => {
    assert.equal((await shop.post('/api/people/erasure', { email: SHARED_EMAIL })).comments, COMMENTS_AT_SHARED_EMAIL);
  });
  erasing = false;
  await writer;
  return [millis, slowest];
}

/** The two shops take turns. @param {string[]} archives @param {boolean} onPostgres */
async function measure(archives, onPostgres) {
  /** @type {Shop[]} */
  const shops = await inTurn(archives, (/** @type {string} */ archive) => startShop(archive, onPostgres));
  /** @type {number[][][]} */
  const turns = await inTurn(range(WARM_UP + MEASURED), (/** @type {number} */ turn) =>
    inTurn(shops, (/** @type {Shop} */ shop) => exportAndErase(shop, turn)),
  );
  /** @type {number[][]} */
  const many = await inTurn(shops, eraseManyBesideWrites);
  for (const shop of shops) {
    await shop.server.stop();
    await shop.database?.stop();
  }
  const [small, large] = shops.map((_, size) => [
    ...[0, 1].map((figure) => median(turns.slice(WARM_UP).map((turn) => turn[size][figure]))),
    ...many[size],
  ]);
  return small.map((millis, figure) => [millis, large[figure], large[figure] / millis]);
}

async function main() {
  const archives = SIZES.map(shopWithPeople);
  const [h2, pg] = await inTurn([false, true], (/** @type {boolean} */ onPostgres) => measure(archives, onPostgres));
  const names = ['Export', 'Erasure', 'Erasure of 1,000 comments', 'The slowest write beside that'];
  printTable([
    ['Milliseconds for', 'H2', 'At 10x', 'Ratio', 'PostgreSQL', 'At 10x', 'Ratio'],
    ...names.map((name, figure) => [name, ...h2[figure], ...pg[figure]]),
  ]);
}

main();
