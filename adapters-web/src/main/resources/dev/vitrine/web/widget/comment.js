// @ts-check
// One comment in a list, with its photos and replies.
import { ask } from './client.js';
import { actionsOn } from './comment-actions.js';
import { button, fill, h, image, problem } from './dom.js';
import { enlarge } from './enlarge.js';
import { COMMENT, PAGE } from './fields.js';
import { lazy } from './lazy.js';
import { byline, headline, publicPhotos, slidesOf } from './quote.js';

/** A text with more characters or lines than these is longer than the five lines that a folded one shows. */
const FOLD_CHARACTERS = 520;
const FOLD_LINES = 7;

/** @param {Review} comment @param {Context} context @returns {HTMLElement} */
export function commentItem(comment, context) {
  const { visit } = context;
  if (!comment.author)
    return h('li.comment', {}, h('.content', {}, h('p.muted', {}, visit.t('deleted')), repliesTo(comment, context)));
  return h(
    'li.comment',
    { tabindex: -1 },
    byline(comment, visit),
    h(
      '.content',
      {},
      headline(comment, visit),
      comment.body && foldedText(comment.body, visit.t),
      photosOf(comment, context),
      actionsOn(comment, context),
      context.slot(comment.id),
      repliesTo(comment, context),
    ),
  );
}

/** @param {string} text @param {Translate} t */
function foldedText(text, t) {
  if (text.length <= FOLD_CHARACTERS && text.split('\n').length <= FOLD_LINES)
    return h('p.body', { dir: 'auto' }, text);
  const body = h('p.body.folded', { dir: 'auto' }, text);
  const toggle = button(
    'action.unfold',
    t('readMore'),
    () => {
      const isFolded = body.classList.toggle('folded');
      fill(toggle, t(isFolded ? 'readMore' : 'readLess')).ariaExpanded = `${!isFolded}`;
    },
    { 'aria-expanded': false },
  );
  return [body, toggle];
}

/** @param {Review} comment @param {Context} context */
function photosOf(comment, { visit, listed }) {
  const shown = publicPhotos(comment);

  /** The lightbox goes on to the photos of the other reviews in the list. @param {Picture} photo */
  function openAt(photo) {
    const slides = slidesOf(listed().includes(comment) ? listed() : [comment], visit);
    enlarge(
      visit,
      row,
      slides,
      slides.findIndex(({ picture }) => picture === photo),
    );
  }

  const row = h(
    '.row.photos',
    {},
    shown.map((photo, i) =>
      button('thumb', image(photo, { src: photo.thumb }), () => openAt(photo), {
        'aria-label': visit.t('enlarge', i + 1),
        '--placeholder': photo.placeholderColor,
      }),
    ),
  );
  for (const photo of comment.photos.filter((each) => !shown.includes(each))) {
    const frame = h('.thumb', { '--placeholder': photo.placeholderColor });
    lazy('previews').then(
      (previews) => fill(frame, previews.ofStored(photo, visit)),
      () => {},
    );
    row.append(frame, photo.status === 'PUBLISHED' ? '' : h('span.muted', {}, visit.t(`${photo.status}`)));
  }
  return comment.photos.length > 0 && row;
}

/** @param {Review} comment @param {Context} context */
function repliesTo({ id, replies, replyCount }, context) {
  const { visit } = context;
  const list = h('ul.replies');
  const footer = h('');
  let after = '';

  /** @param {Connection} [page] */
  function add(page) {
    list.append(...(page?.nodes.map((reply) => commentItem(reply, context)) ?? []));
    after = page ? `,after:"${page.pageInfo.endCursor}"` : '';
    fill(
      footer,
      page?.pageInfo.hasNextPage !== false &&
        button('action', visit.t('replies', Math.max(1, replyCount - list.children.length)), more),
    );
  }

  async function more() {
    fill(footer);
    await visit
      .orAsGuest(() =>
        ask(visit, `node(id:"${id}"){...on Comment{replies(first:20${after}){${PAGE} nodes{${COMMENT}}}}}`),
      )
      .then((found) => add(found.replies))
      .catch(() => fill(footer, problem(visit.t, more)));
  }

  add(replies);
  return replyCount > 0 && [list, footer];
}
