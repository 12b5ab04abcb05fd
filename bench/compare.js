// Gives Vendure and Vitrine the same data and the same work, one after the other, and prints the ratios.
const assert = require('node:assert');
const { setTimeout: sleep } = require('node:timers/promises');
const sharp = require('sharp');
const { inTurn, median, millisOf, printTable, range, rateOf, send, wrk } = require('./load');
const { photo } = require('./photo');
const { postgres } = require('./processes');
const vendure = require('./vendure');
const vitrine = require('./vitrine');

const PRODUCTS = 200;

async function seed(shop, galleries) {
  const server = await shop.start();
  await shop.signIn();
  await shop.prepare?.();
  const ids = await inTurn(range(galleries.length), (number) => shop.create(`product-${number}`, galleries[number]));
  await server.stop();
  return ids;
}

/** Before the load, which can check only part of each answer, every product is checked in full. */
async function checkAnswers(shop, ids) {
  const pages = await inTurn(range(PRODUCTS / 20), async (number) => (await send(shop.base, await shop.page(number))).products.nodes);
  const singles = await inTurn(ids, async (id) => (await send(shop.base, shop.product(id))).product);
  for (const products of [pages.flat(), singles]) {
    assert.deepEqual(products.map(({ id }) => id).sort(), [...ids].sort());
    products.forEach(({ images }) => assert.deepEqual(images.map(({ width, height }) => `${width}x${height}`), Array(5).fill('800x600')));
  }
}

async function reads(base, api, ids, token) {
  return {
    product: await wrk(base, { requests: ids.map(api.product), expect: '"width":800', token }),
    page: await wrk(base, { requests: await inTurn(range(PRODUCTS / 20), api.page), expect: '"width":800', token }),
  };
}

function renames(base, api, ids, token) {
  return wrk(base, { requests: range(20_000).map((turn) => api.rename(ids[turn % PRODUCTS], `Name ${turn}`)), expect: ':"Name ', token });
}

async function images(shop, large) {
  const renditions = [];
  const newProduct = () => shop.create(crypto.randomUUID(), []);
  const uploads = await rateOf(await inTurn(range(4), async () => {
    let [product, count] = [await newProduct(), 0];
    return async () => {
      if (++count % 200 === 0) product = await newProduct();
      renditions.push({ method: 'GET', path: await shop.upload(product, large) });
    };
  }));
  const some = renditions.slice(0, 60);
  const firstMs = median((await inTurn(some, (rendition) => millisOf(() => send(shop.base, rendition)))).slice(20));
  const { format, width, height } = await sharp(await send(shop.base, some[0])).metadata();
  assert.equal(`${format} ${width}x${height}`, 'jpeg 400x300');
  return { uploads, firstMs, stored: await wrk(shop.base, { requests: some, expect: '' }) };
}

async function measure(name, shop, galleries, large) {
  console.error(`Measuring ${name}`);
  const ids = await seed(shop, galleries);
  const startMs = median(await inTurn(range(5), async () => {
    const server = await shop.start();
    await server.stop();
    return server.startMs;
  }));
  const server = await shop.start();
  const token = await shop.signIn();
  await checkAnswers(shop, ids);
  const figures = { startMs, ...await reads(shop.base, shop, ids), rename: await renames(shop.base, shop, ids, token), ...await images(shop, large) };
  figures.memory = server.residentMib();
  await sleep(10_000);
  figures.restedMemory = server.residentMib();
  if (shop.rest) {
    figures.signedIn = await reads(shop.base, shop, ids, token);
    figures.rest = { ...await reads(shop.base, shop.rest, ids), rename: await renames(shop.base, shop.rest, ids, token) };
  }
  await server.stop();
  return figures;
}

async function builtInEngine(large) {
  const shop = await vitrine({ VITRINE_IMAGE_ENGINE: 'java' });
  const server = await shop.start();
  await shop.signIn();
  const figures = await images(shop, large);
  await server.stop();
  return figures;
}

async function main() {
  const galleries = await inTurn(range(PRODUCTS), (product) => Promise.all(range(5).map((image) => photo(5 * product + image + 1, 800, 600))));
  const large = await photo(0, 4000, 3000);
  const peer = await measure('Vendure', await vendure(), galleries, large);
  const h2 = await measure('Vitrine on H2', await vitrine(), galleries, large);
  const builtIn = await builtInEngine(large);
  const database = await postgres();
  const pg = await measure('Vitrine on PostgreSQL', await vitrine({ VITRINE_DATABASE_URL: database.url }), galleries, large);
  await database.stop();

  const row = (work, target, theirs, ours = theirs, subjects = [h2, pg]) => [work, target, theirs(peer), ...subjects.flatMap((subject) => (subject ? [ours(subject), ours(subject) / theirs(peer)] : ['', '']))];
  printTable([
    ['Work', 'Target ratio', 'Vendure', 'Vitrine on H2', 'Ratio', 'On PostgreSQL', 'Ratio'],
    row('One product with 5 images, per second', '≥ 20', (of) => of.product.rate),
    row('Its p99, ms', '≤ 0.1', (of) => of.product.p99),
    row('20 products with their images, per second', '≥ 40', (of) => of.page.rate),
    row('Renames per second', '≥ 5', (of) => of.rename.rate),
    row('Stored 400 px renditions per second', '≥ 4', (of) => of.stored.rate),
    row('12-megapixel uploads per second, libvips', '≥ 1', (of) => of.uploads),
    row('The same, built in', '≥ 0.6', (of) => of.uploads, undefined, [builtIn, null]),
    row('First 400 px rendition, ms', '≤ 1', (of) => of.firstMs),
    row('Start to first answer, ms', '≤ 1', (of) => of.startMs),
    row('Memory as the load ends, MiB', '≤ 0.33', (of) => of.memory),
    row('Memory 10 seconds later, MiB', '≤ 0.33', (of) => of.restedMemory),
    row('With an API key, so never cached: one product, per second', '', (of) => of.product.rate, (of) => of.signedIn.product.rate),
    row('The same: 20 products, per second', '', (of) => of.page.rate, (of) => of.signedIn.page.rate),
    row('REST: one product, per second', '', (of) => of.product.rate, (of) => of.rest.product.rate),
    row('REST: 20 products, per second', '', (of) => of.page.rate, (of) => of.rest.page.rate),
    row('REST: renames per second', '', (of) => of.rename.rate, (of) => of.rest.rename.rate),
  ]);
}

main();
