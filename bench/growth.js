// The same reads on a shop of 10,000 products (or PRODUCTS) and on one of ten times the size, in turns, on both databases.
const { commentOf, id, writeArchive } = require('./archive');
const { graphql, inTurn, printTable, range, wrk } = require('./load');
const { postgres } = require('./processes');
const vitrine = require('./vitrine');

const SIZES = [1, 10].map((factor) => factor * Number(process.env.PRODUCTS || 10_000));
const COMMENTS = 'nodes { id body score author { name } }';

/** Each read goes to 200 places, spread over the whole shop. Comment pages lie in the middle half of product 0's. */
function readsOf(products) {
  const spread = (make) => range(200).map((step) => make(Math.floor(step / 200 * products) + 1));
  const ask = (query, variables) => graphql('/graphql', query, variables);
  const cursor = (order, key) => Buffer.from(`${order}:${key}`).toString('base64url');
  const inTheMiddle = (number) => range(101).map((step) => commentOf(2.5 * products + 5 * number + step, products)).find(({ score }) => Math.abs(score - 30) <= 25);
  const deep = (sort, key) => [`A deep page of comments, ${sort}`, {
    expect: '"hasNextPage":true',
    requests: spread((number) => ask(`query($id: ID, $after: String) { product(id: $id) { comments(sort: ${sort}, after: $after) { pageInfo { hasNextPage } ${COMMENTS} } } }`,
      { id: id('product', 0), after: cursor(sort, inTheMiddle(number)[key]) })),
  }];
  const onProduct = (name, filter) => [`On one product: ${name}`, { expect: '"body":"Comment', requests: [ask(`{ product(id: "${id('product', 0)}") { comments(${filter}) { ${COMMENTS} } } }`)] }];
  const acrossShop = (name, filter) => [`Across the shop: ${name}`, { expect: '"body":"Comment', requests: [ask(`{ comments(${filter}) { ${COMMENTS} } }`)] }];
  const filters = { '1 star': 'stars: [1]', 'no rating': 'kind: DISCUSSION', photos: 'withPhotos: true', verified: 'verified: true', highest: 'sort: HIGHEST', lowest: 'sort: LOWEST' };
  return [
    ['A product by its handle, with images, rating and comments', {
      expect: '"body":"Comment',
      requests: spread((number) => ask(`query($handle: String) { product(handle: $handle) { title images { url } rating { average } comments { ${COMMENTS} } } }`, { handle: `p-${number | 1}` })),
    }],
    ['A deep page of products', {
      expect: '"url"',
      requests: spread((number) => ask('query($after: String) { products(after: $after) { nodes { title featuredImage { url } } } }', { after: cursor('subjects', id('product', number)) })),
    }],
    deep('NEWEST', 'id'),
    deep('OLDEST', 'id'),
    deep('TOP', 'top_key'),
    ...Object.entries(filters).flatMap((filter) => [onProduct(...filter), acrossShop(...filter)]),
    acrossShop('reported', 'reported: true'),
    acrossShop('by product', `subjectId: "${id('product', 0)}"`),
    acrossShop('a word that few have', 'search: "1234"'),
    ['The moderation queue', { expect: '"body":"Comment', requests: [ask(`{ comments(status: PENDING) { ${COMMENTS} } }`)] }],
    ['An object’s audit history', {
      expect: 'productUpdate',
      requests: spread((number) => ask('query($id: ID) { auditLog(objectId: $id) { nodes { mutationName createdAt } } }', { id: id('product', number) })),
    }],
  ];
}

/** Median milliseconds for one client. It has a token, so no answer comes from a cache. */
async function measure(archives, onPostgres) {
  const shops = await inTurn(range(SIZES.length), async (size) => {
    const database = onPostgres && await postgres();
    const shop = await vitrine(database ? { VITRINE_DATABASE_URL: database.url } : {});
    console.error(`Restoring ${SIZES[size]} products`);
    shop.restore(archives[size]);
    if (database) await database.sql('VACUUM ANALYZE');
    return { database, base: shop.base, server: await shop.start(), token: await shop.signIn(), reads: readsOf(SIZES[size]).map(([, read]) => read) };
  });
  await inTurn(shops, ({ base, token, reads }) => wrk(base, { requests: reads.flatMap((read) => read.requests), expect: 'data', token }, 2, [5, 5]));
  const figures = await inTurn(range(shops[0].reads.length), (read) => inTurn(shops, async ({ base, token, reads }) => (await wrk(base, { ...reads[read], token }, 1, [1, 1])).p50));
  await inTurn(shops, async ({ server, database }) => {
    await server.stop();
    if (database) await database.stop();
  });
  return figures.map(([small, large]) => [small, large, large / small]);
}

async function main() {
  const archives = SIZES.map(writeArchive);
  const [h2, pg] = await inTurn([false, true], (onPostgres) => measure(archives, onPostgres));
  printTable([
    ['Milliseconds for', 'H2', 'At 10x', 'Ratio', 'PostgreSQL', 'At 10x', 'Ratio'],
    ...readsOf(SIZES[0]).map(([name], read) => [name, ...h2[read], ...pg[read]]),
  ]);
}

main();
