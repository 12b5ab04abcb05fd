// @ts-check
// How a comment is shown.
import { CAN, fetchBlob } from './api.js';
import { dialog } from './controls.js';
import { badge, count, h, icon, linkTo, stars, time, words } from './dom.js';

export const COMMENT = `id revision title body rating status score createdAt editedAt authorEmail verified incentivized rejectionReason replyCount
  author { id name staff } reports { reason note } parent { id title body author { name } }
  photos { id status alt thumb: url(width: 200, crop: SQUARE) url }
  subject { id title ... on Product { featuredImage { url(width: 100, crop: SQUARE) } } }
  canReply ${CAN} canModerate ${CAN} canDestroy ${CAN}`;

const EXCERPT_LENGTH = 160;

/** @param {StaffComment} comment */
export function nounOf({ parent, rating }) {
  if (parent) return 'reply';
  return rating ? 'review' : 'comment';
}

/** "this review", or "3 comments".
 * @param {StaffComment[]} comments */
export const nameOf = (comments) =>
  comments.length === 1 ? `this ${nounOf(comments[0])}` : count(comments.length, 'comment');

/** @param {StaffComment} comment */
export const waitingPhotos = ({ photos }) => photos.filter(({ status }) => status === 'PENDING');

/** @param {StaffComment} comment @param {boolean} withContext whether to show its product and what it replies to
 * @param {Child} [footer] @param {(photo: StaffComment['photos'][0]) => Child} [photoActions] */
export function commentCard(comment, withContext, footer, photoActions) {
  const { author, subject, parent } = comment;
  if (!author) return h('article.comment', {}, h('p.muted', {}, 'This comment was deleted.'), footer);
  const facts = [
    comment.authorEmail,
    h('a', { href: linkTo(comment.id) }, time(comment.createdAt)),
    comment.editedAt && 'edited',
    comment.score !== 0 && `score ${comment.score}`,
  ];
  const quoted = parent && (parent.body || parent.title || '');
  return [
    withContext &&
      h(
        '.thumb',
        {},
        subject.featuredImage
          ? h('img', { src: subject.featuredImage.url, alt: '', loading: 'lazy' })
          : icon(`${subject.id.split('_')[0]}s`),
      ),
    h(
      'article.comment',
      {},
      h(
        'header',
        {},
        h('strong', {}, h('bdi', {}, author.name ?? 'Anonymous')),
        !!comment.rating && stars(comment.rating),
        author.staff && badge('SHOP'),
        comment.verified && badge('VERIFIED'),
        comment.incentivized && badge('INCENTIVIZED'),
        comment.status !== 'PUBLISHED' && badge(comment.status),
        comment.rejectionReason && badge(comment.rejectionReason),
        h(
          'small',
          {},
          facts.filter(Boolean).map((part) => h('span', {}, part)),
        ),
      ),
      withContext && h('small', {}, 'On ', h('a', { href: `${linkTo(subject.id)}/comments` }, subject.title)),
      withContext &&
        parent &&
        h(
          'blockquote',
          { dir: 'auto' },
          h('a', { href: linkTo(parent.id) }, `In reply to ${parent.author?.name ?? 'a comment'}`),
          quoted && `: ${quoted.slice(0, EXCERPT_LENGTH)}${quoted.length > EXCERPT_LENGTH ? '…' : ''}`,
        ),
      comment.title && h('p', { dir: 'auto' }, h('strong', {}, comment.title)),
      comment.body && h('p.words', { dir: 'auto' }, comment.body),
      comment.photos.length > 0 &&
        h(
          '.photos',
          {},
          comment.photos.map((photo) =>
            h('', {}, photoButton(photo), photo.status !== 'PUBLISHED' && badge(photo.status), photoActions?.(photo)),
          ),
        ),
      comment.reports?.map((report) =>
        h('p.report', { dir: 'auto' }, `Reported as ${words(report.reason)}`, report.note && `: ${report.note}`),
      ),
      footer,
    ),
  ];
}

/** @param {StaffComment['photos'][0]} photo */
function photoButton({ thumb, url, alt }) {
  return h(
    'button.thumb',
    {
      type: 'button',
      'aria-label': 'Enlarge the photo',
      onclick: () =>
        dialog(
          'Photo',
          (close) => [
            h('p', {}, privateImage(url, alt)),
            h('.actions', {}, h('button.plain', { onclick: close }, 'Close')),
          ],
          'wide',
        ),
    },
    privateImage(thumb, ''),
  );
}

/** A photo that is not public needs the token.
 * @param {string} url @param {string | null} alt */
function privateImage(url, alt) {
  const image = h('img', { alt: alt ?? '', onload: () => URL.revokeObjectURL(image.src) });
  fetchBlob(url.slice(url.lastIndexOf('/media/'))).then(
    (blob) => {
      image.src = URL.createObjectURL(blob);
    },
    () => image.remove(),
  );
  return image;
}
