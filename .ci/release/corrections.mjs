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
    change: /^\/(body\/errors was .* cost of .* and is absent|headers\/cache-control was "no-store" and is .*)$/,
  },
  {
    reason: 'The older versions charged for the items of a page that selects none, unlike the first release.',
    round: /^2026-12-1[78] /,
    call: /^costs: (nested pages|a page without its items)$/,
    change: /^\/body\/extensions\/cost\/requested was (252602 and is 7602|101 and is 3)$/,
  },
  {
    reason: 'An answer to a token did not say that it is private, and some CDNs ignore Vary.',
    call: /./,
    change: /^\/headers\/cache-control was "no-store" and is "no-store, private"$/,
  },
  {
    reason: 'Some CDNs ignore no-cache, and kept a rejected photo.',
    call: /^(gallery: a square PNG|photos: an approved photo)$/,
    change: /^\/headers\/cache-control was "no-cache, public" and is "max-age=0, no-cache, public"$/,
  },
  {
    reason: 'The eleventh vote or edit in a minute was refused, although the first release took it.',
    call: /^bursts: (vote|edit) 1[1-4]$/,
    change: /^\/(status was 429 and is 200|body\/data\/\w+\/(comment was null .*|errors had 1 items and has 0))$/,
  },
  {
    reason: 'canReport was true where a report would not be recorded.',
    call: /^(reports|erasure|bursts): .*[rR]eport/,
    change: /^\/body\/data\/commentReport\/comment\/canReport\//,
  },
  {
    reason: 'A comment that was edited after a decision could not be reported again.',
    call: /^reports: the reported comments after an edit$/,
    change: /(had 0 items and has 1|Cursor was null and is "<string>"|totalCount was 0 and is 1)$/,
  },
  {
    reason: "Erasing the email on an account's order erased the account's reviews.",
    call: /^sharedOrder: (erasing the order's email|the account's review)$/,
    change: /\/(comments was 1 and is 0|auditEntries was 2 and is 1|status was 404 and is 200|node was null .*)$/,
  },
  {
    reason: 'Imported reviews with one email and different names had one author, and were erased together.',
    call: /^sharedEmail: (the reviews|erasing one author|the reviews that remain)$/,
    change:
      /(author\/id names another .*|was 2 and is 1|had 0 items and has 1|Cursor was null .*|Count was 0 and is 1)$/,
  },
  {
    reason: "Judge.me's columns source and metaobject_handle are now read.",
    call: /^(reviewImport|sharedEmail): /,
    change: /\/ignoredColumns had 2 items and has 0$/,
  },
  {
    reason: 'An email that was given as a name was shown to the public.',
    call: /^tokens: an email as name$/,
    change: /\/author\/name was "mia@example.com" and is null$/,
  },
];
