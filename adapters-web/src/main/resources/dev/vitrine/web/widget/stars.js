// @ts-check
import { fill, h, oneDecimal, sheet, stars } from './dom.js';
import { define, VitrineElement } from './element.js';
import { listOf, pageEvents, reloadAfterWrites } from './page.js';

const STARS_STYLES = sheet(`
:host { display: inline-block; min-height: 1.5em; }
.row { gap: 0 .4em; }
button .count { text-decoration: underline; }
`);

/** The stars are a button while the page has the same product's reviews, and lead to them.
 * @param {Visit} visit @returns {View} */
function starsView(visit) {
  /** @type {Rating | undefined} */
  let rating;

  function goToReviews() {
    const list = listOf(visit.subjectId);
    list?.host.scrollIntoView();
    list?.root.querySelector('h2')?.focus({ preventScroll: true });
  }

  function show() {
    if (!rating) return;
    const { average, count } = rating;
    const { t, locale } = visit;
    const row = listOf(visit.subjectId) ? h('button.row', { type: 'button', onclick: goToReviews }) : h('span.row');
    fill(
      visit.root,
      fill(
        row,
        !!average && [stars(average, t), h('b.average', { 'aria-hidden': true }, oneDecimal(average, locale))],
        h('span.count.muted', {}, average ? t('reviews', count) : t('none')),
      ),
    );
  }

  reloadAfterWrites(visit);
  pageEvents.addEventListener('lists', show, { signal: visit.signal });
  return {
    read: () => visit.read('id rating{average count}'),
    draw(product) {
      rating = product.rating;
      show();
    },
    clear() {
      rating = undefined;
    },
  };
}

define(
  'vitrine-stars',
  class extends VitrineElement {
    constructor() {
      super(STARS_STYLES, starsView);
    }
  },
);
