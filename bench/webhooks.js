// @ts-check
// What a webhook on every event costs writes, and how the time to drain a backlog grows with its size.
const assert = require('node:assert');
const http = require('node:http');
const { once } = require('node:events');
const { setTimeout: sleep } = require('node:timers/promises');
const { inTurn, millisOf, printTable, range, send, wrk } = require('./load');
const { freePort, postgres } = require('./processes');
const vitrine = require('./vitrine');

const PRODUCTS = 200;
const CLIENTS = 16;
const DRAIN_LIMIT_MS = 120_000;

/** @param {Record<string, string>} settings */
async function measure(settings) {
  const shop = await vitrine({ VITRINE_WEBHOOK_ALLOW: '127.0.0.1', ...settings });
  const server = await shop.start();
  const token = await shop.signIn();
  const ids = await inTurn(range(PRODUCTS), (/** @type {number} */ number) => shop.create(`product-${number}`, []));
  const rename = (/** @type {number} */ turn) => shop.rename(ids[turn % PRODUCTS], `Name ${crypto.randomUUID()}`);
  const renames = async () =>
    (await wrk(shop.base, { requests: range(20_000).map(rename), expect: ':"Name ', token })).rate;

  let received = 0;
  /** While this is pending the receiver does not answer, so that a backlog builds up. */
  let gate = Promise.resolve();
  const port = await freePort();
  const receiver = http
    .createServer((request, response) =>
      request.resume().on('end', () =>
        gate.then(() => {
          response.writeHead(204).end();
          received++;
        }),
      ),
    )
    .listen(port, '127.0.0.1');
  await once(receiver, 'listening');

  /** @param {() => Promise<boolean> | boolean} condition */
  async function until(condition) {
    for (const began = Date.now(); !(await condition()); await sleep(20))
      assert(Date.now() - began < DRAIN_LIMIT_MS, 'the backlog did not drain');
  }
  const isEmpty = async () =>
    /vitrine_webhook_backlog 0/.test(`${await send(shop.base, { path: '/metrics', body: undefined }, token)}`);

  /** @param {number} size */
  async function drainMs(size) {
    let open = () => {};
    gate = new Promise((resolve) => {
      open = resolve;
    });
    const goal = received + size;
    await Promise.all(
      range(CLIENTS).map((client) =>
        inTurn(
          range(size).filter((turn) => turn % CLIENTS === client),
          (/** @type {number} */ turn) => send(shop.base, rename(turn), token),
        ),
      ),
    );
    open();
    const millis = await millisOf(() => until(() => received >= goal));
    await until(isEmpty);
    return millis;
  }

  await renames();
  const without = await renames();
  const events = Object.keys((await send(shop.base, { path: '/api/openapi.json', body: undefined }, token)).webhooks);
  await shop.post('/api/webhooks', { url: `http://127.0.0.1:${port}/`, events });
  const withOne = await renames();
  await until(isEmpty);
  const [small, large] = await inTurn([1000, 10_000], drainMs);
  await server.stop();
  receiver.close().closeAllConnections();
  return [without, withOne, withOne / without, small, large, large / small];
}

async function main() {
  const h2 = await measure({});
  const database = await postgres();
  const pg = await measure({ VITRINE_DATABASE_URL: database.url });
  await database.stop();
  printTable([
    ['Database', 'Renames per second', 'With a webhook', 'Ratio', '1,000 drain in, ms', '10,000', 'Ratio'],
    ['H2', ...h2],
    ['PostgreSQL', ...pg],
  ]);
}

main();
