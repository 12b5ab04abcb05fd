// @ts-check
// The only server that Vitrine is told to call: a source of pictures, and a receiver of webhooks.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { picture } from './pictures.mjs';

/**
 * @typedef {object} Loopback
 * @property {string} url `/N.png` below it is a picture, a POST is received, and all else is 404
 * @property {{ headers: Record<string, string>, body: string }[]} received
 */

/** @template T @param {(loopback: Loopback) => Promise<T>} work */
export async function withLoopback(work) {
  /** @type {Loopback['received']} */
  const received = [];
  const server = createServer(async (request, response) => {
    const number = request.url?.match(/^\/(\d+)\.png/)?.[1];
    if (request.method === 'POST') {
      received.push({ headers: /** @type {Record<string, string>} */ (request.headers), body: await text(request) });
      response.writeHead(204).end();
    } else if (number) {
      response.writeHead(200, { 'Content-Type': 'image/png' }).end(picture(Number(number)));
    } else {
      response.writeHead(404).end();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
    return await work({ url: `http://127.0.0.1:${port}`, received });
  } finally {
    server.close().closeAllConnections();
  }
}
