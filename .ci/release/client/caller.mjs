// @ts-check
import { graphqlRequest, isInGraphql } from './graphql.mjs';
import { pathOf, send, waitUntil, withJson } from './http.mjs';
import { operationIdOf, restRequest } from './rest.mjs';

/** @import { Input, Json, Request } from './types.js' */

/** Ends a scene that cannot go on because the release is older than one of its operations. */
export class NotInRelease extends Error {}

/** One caller of a shop. Each call is added to the shop's exchanges, under a label or else "caller operation". */
export class Caller {
  /** @param {import('./shop.mjs').Shop} shop @param {string} name @param {Record<string, string>} headers */
  constructor(shop, name, headers) {
    this.shop = shop;
    this.name = name;
    this.headers = headers;
  }

  /** @param {Record<string, string>} headers */
  with(headers) {
    return new Caller(this.shop, this.name, { ...this.headers, ...headers });
  }

  /** @param {string} key */
  withKey(key) {
    return this.with({ 'Idempotency-Key': this.shop.unique(key) });
  }

  /**
   * Runs an operation through the shop's API, or through REST if only REST has it.
   * @param {string} operation @param {Input} [input] @param {string} [label]
   * @returns {Promise<Json>} the object that was read or written, or undefined if the call was refused or left out
   */
  async call(operation, input = {}, label = `${this.name} ${operation}`) {
    const chosen = this.#prepare(operation, input);
    if (!chosen) {
      this.shop.leftOut.add(label);
      return undefined;
    }
    const value = chosen.valueIn(await this.send(label, chosen.request));
    if (value !== undefined) this.shop.succeeded.add(chosen.operation);
    return value;
  }

  /** A call that the rest of its scene depends on.
   * @param {string} operation @param {Input} [input] @param {string} [label] */
  async must(operation, input = {}, label = undefined) {
    if (!this.#prepare(operation, input)) throw new NotInRelease(operation);
    const value = await this.call(operation, input, label);
    if (value !== undefined) return value;
    const body = JSON.stringify(this.shop.exchanges.at(-1)?.answer.body);
    throw new Error(`${this.name} ${operation} was refused: ${body.slice(0, 400)}`);
  }

  /** @param {string} label @param {Request} bare */
  async send(label, bare) {
    const request = { ...bare, headers: { ...this.headers, ...bare.headers } };
    const answer = await send(this.shop.url, request);
    this.shop.add(label, answer, request);
    return answer;
  }

  /** @param {string} label @param {string} url a path, or a URL that the server gave */
  get(label, url) {
    return this.send(label, { method: 'GET', path: pathOf(url), headers: {} });
  }

  /** @param {string} label @param {string} query */
  graphql(label, query) {
    return this.send(label, withJson('POST', '/graphql', { query }));
  }

  /** Reads through REST, and leaves no exchange. It is for polling, which takes a different number of calls each time.
   * @param {string} path */
  async peek(path) {
    return (await send(this.shop.url, { method: 'GET', path, headers: this.headers })).body;
  }

  /** Imports a CSV file, and reads the import once it has ended.
   * @param {string} label @param {string} file @param {Input} [options] */
  async importFile(label, file, options = {}) {
    const { id } = await this.must('importCreate', { file, ...options }, `${label}, begun`);
    // How far the import has come by the time of the first answer is chance.
    const body = this.shop.exchanges.at(-1)?.answer.body;
    const begun = body.data?.importCreate.import ?? body;
    ['status', 'progress', 'report'].forEach((field) => delete begun[field]);
    await waitUntil('the import ends', async () => (await this.peek(`/api/imports/${id}`)).status !== 'RUNNING');
    return this.must('import', { id }, label);
  }

  /** Waits until no delivery of the webhook is pending, and returns the deliveries, newest first.
   * @param {string} id */
  async awaitDeliveries(id) {
    /** @returns {Promise<Json[]>} */
    const deliveries = async () => (await this.peek(`/api/webhooks/${id}/deliveries?first=100`)).items;
    await waitUntil('all is delivered', async () => (await deliveries()).every(({ status }) => status !== 'PENDING'));
    return deliveries();
  }

  /** GraphQL's schema also decides for REST whether the release knows all the inputs.
   * @param {string} operation @param {Input} input */
  #prepare(operation, input) {
    const { api, contract } = this.shop;
    if (isInGraphql(contract, operation)) {
      const prepared = graphqlRequest(contract, operation, input);
      if (!prepared || api === 'GraphQL') return prepared && { ...prepared, operation: `GraphQL ${operation}` };
    }
    const prepared = restRequest(contract, operation, input);
    return prepared && { ...prepared, operation: `REST ${operationIdOf(operation, input)}` };
  }
}
