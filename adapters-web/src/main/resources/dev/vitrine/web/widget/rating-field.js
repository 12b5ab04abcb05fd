// @ts-check
import { fill, h } from './dom.js';

const WHOLE_STARS = [1, 2, 3, 4, 5];
const HALF_STARS = [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5];

/** A rating that already has a half star can keep it, even on a page that offers only whole stars.
 * @param {Translate} t @param {number} chosen @param {boolean} offersHalves */
export function ratingField(t, chosen, offersHalves) {
  const shown = h('span.stars');
  const inWords = h('span.verdict', { 'aria-hidden': true });
  /** @param {number} value */
  const show = (value) => {
    shown.style.setProperty('--rating', `${value}`);
    fill(
      inWords,
      value > 0 && [h('b', {}, t(`rated${Math.floor(value)}`)), ' ', h('span.muted', {}, t('outOf', value))],
    );
  };
  const inputs = (offersHalves || chosen % 1 ? HALF_STARS : WHOLE_STARS).map((value) =>
    h('input', {
      type: 'radio',
      name: 'rating',
      value,
      required: '',
      checked: value === chosen ? '' : null,
      'aria-label': t('outOf', value),
      onchange: () => show(value),
    }),
  );
  show(chosen);
  return h(
    'fieldset.field',
    {},
    h('legend.label', {}, t('rating')),
    h('.row', {}, h('.picker', {}, shown, h('.halves', {}, inputs)), inWords),
  );
}
