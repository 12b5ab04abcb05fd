// @ts-check
// HTTP itself: malformed requests, methods, caching and cross-origin calls.
import { sha256, withJson } from '../client/http.mjs';

/** @import { Shop } from '../client/shop.mjs' */

/** @param {Shop} shop */
export async function restProtocol({ api, admin, anonymous }) {
  if (api !== 'REST') return;
  const { id } = await admin.must('productCreate', { title: 'Jug' });
  const post = withJson('POST', '/api/products', { title: 'Vase' });
  await admin.send('an unknown field', withJson('POST', '/api/products', { title: 'Vase', colour: 'red' }));
  await admin.send('a field of the wrong type', withJson('POST', '/api/products', { title: 5 }));
  await admin.send('malformed JSON', { ...post, body: '{"title":' });
  await admin.send('two JSON values', { ...post, body: '{} {}' });
  await admin.send('a body of another type', { ...post, headers: { 'Content-Type': 'text/plain' } });
  await admin.send('a wrong method', withJson('PUT', '/api/products', {}));
  await admin.send('a CSV file as the body', {
    method: 'POST',
    path: '/api/imports?dryRun=true',
    headers: { 'Content-Type': 'text/csv' },
    body: 'Handle,Title\na,A\n',
  });
  await anonymous.get('an unknown path', '/api/nothing');
  await anonymous.get('an unknown parameter', '/api/products?colour=red');
  await anonymous.get('a repeated parameter', '/api/products?first=1&first=2');
  await anonymous.get('a malformed parameter', '/api/products?first=many');
  await anonymous.with({ 'API-Version': '2020-01-01' }).get('a version before the base', '/api/articles');
  await anonymous.with({ Origin: 'https://shop.example.com' }).get("the shop's origin", '/api/articles');
  const { headers } = await anonymous.get('a cacheable read', `/api/products/${id}`);
  await anonymous.with({ 'If-None-Match': headers.etag ?? '*' }).get('a conditional read', `/api/products/${id}`);
  await anonymous.send('HEAD', { method: 'HEAD', path: `/api/products/${id}`, headers: {} });
}

/** @param {Shop} shop */
export async function graphqlProtocol(shop) {
  const { admin, anonymous } = shop;
  if (shop.api !== 'GraphQL') return;
  /** @param {string} label @param {unknown} body */
  const post = (label, body) => anonymous.send(label, withJson('POST', '/graphql', body));
  const query = `query ${shop.tag} {articles {nodes {id}}}`;
  const persisted = (/** @type {string} */ text) => ({ persistedQuery: { version: 1, sha256Hash: sha256(text) } });
  await anonymous.get('a query by GET', `/graphql?${new URLSearchParams({ query })}`);
  await admin.get('a query by GET with a token', `/graphql?${new URLSearchParams({ query })}`);
  await admin.get('a mutation by GET', `/graphql?${new URLSearchParams({ query: 'mutation {__typename}' })}`);
  await anonymous.graphql('a syntax error', '{products {');
  await anonymous.graphql('an unknown field', '{colour}');
  await anonymous.with({ Accept: 'application/graphql-response+json' }).graphql('the newer media type', '{colour}');
  await post('no query', {});
  await post('two operations without a name', { query: 'query A {viewer {id}} query B {viewer {id}}' });
  await post('a batch', [{ query }, { query: '{colour}' }]);
  await post('an unknown hash', { extensions: persisted(query) });
  await post('a query with its hash', { query, extensions: persisted(query) });
  await post('a known hash', { extensions: persisted(query) });
  await post('a query with a wrong hash', { query, extensions: persisted('other') });
}
