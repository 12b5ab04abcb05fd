// @ts-check
// Plays every scene against one server, through both APIs in every version of the release.
import { NotInRelease } from './client/caller.mjs';
import { send } from './client/http.mjs';
import { withLoopback } from './client/loopback.mjs';
import { Shop } from './client/shop.mjs';
import * as access from './scenes/access.mjs';
import * as catalog from './scenes/catalog.mjs';
import * as comments from './scenes/comments.mjs';
import * as imports from './scenes/imports.mjs';
import * as integration from './scenes/integration.mjs';
import * as limits from './scenes/limits.mjs';
import * as people from './scenes/people.mjs';
import * as protocol from './scenes/protocol.mjs';
import * as seeded from './scenes/seeded.mjs';

/** @typedef {{ round: string, scene: string, shop: Shop, failure?: string }} Performance */

/** @type {Record<string, (shop: Shop) => Promise<void>>} */
const SCENES = {
  ...catalog,
  ...comments,
  ...people,
  ...imports,
  ...integration,
  ...access,
  ...limits,
  ...protocol,
  ...seeded,
};

/** The base version is asked for as most programs do, with no header.
 * @param {string} url @param {Map<string, import('./client/types.js').Contract>} contracts */
export const play = (url, contracts) =>
  withLoopback(async (loopback) => {
    /** @type {Performance[]} */
    const performances = [];
    const [base] = contracts.keys();
    for (const [date, contract] of contracts) {
      for (const api of /** @type {const} */ (['REST', 'GraphQL'])) {
        for (const [scene, perform] of Object.entries(SCENES)) {
          const version = date === base ? undefined : date;
          const shop = new Shop({ url, api, version, contract, loopback, tag: `s${performances.length}` });
          const failure = await perform(shop).then(
            () => undefined,
            (error) => failureOf(error, shop),
          );
          performances.push({ round: `${date} ${api}`, scene, shop, failure });
          await empty(shop);
        }
      }
    }
    return performances;
  });

/** @param {Error} error @param {Shop} shop */
function failureOf(error, shop) {
  if (!(error instanceof NotInRelease)) return error.message;
  shop.leftOut.add(`${error.message} and what follows it`);
  return undefined;
}

/** Each scene starts with an empty shop, so that a difference in one does not show in the lists of the next.
 * @param {Shop} shop */
async function empty({ url, admin }) {
  for (const kind of ['webhooks', 'products', 'articles']) {
    for (const { id } of (await admin.peek(`/api/${kind}?first=100`)).items ?? []) {
      await send(url, { method: 'DELETE', path: `/api/${kind}/${id}`, headers: admin.headers });
    }
  }
}
