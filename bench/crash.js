// @ts-check
// Kills the server again and again under mixed writes, and checks everything after each restart.
const { execFile } = require('node:child_process');
const { createHmac, randomUUID } = require('node:crypto');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { promisify } = require('node:util');
const { range } = require('./load');
const { folder, freePort, launch } = require('./processes');

const KILLS = Number(process.env.KILLS ?? 300);
const KILLS_PER_FOLDER = 10;
const WRITERS = 9;
const JAVA = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-jar',
  process.env.JAR ?? path.join(__dirname, '../bootstrap/target/vitrine.jar'),
];
const GIF = 'R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=';
const [ADMIN, SECRET] = [randomUUID(), randomUUID()];

/** @typedef {{ base: string, products: string[], acknowledged: Map<string, number> }} Shop The map has the status that each path must give. */

function newCustomer() {
  const signed = [{ alg: 'HS256' }, { sub: randomUUID(), exp: Date.now() / 1000 + 600 }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', SECRET).update(signed).digest('base64url')}`;
}

/** @param {Shop} shop @param {string} method @param {string} target @param {object} [body] */
async function call(shop, method, target, body, token = String(ADMIN)) {
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  const response = await fetch(`${shop.base}/api${target}`, {
    method,
    headers,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(60_000),
  });
  return { status: response.status, json: JSON.parse((await response.text()) || '{}') };
}

/** A review, a repeat that is refused, and in turn a vote, a rejection, a deletion or an upload. @param {Shop} shop @param {number} turn */
async function write(shop, turn) {
  const [product, customer] = [shop.products[turn % shop.products.length], newCustomer()];
  const review = (await call(shop, 'POST', `/products/${product}/comments`, { rating: 1 + (turn % 5) }, customer)).json
    .id;
  if (!review) return;
  const target = `/comments/${review}`;
  if (turn % 4 !== 2) shop.acknowledged.set(target, 200);
  await call(shop, 'POST', `/products/${product}/comments`, { rating: 1 }, customer);
  if (turn % 4 === 0) await call(shop, 'PUT', `${target}/vote`, { value: 1 });
  if (turn % 4 === 1) await call(shop, 'POST', '/comments/moderation', { ids: [review], status: 'REJECTED' });
  if (turn % 4 === 2 && (await call(shop, 'DELETE', target)).status === 204) shop.acknowledged.set(target, 404);
  if (turn % 4 === 3) {
    const { id } = (await call(shop, 'POST', `/products/${product}/images`, { srcImage: GIF, position: 1 })).json;
    if (id && turn % 8 === 3) await call(shop, 'DELETE', `/images/${id}`);
    else if (id) shop.acknowledged.set(`/images/${id}`, 200);
  }
}

/** @param {Shop} shop @param {string} list @returns {Promise<Record<string, string>[]>} */
async function everyItem(shop, list) {
  const items = [];
  for (let after = ''; after !== null;) {
    const { json } = await call(shop, 'GET', `${list}?first=100&after=${after}`);
    items.push(...json.items);
    after = json.nextCursor;
  }
  return items;
}

/** What a client can see to be wrong. @param {Shop} shop */
async function faultsThroughTheApi(shop) {
  const faults = [];
  for (const [target, status] of shop.acknowledged) {
    if ((await call(shop, 'GET', target)).status !== status) faults.push(`${target} does not answer ${status}`);
  }
  const audited = new Set((await everyItem(shop, '/audit-log')).map((entry) => entry.changedId));
  for (const product of shop.products) {
    const { commentCount, images } = (await call(shop, 'GET', `/products/${product}`)).json;
    const comments = await everyItem(shop, `/products/${product}/comments`);
    const listed = comments.filter((comment) => comment.status === 'PUBLISHED').length;
    if (listed !== commentCount) faults.push(`${product} counts ${commentCount} and lists ${listed}`);
    faults.push(
      ...[...comments, ...images].filter(({ id }) => !audited.has(id)).map(({ id }) => `${id} has no audit entry`),
    );
  }
  return faults;
}

/** @param {number} kills @returns {Promise<{ faulty: number, checked: number }>} */
async function soakOneFolder(kills) {
  const port = await freePort();
  const env = {
    PATH: process.env.PATH,
    VITRINE_PORT: String(port),
    VITRINE_DATA_DIR: folder(),
    VITRINE_ADMIN_TOKEN: ADMIN,
    VITRINE_JWT_SECRET: SECRET,
    VITRINE_IMAGE_ENGINE: 'java',
  };
  /** @type {Shop} */
  const shop = { base: `http://127.0.0.1:${port}`, products: [], acknowledged: new Map() };
  const start = () =>
    launch('java', [...JAVA, 'serve'], { env, stdio: 'ignore' }, () => call(shop, 'GET', '/products'));
  const result = { faulty: 0, checked: 0 };
  let server = await start();
  for (const number of range(3))
    shop.products.push((await call(shop, 'POST', '/products', { title: `Product ${number}` })).json.id);
  for (let kill = 0; kill < kills; kill++) {
    const writers = Promise.allSettled(
      range(WRITERS).map(async (writer) => {
        for (const turn of range(5000)) await write(shop, writer + turn);
      }),
    );
    for (let wait = 0; wait < 600 && shop.acknowledged.size < WRITERS; wait++) await sleep(50);
    await sleep(1000 + Math.random() * 3000);
    await server.stop('SIGKILL');
    await writers;
    server = await start();
    const [faults, checked] = await Promise.all([
      faultsThroughTheApi(shop),
      promisify(execFile)('java', [...JAVA, 'check'], { env }).then(
        () => [],
        (failure) => [failure.stdout + failure.stderr],
      ),
    ]);
    [...faults, ...checked].forEach((fault) => console.log(fault));
    result.faulty += Math.sign(faults.length + checked.length);
    result.checked += shop.acknowledged.size;
    shop.acknowledged.clear();
  }
  await server.stop();
  return result;
}

(async () => {
  let [faulty, checked] = [0, 0];
  for (let done = 0; done < KILLS;) {
    const kills = Math.min(KILLS_PER_FOLDER, KILLS - done);
    const result = await soakOneFolder(kills);
    [done, faulty, checked] = [done + kills, faulty + result.faulty, checked + result.checked];
    console.log(`${done} kills, ${faulty} with a fault; ${checked} acknowledged writes checked`);
  }
  process.exit(Math.sign(faulty));
})();
