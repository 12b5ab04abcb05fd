// @ts-check
// Takes out of an answer what differs between any two runs of one build. Ids are left for differences.mjs to pair up.
import { sha256 } from './client/http.mjs';

/** @import { Exchange, Json } from './client/types.js' */

const HEADERS = [
  'allow',
  'api-version',
  'cache-control',
  'content-disposition',
  'content-language',
  'content-type',
  'etag',
  'link',
  'location',
  'retry-after',
  'vary',
  'www-authenticate',
  'x-content-type-options',
  'x-request-id',
  'access-control-allow-origin',
  'access-control-expose-headers',
];

/** The order of the names in these headers has no meaning. */
const SETS = /^(allow|vary|cache-control|access-control-expose-headers)$/;

/** Of these fields and headers, only the presence and the type are compared. */
const OPAQUE = new Set([
  'cursor',
  'nextCursor',
  'startCursor',
  'endCursor',
  'token',
  'secret',
  'requestId',
  'durationMs',
  'retryAfterSeconds',
  'etag',
  'retry-after',
  'x-request-id',
]);

const TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/g;
const DAY_MS = 86_400_000;

/** @param {Exchange} exchange @param {number} now when the calls were played, in milliseconds */
export function normalize({ request, answer: { status, headers, body } }, now) {
  const kept = Object.fromEntries(
    HEADERS.filter((name) => name in headers).map((name) => [
      name,
      SETS.test(name) ? headers[name].split(/, */).sort().join(', ') : headers[name],
    ]),
  );
  const type = headers['content-type'] ?? '';
  const content = Buffer.isBuffer(body)
    ? pictureIn(body, type, request?.path ?? '')
    : type.startsWith('text/csv')
      ? rowsIn(body)
      : body;
  return plain({ status, headers: kept, body: content }, now);
}

/** @param {Json} value @param {number} now @returns {Json} */
function plain(value, now) {
  if (Array.isArray(value)) return value.map((item) => plain(item, now));
  if (typeof value === 'string') return /^[[{]/.test(value) ? plainJsonText(value, now) : plainText(value, now);
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => {
      if (OPAQUE.has(name) && field !== null) return [name, `<${typeof field}>`];
      // JSON-LD gives a review's day without its time, and the two servers may be on either side of midnight.
      const isToday = name === 'datePublished' && now - Date.parse(field) < 2 * DAY_MS;
      return [name, isToday ? '<today>' : plain(field, now)];
    }),
  );
}

/** JSON within a string, such as a webhook's body, may gain fields too.
 * @param {string} text @param {number} now */
function plainJsonText(text, now) {
  try {
    return { '(as text)': plain(JSON.parse(text), now) };
  } catch {
    return plainText(text, now);
  }
}

/** A time from the past, such as that of an imported review, stays as it is.
 * @param {string} text @param {number} now */
function plainText(text, now) {
  return text
    .replace(TIME, (time) => {
      const days = Math.round((Date.parse(time) - now) / DAY_MS);
      return days < 0 ? time : `<in ${days} days>`;
    })
    .replace(/127\.0\.0\.1:\d+/g, '127.0.0.1:<port>')
    .replace(/\bafter=[^&>]+/, 'after=<cursor>')
    .replace(/(\/review\/?#).+/, '$1<token>');
}

/** An original must keep its bytes. A rendition may be encoded differently, so only a PNG's size is compared.
 * @param {Buffer} bytes @param {string} type @param {string} path */
function pictureIn(bytes, type, path) {
  if (path.endsWith('/original')) return { sha256: sha256(bytes) };
  return type === 'image/png' ? { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) } : {};
}

/** Each row as an object, so that a CSV file may gain columns.
 * @param {string} csv */
function rowsIn(csv) {
  const cellsOf = (/** @type {string} */ line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const [header, ...rows] = (csv.match(/(?:"[^"]*"|[^"\r\n])+/g) ?? []).map(cellsOf);
  return rows.map((cells) => Object.fromEntries(header.map((column, i) => [column, cells[i]])));
}
