// @ts-check
// The public API. Reads that are asked for together go out as one request.

const FIELDS_AT_ONCE = 100;

/** @param {string} path */
export const urlOf = (path) => new URL(`../..${path}`, import.meta.url).href;

/** An answer that refused the request, so that nothing was changed. */
export class Refusal extends Error {
  /** @param {string} message @param {string} code */
  constructor(message, code) {
    super(message);
    this.code = code;
  }
}

/** @param {Session} session */
export const headersOf = ({ token, lang }) => ({
  'API-Version': '2026-12-18',
  'Accept-Language': lang,
  ...(token && { Authorization: `Bearer ${token}` }),
});

/** @param {Session} session @param {string} path @param {RequestInit & { headers?: Record<string, string> }} [options] */
export const request = (session, path, options) =>
  fetch(urlOf(path), {
    ...options,
    credentials: 'omit',
    signal: AbortSignal.timeout(20_000),
    headers: { ...headersOf(session), ...options?.headers },
  });

/** After any error but a `Refusal`, the request may or may not have been carried out.
 * @param {Session} session @param {string} method @param {string} path @param {unknown} [body] @param {string} [key] */
export async function send(session, method, path, body, key) {
  const headers = { 'Content-Type': 'application/json', ...(key && { 'Idempotency-Key': key }) };
  return answerOf(await request(session, path, { method, body: JSON.stringify(body), headers }));
}

/** @param {Response} response */
export async function answerOf(response) {
  const answer = response.status === 204 ? {} : await response.json();
  if (response.ok) return answer;
  const code = answer.code ?? answer.errors[0].extensions.code;
  throw response.status >= 500 || code === 'IDEMPOTENCY_KEY_IN_USE'
    ? new Error(code)
    : new Refusal(answer.detail, code);
}

/** @type {Map<string, { fields: string[], answer: Promise<any> }>} */
const batches = new Map();

/** Reads one root field.
 * @param {Session} session @param {string} field */
export async function ask({ token, lang }, field) {
  const key = `${lang} ${token}`;
  let batch = batches.get(key);
  if (!batch || batch.fields.length === FIELDS_AT_ONCE) {
    /** @type {string[]} */
    const fields = [];
    const answer = new Promise((resolve) => {
      setTimeout(resolve, 10);
    }).then(() => {
      batches.delete(key);
      return send({ token, lang }, 'POST', '/graphql', {
        query: `{${fields.map((each, i) => `f${i}:${each}`).join(' ')}}`,
      });
    });
    batches.set(key, (batch = { fields, answer }));
  }
  const alias = `f${batch.fields.push(field) - 1}`;
  const { data, errors } = await batch.answer;
  if (!data || (!data[alias] && errors?.some((/** @type {{ path?: string[] }} */ { path }) => path?.[0] === alias))) {
    throw new Error(errors[0].message);
  }
  return data[alias];
}

/** Identifies the shopper. A renewed JWT has the same subject. Any other token is identified by its last characters.
 * @param {string} token */
export function ownerOf(token) {
  try {
    return JSON.parse(atob(token.split('.')[1].replaceAll('-', '+').replaceAll('_', '/'))).sub;
  } catch {
    return token.slice(-6);
  }
}
