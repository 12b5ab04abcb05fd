// @ts-check
// Decides which differences fail the comparison.

/**
 * @typedef {import('./differences.mjs').Difference & { round: string }} Finding
 * @typedef {object} Correction
 * @property {string} reason why the release's answer was wrong
 * @property {RegExp} call matches the scene and the call, such as "bursts: vote 11"
 * @property {RegExp} change matches what differs, such as "/status was 429 and is 200"
 * @property {RegExp} [round] matches the version and the API, such as "2026-12-17 REST". Without it, every round does.
 */

/** @param {Correction} correction @param {Finding} finding */
const covers = ({ call, change, round }, finding) =>
  call.test(finding.call) && change.test(finding.change) && (round?.test(finding.round) ?? true);

/**
 * One complaint for each difference that no correction names, and for each correction that names no difference.
 * @param {Finding[]} findings @param {Correction[]} corrections
 */
export function complaintsAbout(findings, corrections) {
  /** @type {Map<string, string[]>} */
  const unlisted = new Map();
  for (const finding of findings.filter((each) => !corrections.some((correction) => covers(correction, each)))) {
    const line = `${finding.call}: ${finding.change}`;
    unlisted.set(line, [...(unlisted.get(line) ?? []), finding.round]);
  }
  const stale = corrections.filter((correction) => !findings.some((finding) => covers(correction, finding)));
  return [
    ...[...unlisted].map(([line, rounds]) => `${line} [${rounds.join(', ')}]`),
    ...stale.map(({ reason }) => `This correction no longer matches any difference: ${reason}`),
  ];
}
