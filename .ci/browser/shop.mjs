// @ts-check
// A shop for the browser checks: the built jar, and a storefront on another origin.
import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { BUILT_JAR, inTemporaryFolder, serving, TOKEN } from '../server.mjs';

const JWT_SECRET = 'the-secret-that-signs-the-shoppers-of-the-checks';

/** Serves on loopback for as long as the work takes.
 * @param {import('node:http').Server} server @param {(url: string) => Promise<void>} work */
export async function listening(server, work) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await work(`http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}`);
  } finally {
    server.close().closeAllConnections();
  }
}

/** Signs a shopper's JWT. @param {string} name */
export function tokenOf(name) {
  const claims = { sub: name.toLowerCase().replaceAll(' ', '-'), name, exp: Math.floor(Date.now() / 1000) + 900 };
  const text = [{ alg: 'HS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${text}.${createHmac('sha256', JWT_SECRET).update(text).digest('base64url')}`;
}

export class Shop {
  /** @param {string} vitrine @param {string} storefront @param {Map<string, string>} files the storefront's, by path */
  constructor(vitrine, storefront, files) {
    this.vitrine = vitrine;
    this.storefront = storefront;
    this.files = files;
  }

  /** Adds a page or a script to the storefront, and returns its URL. @param {string} path @param {string} text */
  publish(path, text) {
    this.files.set(path, text);
    return this.storefront + path;
  }

  /** Calls the REST API, as the admin unless a token is given. A buffer is sent as a PNG file.
   * @param {string} method @param {string} path @param {object} [body] @returns {Promise<any>} */
  async send(method, path, body, token = TOKEN) {
    const isFile = body instanceof Buffer;
    const response = await fetch(this.vitrine + path, {
      method,
      headers: { Authorization: `Bearer ${token}`, 'Content-Type': isFile ? 'image/png' : 'application/json' },
      body: isFile ? new Uint8Array(body) : JSON.stringify(body),
    });
    const answer = await response.text();
    assert.ok(response.ok, `${method} ${path} answered ${response.status}: ${answer}`);
    return JSON.parse(answer);
  }
}

/** Runs a check against an empty shop that publishes photos at once. @param {(shop: Shop) => Promise<void>} check */
export function withShop(check) {
  const files = new Map([['/favicon.ico', '']]);
  const server = createServer(({ url = '' }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(files.has(url) ? 200 : 404, { 'Content-Type': `${type}; charset=utf-8` }).end(files.get(url));
  });
  const settings = { VITRINE_JWT_SECRET: JWT_SECRET, VITRINE_HOLD_PHOTOS: 'false' };
  return listening(server, (storefront) =>
    inTemporaryFolder((data) => {
      const flags = ['--data-dir', data, '--admin-token', TOKEN, '--cors-origins', storefront];
      return serving({ jar: BUILT_JAR, flags, settings }, (vitrine) => check(new Shop(vitrine, storefront, files)));
    }),
  );
}
