// @ts-check
// The parts of a comment that the list, the lightbox and the carousel all show.
import { h, stars } from './dom.js';

/** @param {Review} comment @param {Visit} visit */
export function byline({ author, verified, incentivized }, { t }) {
  const marks = [author?.staff && 'shop', verified && 'verified', incentivized && 'incentivized'];
  const name = author?.name ?? t('anonymous');
  return h(
    '.byline',
    {},
    h('span.avatar', { 'aria-hidden': true }, [...name][0]),
    h(
      '',
      {},
      h('b.author', {}, h('bdi', {}, name)),
      h(
        '.row.marks',
        {},
        marks.map((mark) => mark && h(`span.mark.${mark}`, {}, t(mark))),
      ),
    ),
  );
}

/** The stars, the date and the title. @param {Review} comment @param {Visit} visit */
export const headline = ({ rating, createdAt, status, rejectionReason: reason, title }, { t, locale }) => [
  h(
    '.row',
    {},
    !!rating && stars(rating, t),
    h('time.muted', { datetime: createdAt }, new Date(createdAt).toLocaleDateString(locale, { dateStyle: 'medium' })),
    status !== 'PUBLISHED' && h('span.mark.status', {}, t(status), reason && `: ${t(reason)}`),
  ),
  title && h('p.title', { dir: 'auto' }, title),
];

/** The photos that an img element can fetch, since they need no token. @param {Review} comment */
export const publicPhotos = ({ photos, status }) =>
  photos.filter((photo) => photo.status === 'PUBLISHED' && status === 'PUBLISHED');

/** The lightbox's slides for these reviews: each photo with its review.
 * @param {Review[]} reviews @param {Visit} visit @returns {Slide[]} */
export const slidesOf = (reviews, visit) =>
  reviews.flatMap((review) =>
    publicPhotos(review).map((picture) => ({
      picture,
      describe: () => [byline(review, visit), headline(review, visit), h('p.body', { dir: 'auto' }, review.body)],
    })),
  );
