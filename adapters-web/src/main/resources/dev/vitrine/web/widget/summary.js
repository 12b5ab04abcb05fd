// @ts-check
// The average rating and the histogram, whose bars filter the list.
import { button, h, oneDecimal, stars } from './dom.js';

/** @param {Rating} rating @param {import('./review-list.js').ReviewList} list @param {Visit} visit */
export function ratingSummary({ average, count, histogram }, list, { t, locale }) {
  const bars = [5, 4, 3, 2, 1].map((star) => {
    const reviews = histogram[star - 1];
    const isChosen = () => list.filters.stars.includes(star);
    const label = [
      h('span', {}, t('stars', star)),
      h('span.meter', { '--share': `${(100 * reviews) / count}%` }),
      ` ${reviews.toLocaleString(locale)}`,
    ];
    const bar = button(
      'bar',
      label,
      () => {
        list.filter({
          stars: isChosen() ? list.filters.stars.filter((other) => other !== star) : [...list.filters.stars, star],
        });
        bar.ariaPressed = `${isChosen()}`;
      },
      { 'aria-pressed': isChosen(), disabled: reviews > 0 || isChosen() ? null : '' },
    );
    return bar;
  });
  return h(
    '.summary',
    {},
    h(
      '',
      {},
      h('p.average', { 'aria-hidden': true }, oneDecimal(average ?? 0, locale)),
      stars(average ?? 0, t),
      h('p.muted', {}, t('reviews', count)),
    ),
    h('.histogram', {}, bars),
  );
}
