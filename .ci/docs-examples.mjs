// @ts-check
// Runs the JavaScript of the manual's guides, exactly as it is written there, against the built jar.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { TOKEN, withServer } from './server.mjs';

const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';

/** Loads a guide's JavaScript block as a module. @param {string} guide */
function moduleIn(guide) {
  const block = /```js\n(.*?)```/s.exec(readFileSync(`docs/guides/${guide}`, 'utf8'));
  assert.ok(block, `${guide} has no JavaScript`);
  const code = block[1].replace('standardwebhooks', import.meta.resolve('standardwebhooks'));
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

const loader = await moduleIn('own-storefront.md');
const { receiver } = await moduleIn('webhooks.md');

await withServer(async (base) => {
  /** @param {string} method @param {string} path @param {object} body */
  const send = async (method, path, body) =>
    (
      await fetch(base + path, {
        method,
        body: JSON.stringify(body),
        headers: { Authorization: `Bearer ${TOKEN}`, 'Content-Type': 'application/json' },
      })
    ).json();
  const shop = createServer().listen(0, '127.0.0.1');
  await once(shop, 'listening');
  try {
    const url = `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (shop.address()).port}/`;
    const product = await send('PUT', '/api/products/external/4711', { title: 'Wool scarf' });
    const { secret } = await send('POST', '/api/webhooks', { url, events: ['rating.changed'] });
    const delivery = once(shop, 'request', { signal: AbortSignal.timeout(30_000) });
    await send('POST', `/api/products/${product.id}/comments`, { rating: 5 });
    const [request, response] = await delivery;
    const body = await text(request);
    response.end();

    /** @type {string[]} */
    const refreshed = [];
    const post = receiver(secret, (/** @type {string} */ path) => refreshed.push(path));
    assert.equal(
      (await post(new Request(url, { method: 'POST', headers: request.headers, body: `${body} ` }))).status,
      401,
    );
    assert.equal((await post(new Request(url, { method: 'POST', headers: request.headers, body }))).status, 204);
    assert.deepEqual(refreshed, ['/products/wool-scarf']);

    const image = await send('POST', `/api/products/${product.id}/images`, { srcImage: PIXEL });
    assert.equal(
      (await fetch(loader.default({ src: image.url, width: 640 }), { headers: { Accept: 'image/webp' } })).headers.get(
        'Content-Type',
      ),
      'image/webp',
    );
  } finally {
    shop.close().closeAllConnections();
  }
});
console.log('The examples of the manual work');
