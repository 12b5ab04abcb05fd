// @ts-check
// The moderation lists, and how many comments wait in each.
import { query } from './api.js';
import { complain } from './controls.js';
import { fill, h, whileShown } from './dom.js';

/** @type {Record<string, [string, Record<string, unknown>]>} */
export const TABS = {
  pending: ['Waiting', { status: 'PENDING' }],
  photos: ['Photos', { pendingPhotos: true }],
  reported: ['Reported', { reported: true }],
  published: ['Published', { status: 'PUBLISHED' }],
  rejected: ['Rejected', { status: 'REJECTED' }],
  all: ['All', {}],
};

/** @returns {Promise<Record<string, number>>} */
export async function fetchWaiting() {
  const found = await query(`{ pending: comments(first: 1, status: PENDING) { totalCount }
    photos: comments(first: 1, pendingPhotos: true) { totalCount } reported: comments(first: 1, reported: true) { totalCount } }`);
  return Object.fromEntries(Object.entries(found).map(([name, { totalCount }]) => [name, totalCount]));
}

/** @param {string} current */
export function tabs(current) {
  const counts = Object.fromEntries(Object.keys(TABS).map((name) => [name, h('span.badge')]));
  const nav = h(
    'nav.tabs',
    { 'aria-label': 'Lists' },
    Object.entries(TABS).map(([name, [label]]) => {
      const link = h(
        'a',
        { href: `#/moderation/${name}`, 'aria-current': name === current ? 'page' : null },
        label,
        counts[name],
      );
      link.onclick = () => {
        link.hash = `#/moderation/${name}${location.hash.replace(/^[^?]*/, '')}`;
      };
      return link;
    }),
  );
  const recount = () =>
    fetchWaiting().then(
      (found) => Object.entries(found).forEach(([name, number]) => fill(counts[name], number.toLocaleString())),
      complain,
    );
  let pause = 0;
  whileShown(nav, 'decided', () => {
    clearTimeout(pause);
    pause = window.setTimeout(recount, 300);
  });
  recount();
  return nav;
}
