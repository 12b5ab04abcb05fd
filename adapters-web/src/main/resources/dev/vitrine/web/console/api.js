// The public API, as any other client would use it.

/** The token lasts as long as the tab. */
export const session = {
  get token() { return sessionStorage.getItem('vitrine.token'); },
  begin(token) { sessionStorage.setItem('vitrine.token', token); },
  end() { sessionStorage.removeItem('vitrine.token'); },
};

/** What to select of any `can...` field. */
export const CAN = '{ value message }';
export const PAGE = 'pageInfo { hasNextPage endCursor }';

/** One of the server's paths, under whatever prefix this file came from. */
export const urlOf = (path) => new URL(`..${path}`, import.meta.url).href;

const UNREACHABLE = 'The server cannot be reached. Check your connection, and try again.';

export function headers() {
  return { 'API-Version': '2026-12-18', ...(session.token && { Authorization: `Bearer ${session.token}` }) };
}

export async function query(text, variables = {}) {
  const body = await send('POST', '/graphql', JSON.stringify({ query: text, variables }), { type: 'application/json' });
  refuseIfAny(body.errors);
  return body.data;
}

export async function mutate(name, input, selection = '') {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const data = await query(`mutation($input: ${type}!) { ${name}(input: $input) { ${selection} errors { message } } }`, { input });
  refuseIfAny(data[name].errors);
  return data[name];
}

/** Files go through REST, and through XMLHttpRequest, as fetch does not report the progress of an upload. */
export function send(method, path, body, { type = 'application/octet-stream', onProgress } = {}) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, urlOf(path));
    request.responseType = 'json';
    Object.entries({ ...headers(), 'Content-Type': type }).forEach(([name, value]) => request.setRequestHeader(name, value));
    if (onProgress) request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onerror = () => reject(new Error(UNREACHABLE));
    request.onload = () => {
      const answer = request.response;
      if (request.status < 300 && answer) return resolve(answer);
      const error = new Error(answer?.detail ?? answer?.errors?.[0].message ?? `The server answered with status ${request.status}.`);
      if (request.status === 401) dispatchEvent(new CustomEvent('signedout', { detail: error.message }));
      return reject(error);
    };
    request.send(body);
  });
}

function refuseIfAny(errors) {
  if (errors?.length) throw new Error(errors.map((error) => error.message).join('; '));
}
