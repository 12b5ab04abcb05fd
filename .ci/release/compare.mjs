// @ts-check
// Plays the same calls against a release and this build, and fails if they answer differently.
//
//   node .ci/release/compare.mjs [OLD [NEW]]
//
// Each side is a commit or the path of a jar. They default to the last release and the jar that Maven has built.
import { mkdirSync, openSync } from 'node:fs';
import { BUILT_JAR, inTemporaryFolder, serving } from '../server.mjs';
import { contractsOf } from './client/contract.mjs';
import { fieldsOf } from './client/graphql.mjs';
import { FLAGS } from './client/shop.mjs';
import { CORRECTIONS } from './corrections.mjs';
import { differencesBetween } from './differences.mjs';
import { CACHE, jarOf, LAST_RELEASE } from './jars.mjs';
import { play } from './play.mjs';
import { complaintsAbout } from './verdict.mjs';

/** @import { Contract } from './client/types.js' */
/** @import { Performance } from './play.mjs' */

const [oldSide = LAST_RELEASE, newSide = BUILT_JAR] = process.argv.slice(2);
const [oldJar, newJar] = [oldSide, newSide].map(jarOf);

/** @template T @param {string} side @param {string} jar @param {(url: string) => Promise<T>} work */
const withSide = (side, jar, work) =>
  inTemporaryFolder((data) => {
    // The first release has no webhooks, and would refuse a flag for them. It ignores the variable.
    const settings = { VITRINE_WEBHOOK_ALLOW: '127.0.0.1' };
    const flags = [...FLAGS, '--data-dir', data, '--cors-origins', 'https://shop.example.com'];
    return serving({ jar, flags, settings, log: openSync(`${CACHE}/${side}.log`, 'w') }, work);
  });

/** The mutations and routes of the release that no scene has used with success, and that nothing therefore guards.
 * @param {Contract} contract @param {Performance[]} released */
function unplayed({ routes, schema }, released) {
  const succeeded = new Set(released.flatMap(({ shop }) => [...shop.succeeded]));
  // ContractTest guards the contract's own routes, whose answers grow with each release.
  const guardedElsewhere = ['apiVersions', 'openApi'];
  return [
    ...[...routes.keys()].filter((name) => !guardedElsewhere.includes(name)).map((name) => `REST ${name}`),
    ...Object.keys(fieldsOf(schema, 'Mutation')).map((name) => `GraphQL ${name}`),
  ].filter((operation) => !succeeded.has(operation));
}

/** @param {Performance[]} performances @param {string} side */
const failuresIn = (performances, side) =>
  performances.filter(({ failure }) => failure).map(({ scene, failure }) => `${scene} stopped on ${side}: ${failure}`);

mkdirSync(CACHE, { recursive: true });
const { contracts, released, current } = await withSide('old', oldJar, (oldUrl) =>
  withSide('new', newJar, async (newUrl) => {
    const known = await contractsOf(oldUrl);
    const [before, after] = await Promise.all([play(oldUrl, known), play(newUrl, known)]);
    return { contracts: known, released: before, current: after };
  }),
);

const findings = released.flatMap(({ round, scene, shop }, i) =>
  differencesBetween(shop.exchanges, current[i].shop.exchanges, Date.now()).map(({ call, change }) => ({
    round,
    call: `${scene}: ${call}`,
    change,
  })),
);
const leftOut = new Set(released.flatMap(({ scene, shop }) => [...shop.leftOut].map((call) => `${scene}: ${call}`)));

// The corrections and the scenes are written for the last release. An older one lacks some operations.
const isLastRelease = oldSide === LAST_RELEASE || oldSide.endsWith(`${LAST_RELEASE}.jar`);
const complaints = new Set([
  ...failuresIn(released, oldSide),
  ...failuresIn(current, newSide),
  ...[...contracts.values()].flatMap((contract) => unplayed(contract, released)).map((it) => `No scene plays ${it}`),
  ...(isLastRelease ? [...leftOut].map((call) => `The release does not know the call ${call}`) : []),
  ...complaintsAbout(findings, isLastRelease ? CORRECTIONS : []),
]);

const calls = released.reduce((sum, { shop }) => sum + shop.exchanges.length, 0);
complaints.forEach((complaint) => console.error(complaint));
console.log(
  `Compared ${calls} answers of ${oldSide} and ${newSide} in ${contracts.size} API versions:`,
  `${findings.length} differences, ${complaints.size} complaints, ${leftOut.size} kinds of call left out`,
);
process.exitCode = complaints.size > 0 ? 1 : 0;
