// @ts-check
// Asks a running release which versions and operations it has.
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { send, withJson } from './http.mjs';

/** @import { Contract, Json } from './types.js' */

/** The contract of each API version by its date, oldest first.
 * @param {string} url @returns {Promise<Map<string, Contract>>} */
export async function contractsOf(url) {
  const contracts = new Map();
  const versions = await send(url, { method: 'GET', path: '/api/versions', headers: {} });
  for (const { date } of versions.body.items) {
    const headers = { 'API-Version': date, 'Content-Type': 'application/json' };
    const openApi = await send(url, { method: 'GET', path: '/api/openapi.json', headers });
    const types = await send(url, { ...withJson('POST', '/graphql', { query: getIntrospectionQuery() }), headers });
    contracts.set(date, { routes: routesIn(openApi.body), schema: buildClientSchema(types.body.data) });
  }
  return contracts;
}

/** @param {Json} document */
function routesIn(document) {
  return new Map(
    Object.entries(document.paths).flatMap(([path, operations]) =>
      Object.entries(operations).map(([method, { operationId }]) => [
        operationId,
        { method: method.toUpperCase(), path },
      ]),
    ),
  );
}
