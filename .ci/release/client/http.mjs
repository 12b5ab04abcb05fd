// @ts-check
// Plain HTTP to a server that the script has started.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request as httpRequest } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';

/** @import { Answer, Request } from './types.js' */

const PATIENCE_MS = 60_000;

/** An idle connection is closed here long before the server would close it under a new request. */
const AGENT = new Agent({ keepAlive: true, timeout: 5000 });

/** @param {Buffer | string} bytes */
export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** It uses node:http, because fetch takes several times as much of the processor.
 * @param {string} url @param {Request} request @returns {Promise<Answer>} */
export async function send(url, { method, path, headers, body }) {
  const sent = httpRequest(url + path, { method, headers, agent: AGENT, signal: AbortSignal.timeout(PATIENCE_MS) });
  const [response] = await once(sent.end(body), 'response');
  const bytes = Buffer.concat(await response.toArray());
  const type = response.headers['content-type'] ?? '';
  return { status: response.statusCode, headers: response.headers, body: contentOf(bytes, type) };
}

/** JSON is parsed, an image stays a Buffer, and all else is text.
 * @param {Buffer} bytes @param {string} type */
function contentOf(bytes, type) {
  if (bytes.length === 0) return null;
  if (type.includes('json')) return JSON.parse(`${bytes}`);
  return type.startsWith('image/') ? bytes : `${bytes}`;
}

/** @param {string} method @param {string} path @param {unknown} body @returns {Request} */
export const withJson = (method, path, body) => ({
  method,
  path,
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify(body),
});

/** The part named "file" is sent with a file name.
 * @param {string} path @param {Record<string, string>} parts @returns {Request} */
export function withForm(path, parts) {
  const body = Object.entries(parts).map(([name, text]) => {
    const fileName = name === 'file' ? '; filename="export.csv"' : '';
    return `--edge\r\nContent-Disposition: form-data; name="${name}"${fileName}\r\n\r\n${text}\r\n`;
  });
  const headers = { 'Content-Type': 'multipart/form-data; boundary=edge' };
  return { method: 'POST', path, headers, body: `${body.join('')}--edge--\r\n` };
}

/** The path and query of a URL that the server gave. Its host may be a CDN's, so it is never used.
 * @param {string} url */
export const pathOf = (url) => url.replace(/^https?:\/\/[^/]+/, '');

/** @param {string} what @param {() => Promise<boolean>} holds */
export async function waitUntil(what, holds) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}`);
    await pause(25);
  }
}
