// @ts-check
// Compares what a release and this build answered in one scene.
import { normalize } from './normalize.mjs';

/** @import { Exchange, Json } from './client/types.js' */
/** @typedef {{ call: string, change: string }} Difference */

/** The random part of an id, and a media key. */
const ID = /(?<![0-9a-f])[0-9a-f]{30}(?:[0-9a-f]{2})?(?![0-9a-f])/g;
const LONGEST_QUOTE = 200;

/**
 * An object may gain fields, and an answer may gain headers; all else must be equal. Where the status has changed,
 * that is the call's only difference.
 * @param {Exchange[]} released @param {Exchange[]} current @param {number} now @returns {Difference[]}
 */
export function differencesBetween(released, current, now) {
  const ids = new IdPairs();
  const added = current.filter(({ name }) => !released.some((earlier) => earlier.name === name));
  return released
    .flatMap((exchange) => {
      const counterpart = current.find(({ name }) => name === exchange.name);
      if (!counterpart) return [{ call: exchange.name, change: 'happened only with the release' }];
      const [was, is] = [exchange, counterpart].map((each) => normalize(each, now));
      const changes =
        was.status === is.status ? changesIn('', was, is, ids) : [describe('/status', was.status, is.status)];
      return changes.map((change) => ({ call: exchange.name, change }));
    })
    .concat(added.map(({ name }) => ({ call: name, change: 'happened only with this build' })));
}

/** @param {string} at @param {Json} was @param {Json} is @param {IdPairs} ids @returns {string[]} */
function changesIn(at, was, is, ids) {
  if (Array.isArray(was) && Array.isArray(is)) {
    return was.length === is.length
      ? was.flatMap((item, i) => changesIn(`${at}/${i}`, item, is[i], ids))
      : [`${at} had ${was.length} items and has ${is.length}`];
  }
  if (isObject(was) && isObject(is)) {
    // GraphQL leaves out "errors" when there are none, so gaining that field is no mere addition.
    const names = new Set([...Object.keys(was), ...(at === '/body' && 'errors' in is ? ['errors'] : [])]);
    return [...names].flatMap((name) => changesIn(`${at}/${name}`, was[name], is[name], ids));
  }
  const same = typeof was === 'string' && typeof is === 'string' ? ids.match(was, is) : was === is;
  return same ? [] : [describe(at, was, is)];
}

/** @param {Json} value */
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** @param {Json} value */
const quote = (value) => (JSON.stringify(value) ?? 'absent').replace(ID, '<id>').slice(0, LONGEST_QUOTE);

/** @param {string} at @param {Json} was @param {Json} is */
const describe = (at, was, is) =>
  quote(was) === quote(is) && quote(was).includes('<id>')
    ? `${at} names another object: ${quote(is)}`
    : `${at} was ${quote(was)} and is ${quote(is)}`;

/** Two ids become a pair where they first stand in the same place. From then on neither matches any other id. */
class IdPairs {
  /** @type {Map<string, string>} */
  #currentOf = new Map();
  /** @type {Set<string>} */
  #taken = new Set();

  /** @param {string} released @param {string} current */
  match(released, current) {
    if (released.replace(ID, '<id>') !== current.replace(ID, '<id>')) return false;
    const currentIds = current.match(ID) ?? [];
    return (released.match(ID) ?? []).every((id, i) => this.#pair(id, currentIds[i]));
  }

  /** @param {string} released @param {string} current */
  #pair(released, current) {
    if (!this.#currentOf.has(released) && !this.#taken.has(current)) {
      this.#currentOf.set(released, current);
      this.#taken.add(current);
    }
    return this.#currentOf.get(released) === current;
  }
}
