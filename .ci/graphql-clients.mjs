// Runs the GraphQL-over-HTTP audits, and Apollo Client and urql with their persisted queries and batching.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { BatchHttpLink } from '@apollo/client/link/batch-http';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { Client, fetchExchange } from '@urql/core';
import { persistedExchange } from '@urql/exchange-persisted';
import { auditServer } from 'graphql-http';
import { TOKEN, withServer } from './server.mjs';

const sha256 = async (text) => createHash('sha256').update(text).digest('hex');
let requests = [];

/** Asks first, as a browser would from another origin. */
async function fetchFromShop(url, options) {
  const names = [...new Headers(options.headers).keys()];
  const preflight = await fetch(url, {
    method: 'OPTIONS',
    headers: {
      Origin: 'https://shop.example.com',
      'Access-Control-Request-Method': options.method,
      'Access-Control-Request-Headers': names.join(),
    },
  });
  const allowed = preflight.headers.get('Access-Control-Allow-Headers').toLowerCase().split(/, */);
  assert.deepEqual(
    names.filter((name) => !allowed.includes(name)),
    [],
  );
  requests.push(options.method);
  return fetch(url, options);
}

async function checkApollo(uri) {
  const headers = { Authorization: `Bearer ${TOKEN}`, 'Apollo-Require-Preflight': 'true' };
  const clientOf = (link) =>
    new ApolloClient({ link, cache: new InMemoryCache(), clientAwareness: { name: 'shop', version: '1' } });
  const batching = clientOf(new BatchHttpLink({ uri, headers, fetch: fetchFromShop }));
  const mutation = gql`mutation($title: String!) { productCreate(input: { title: $title }) { product { handle } } }`;
  const created = await Promise.all(
    ['Jug', 'Vase'].map((title) => batching.mutate({ mutation, variables: { title } })),
  );
  assert.deepEqual(
    created.map(({ data }) => data.productCreate.product.handle),
    ['jug', 'vase'],
  );

  const persisting = clientOf(
    new PersistedQueryLink({ sha256, useGETForHashedQueries: true }).concat(
      new HttpLink({ uri, headers, fetch: fetchFromShop }),
    ),
  );
  const query = gql`query($handle: String) { product(handle: $handle) { title } }`;
  assert.equal((await persisting.query({ query, variables: { handle: 'jug' } })).data.product.title, 'Jug');
  assert.equal((await persisting.query({ query, variables: { handle: 'vase' } })).data.product.title, 'Vase');
  assert.deepEqual(requests, ['POST', 'GET', 'POST', 'GET']);
}

async function checkUrql(url) {
  requests = [];
  const client = new Client({
    url,
    fetch: fetchFromShop,
    exchanges: [persistedExchange({ generateHash: sha256, preferGetForPersistedQueries: true }), fetchExchange],
  });
  for (const handle of ['jug', 'vase']) {
    const { data } = await client.query('query($handle: String) { product(handle: $handle) { handle } }', { handle });
    assert.equal(data.product.handle, handle);
  }
  assert.equal(requests.length, 3);
}

await withServer(async (url) => {
  const audits = await auditServer({ url: `${url}/graphql` });
  assert.deepEqual(
    audits.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
    [],
  );
  await checkApollo(`${url}/graphql`);
  await checkUrql(`${url}/graphql`);
  console.log(`graphql-http's ${audits.length} audits, Apollo Client and urql pass`);
});
