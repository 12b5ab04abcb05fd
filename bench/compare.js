// Gives Vendure and Vitrine the same data and the same work, one after the other, and prints the ratios.
const assert = require('node:assert');
const sharp = require('sharp');
const { inTurn, median, millisOf, printTable, range, rateOf, send, wrk } = require('./load');
const { photo } = require('./photo');
const { postgres } = require('./processes');
const vendure = require('./vendure');
const vitrine = require('./vitrine');
const { addReviews, firstRequest } = require('./widget');

const PRODUCTS = 200;
const WRITES_PER_SECOND = 20;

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

/** Renames products in turn, on a fixed schedule, for as long as the reads are measured. */
async function besideWrites(shop, ids, measureReads) {
  const token = await shop.signIn();
  const writes = [];
  const timer = setInterval(() => writes.push(send(shop.base, shop.rename(ids[writes.length % ids.length], `Name ${crypto.randomUUID()}`), token)), 1000 / WRITES_PER_SECOND);
  const figures = await measureReads().finally(() => clearInterval(timer));
  await Promise.all(writes);
  return figures;
}

async function images(shop, large, ids) {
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
  return { uploads, firstMs, stored: ids && await besideWrites(shop, ids, () => wrk(shop.base, { requests: some, expect: '' })) };
}

async function measure(name, shop, galleries, large) {
  console.error(`Measuring ${name}`);
  const ids = await seed(shop, galleries);
  const startMs = median(await inTurn(range(3), async () => {
    const server = await shop.start();
    await server.stop();
    return server.startMs;
  }));
  const server = await shop.start();
  const token = await shop.signIn();
  await checkAnswers(shop, ids);
  const figures = { startMs, ...await reads(shop.base, shop, ids), rename: await renames(shop.base, shop, ids, token) };
  figures.mixed = await besideWrites(shop, ids, () => wrk(shop.base, { requests: ids.map(shop.product), expect: '"width":800' }));
  Object.assign(figures, await images(shop, large, ids));
  if (shop.rest) {
    figures.signedIn = await reads(shop.base, shop, ids, token);
    figures.rest = await wrk(shop.base, { requests: ids.map(shop.rest.product), expect: '"width":800' });
    const handles = range(PRODUCTS).map((number) => `product-${number}`);
    await addReviews(shop.base, token, handles);
    figures.widget = await besideWrites(shop, ids, () => wrk(shop.base, { requests: handles.map(firstRequest), expect: 'in the pictures' }));
  }
  figures.memory = server.peakMib();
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
    row('One product, anonymous, beside writes, per second', '≥ 45, 15', (of) => of.mixed.rate),
    row('Its p99, ms', '', (of) => of.mixed.p99),
    row('The widget’s first request, beside writes, per second', '', (of) => of.mixed.rate, (of) => of.widget.rate),
    row('One product, with a token, per second', '≥ 25, 10', (of) => of.product.rate, (of) => of.signedIn.product.rate),
    row('20 products, with a token, per second', '≥ 50, 30', (of) => of.page.rate, (of) => of.signedIn.page.rate),
    row('Renames per second', '≥ 8, 5', (of) => of.rename.rate),
    row('Stored 400 px renditions, beside writes, per second', '≥ 6, 4', (of) => of.stored.rate),
    row('12-megapixel uploads per second, libvips', '≥ 1.1', (of) => of.uploads),
    row('The same, built in', '', (of) => of.uploads, undefined, [builtIn, null]),
    row('First 400 px rendition, ms', '≤ 1', (of) => of.firstMs),
    row('Start to first answer, ms', '≤ 0.7', (of) => of.startMs),
    row('Peak memory, MiB', '≤ 0.33', (of) => of.memory),
    row('One product, anonymous, with no writes, per second', '', (of) => of.product.rate),
    row('20 products, anonymous, with no writes, per second', '', (of) => of.page.rate),
    row('REST: one product, per second', '', (of) => of.product.rate, (of) => of.rest.rate),
  ]);
}

main();
