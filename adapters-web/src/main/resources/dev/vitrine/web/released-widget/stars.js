// @ts-check
import { fill, h, stars } from './dom.js';
import { define, VitrineElement } from './element.js';
import { sheet } from './styles.js';

const STYLES = sheet(':host { display: inline-block; min-height: 1.5em; } .row { gap: 0 .4em; }');

define('vitrine-stars', class extends VitrineElement {
  constructor() { super(STYLES); }

  fields() { return 'rating{average count}'; }

  /** @type {(product: Reviewed, t: Translate) => void} */
  draw = ({ rating: { average, count } }, t) => {
    fill(this.root, h('span.row', {}, average ? [
      stars(average, t),
      h('b.average', { 'aria-hidden': true }, average.toLocaleString(this.session.lang, { minimumFractionDigits: 1, maximumFractionDigits: 1 })),
      h('span.count.muted', {}, t('reviews', count)),
    ] : h('span.count.muted', {}, t('none'))));
  };
});
