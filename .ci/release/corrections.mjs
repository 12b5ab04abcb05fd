// @ts-check

/**
 * Each way in which this build answers differently from the last release, because the release's answer was wrong.
 * Keep every entry as narrow as the correction. The list is emptied when a new release is recorded.
 * @type {import('./verdict.mjs').Correction[]}
 */
export const CORRECTIONS = [
  {
    reason: 'The older versions refused nested pages for their cost, although the first release answered them.',
    round: /^2026-12-1[78] /,
    call: /^costs: nested pages$/,
    change: /^\/(body\/errors was .* cost of .*|headers\/cache-control was "no-store") and is absent$/,
  },
  {
    reason: 'The older versions charged for the items of a page that selects none, unlike the first release.',
    round: /^2026-12-1[78] /,
    call: /^costs: (nested pages|a page without its items)$/,
    change: /^\/body\/extensions\/cost\/requested was (252602 and is 7602|101 and is 3)$/,
  },
];
