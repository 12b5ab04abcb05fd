// @ts-check
import { createHmac } from 'node:crypto';
import { Caller } from './caller.mjs';

/** @import { Answer, Api, Contract, Exchange, Input, Request } from './types.js' */

// The Java tests open a recorded shop with the same two secrets, which are in their Callers interface.
const ADMIN_TOKEN = 'the-admin-token-of-the-tests';
const JWT_SECRET = 'a-secret-of-at-least-thirty-two-bytes';

/** The flags of a server that a Shop can call. Every limit keeps its default. */
export const FLAGS = ['--admin-token', ADMIN_TOKEN, '--jwt-secret', JWT_SECRET, '--download-allow', '127.0.0.1'];

/** Recorded tokens are sent again for years, and a JWT expires by the real time. */
const YEAR_2200 = Date.UTC(2200, 0) / 1000;

/** @param {Input} claims */
export function jwtOf(claims) {
  const signed = [{ alg: 'HS256' }, { exp: YEAR_2200, ...claims }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', JWT_SECRET).update(signed).digest('base64url')}`;
}

/**
 * @typedef {object} Place
 * @property {string} url the server's
 * @property {Api} api
 * @property {string | undefined} version what to send as API-Version, if anything
 * @property {Contract} contract of the release, in that version
 * @property {import('./loopback.mjs').Loopback} loopback
 * @property {string} tag keeps the people and keys of one scene apart from those of the others
 */

/** A server as one scene sees it, through one API in one version. It keeps what was asked and answered. */
export class Shop {
  /** @type {Exchange[]} */
  exchanges = [];
  /** The operations that were answered without a refusal, such as "REST productCreate".
   * @type {Set<string>} */
  succeeded = new Set();
  /** The calls that were not sent because the release lacks their operation or one of their inputs.
   * @type {Set<string>} */
  leftOut = new Set();
  /** @type {Map<string, number>} */
  #uses = new Map();

  /** @param {Place} place */
  constructor({ url, api, version, contract, loopback, tag }) {
    this.url = url;
    this.api = api;
    this.version = version;
    this.contract = contract;
    this.loopback = loopback;
    this.tag = tag;
    this.anonymous = new Caller(this, 'anonymous', version ? { 'API-Version': version } : {});
    this.admin = this.holding('admin', ADMIN_TOKEN);
    this.editor = this.user('editor', { roles: ['EDITOR'] });
    this.moderator = this.user('moderator', { roles: ['MODERATOR'] });
  }

  /** @param {string} word */
  unique(word) {
    return `${word}-${this.tag}`;
  }

  /** @param {string} name */
  emailOf(name) {
    return `${this.unique(name)}@example.com`;
  }

  /** @param {string} name @param {string} token */
  holding(name, token) {
    return new Caller(this, name, { ...this.anonymous.headers, Authorization: `Bearer ${token}` });
  }

  /** Someone with the shop's JWT, who is a customer unless the claims give roles.
   * @param {string} name @param {Input} [claims] */
  user(name, claims = {}) {
    const shownName = name[0].toUpperCase() + name.slice(1);
    return this.holding(name, jwtOf({ sub: this.unique(name), name: shownName, email: this.emailOf(name), ...claims }));
  }

  /** A label that is used again is numbered from 2.
   * @param {string} label @param {Answer} answer @param {Request} [request] */
  add(label, answer, request) {
    const use = (this.#uses.get(label) ?? 0) + 1;
    this.#uses.set(label, use);
    this.exchanges.push({ name: use === 1 ? label : `${label} (${use})`, request, answer });
  }
}
