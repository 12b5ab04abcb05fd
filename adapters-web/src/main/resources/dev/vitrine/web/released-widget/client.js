// @ts-check
// The public API. Reads that are asked for together go out as one request.

const FIELDS_AT_ONCE = 100;

/** @param {string} path */
export const urlOf = (path) => new URL(`..${path}`, import.meta.url).href;

/** An answer that refused the request, so that nothing was changed. */
export class Refusal extends Error {
  /** @param {string} message @param {string} code */
  constructor(message, code) {
    super(message);
    this.code = code;
  }
}

/** @param {Session} session @param {string} path @param {RequestInit & { headers?: Record<string, string> }} [options] */
export const request = ({ token, lang }, path, options) => fetch(urlOf(path), {
  ...options,
  credentials: 'omit',
  signal: AbortSignal.timeout(options?.body instanceof Blob ? 300_000 : 20_000),
  headers: { 'API-Version': '2026-12-18', 'Accept-Language': lang, ...(token && { Authorization: `Bearer ${token}` }), ...options?.headers },
});

/** Any other error than a `Refusal` leaves open whether it was done.
 * @param {Session} session @param {string} method @param {string} path @param {unknown} [body] @param {string} [key] */
export async function send(session, method, path, body, key) {
  const file = body instanceof Blob;
  const response = await request(session, path, {
    method,
    body: file ? body : JSON.stringify(body),
    headers: { 'Content-Type': file ? 'application/octet-stream' : 'application/json', ...(key && { 'Idempotency-Key': key }) },
  });
  const answer = response.status === 204 ? {} : await response.json();
  if (response.ok) return answer;
  const code = answer.code ?? answer.errors[0].extensions.code;
  throw response.status >= 500 || code === 'IDEMPOTENCY_KEY_IN_USE' ? new Error(code) : new Refusal(answer.detail, code);
}

/** @type {Map<string, { fields: string[], answer: Promise<any> }>} */
const batches = new Map();

/** Reads one root field.
 * @param {Session} session @param {string} field */
export async function ask(session, field) {
  const key = `${session.lang} ${session.token}`;
  let batch = batches.get(key);
  if (!batch || batch.fields.length === FIELDS_AT_ONCE) {
    /** @type {string[]} */
    const fields = [];
    const answer = new Promise((resolve) => { setTimeout(resolve, 10); }).then(() => {
      batches.delete(key);
      return send(session, 'POST', '/graphql', { query: `{${fields.map((each, i) => `f${i}:${each}`).join(' ')}}` });
    });
    batches.set(key, batch = { fields, answer });
  }
  const index = batch.fields.push(field) - 1;
  return (await batch.answer).data[`f${index}`];
}

/** A JWT's subject stays when the shopper signs in again. Any other token is told from others by its end.
 * @param {string} token */
export function ownerOf(token) {
  try {
    return JSON.parse(atob(token.split('.')[1].replaceAll('-', '+').replaceAll('_', '/'))).sub;
  } catch {
    return token.slice(-6);
  }
}
