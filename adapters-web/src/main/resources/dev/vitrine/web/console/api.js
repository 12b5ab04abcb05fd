// @ts-check
// The public API, as any other client would use it.

/** The token lasts as long as the tab. */
export const session = {
  get token() {
    return sessionStorage.getItem('vitrine.token');
  },
  /** @param {string} token */
  begin(token) {
    sessionStorage.setItem('vitrine.token', token);
  },
  end() {
    sessionStorage.removeItem('vitrine.token');
  },
};

/** What to select of any `can...` field. */
export const CAN = '{ value message }';
export const PAGE = 'pageInfo { hasNextPage endCursor }';

/** One of the server's paths, under whatever prefix this file came from.
 * @param {string} path */
export const urlOf = (path) => new URL(`..${path}`, import.meta.url).href;

const UNREACHABLE = 'The server cannot be reached. Check your connection, and try again.';

export function headers() {
  return { 'API-Version': '2026-12-20', ...(session.token && { Authorization: `Bearer ${session.token}` }) };
}

/** @param {string} text @param {Record<string, unknown>} [variables] */
export async function query(text, variables = {}) {
  const body = await send('POST', '/graphql', JSON.stringify({ query: text, variables }), { type: 'application/json' });
  refuseIfAny(body.errors);
  return body.data;
}

/** A refusal is thrown, with its code as the cause.
 * @param {string} name @param {Record<string, unknown>} input */
export async function mutate(name, input, selection = '') {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const data = await query(
    `mutation($input: ${type}!) { ${name}(input: $input) { ${selection} errors { code message } } }`,
    { input },
  );
  refuseIfAny(data[name].errors);
  return data[name];
}

/** Files go through REST, and through XMLHttpRequest, as fetch does not report the progress of an upload.
 * @param {string} method @param {string} path @param {string | Blob} [body]
 * @param {{ type?: string, onProgress?: (share: number) => void }} [options] @returns {Promise<any>} */
export function send(method, path, body, { type = 'application/octet-stream', onProgress } = {}) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, urlOf(path));
    request.responseType = 'json';
    Object.entries({ ...headers(), 'Content-Type': type }).forEach(([name, value]) =>
      request.setRequestHeader(name, value),
    );
    if (onProgress) request.upload.onprogress = (event) => onProgress?.(event.loaded / event.total);
    request.onerror = () => reject(new Error(UNREACHABLE));
    request.onload = () => {
      const answer = request.response;
      if (request.status < 300 && answer) return resolve(answer);
      const error = new Error(
        answer?.detail ?? answer?.errors?.[0].message ?? `The server answered with status ${request.status}.`,
      );
      if (request.status === 401) dispatchEvent(new CustomEvent('signedout', { detail: error.message }));
      return reject(error);
    };
    request.send(body);
  });
}

/** A file that needs the token, which a link or an img element cannot send.
 * @param {string} path */
export async function fetchBlob(path) {
  const response = await fetch(urlOf(path), { headers: headers() }).catch(() => {
    throw new Error(UNREACHABLE);
  });
  if (!response.ok) throw new Error((await response.json()).detail);
  return response.blob();
}

/** @param {{ code?: string, message: string }[]} [errors] */
function refuseIfAny(errors) {
  if (errors?.length) throw new Error(errors.map((error) => error.message).join('; '), { cause: errors[0].code });
}
