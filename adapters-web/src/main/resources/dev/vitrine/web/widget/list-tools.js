// @ts-check
// Searching, filtering and sorting the list.
import { button, h } from './dom.js';

const TYPING_PAUSE_MS = 250;

/** A filter that could find nothing is left out.
 * @param {import('./review-list.js').ReviewList} list @param {Translate} t
 * @param {{ isRated: boolean, hasPhotos: boolean, hasVerified: boolean }} subject */
export function listTools(list, t, { isRated, hasPhotos, hasVerified }) {
  const search = /** @type {HTMLInputElement} */ (
    h('input.control.search', { type: 'search', maxlength: 255, placeholder: t('search'), 'aria-label': t('search') })
  );
  const sort = /** @type {HTMLSelectElement} */ (
    h(
      'select.control',
      { 'aria-label': t('sort'), onchange: () => list.filter({ sort: sort.value }) },
      ['NEWEST', 'TOP', ...(isRated ? ['HIGHEST', 'LOWEST'] : [])].map((value) => h('option', { value }, t(value))),
    )
  );
  let pause = 0;
  search.oninput = () => {
    clearTimeout(pause);
    pause = window.setTimeout(() => list.filter({ search: search.value }), TYPING_PAUSE_MS);
  };

  /** @param {'withPhotos' | 'verified'} name @param {string} label */
  function toggle(name, label) {
    const control = button(
      'button',
      t(label),
      () => {
        list.filter({ [name]: !list.filters[name] });
        control.ariaPressed = `${list.filters[name]}`;
      },
      { 'aria-pressed': false },
    );
    return control;
  }

  return h(
    '.row.tools',
    {},
    search,
    hasPhotos && toggle('withPhotos', 'withPhotos'),
    hasVerified && toggle('verified', 'verifiedOnly'),
    sort,
  );
}
