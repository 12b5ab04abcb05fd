// @ts-check
// The filters of a moderation list.
import { query } from './api.js';
import { complain } from './controls.js';
import { count, fill, h } from './dom.js';
import { filterControls } from './filters.js';
import { filters } from './route.js';
import { SORTS } from './threads.js';

const STARS = {
  '': 'Any stars',
  ...Object.fromEntries([5, 4, 3, 2, 1].map((number) => [`${number}.0`, count(number, 'star')])),
};

/** On a phone, all but the search field are folded behind a button that counts the filters in use.
 * @param {string} tab @param {() => unknown} onChange @param {Child} total */
export function filterBar(tab, onChange, total) {
  const toggle = h('button.plain.unfold', { type: 'button', 'aria-expanded': 'false' });
  toggle.onclick = () => {
    toggle.ariaExpanded = String(toggle.ariaExpanded !== 'true');
  };
  const showCount = () => {
    const inUse = Object.keys(filters()).filter((name) => name !== 'search').length;
    fill(toggle, inUse > 0 ? `Filters (${inUse})` : 'Filters');
  };
  const controls = filterControls(() => {
    showCount();
    onChange();
  });
  showCount();
  return h(
    '.filters',
    {},
    controls.search('Search words or an email'),
    toggle,
    h(
      '.folded',
      {},
      productFilter(controls.set),
      controls.choice('stars', 'Stars', STARS),
      controls.choice('sort', 'Order', SORTS),
      controls.flag('photos', 'Photos'),
      controls.flag('verified', 'Verified'),
      tab !== 'reported' && controls.flag('reported', 'Reported'),
    ),
    total,
  );
}

/** @param {Record<string, string>} chosen */
export function variablesOf({ search = '', stars, product, photos, verified, reported, sort }) {
  return {
    [/^\S+@\S+$/.test(search) ? 'authorEmail' : 'search']: search,
    stars: stars in STARS ? [Number(stars)] : null,
    sort: sort in SORTS ? sort : null,
    subjectId: product,
    withPhotos: photos ? true : null,
    verified: verified ? true : null,
    reported: reported ? true : null,
  };
}

/** Suggests products as their title, handle or SKU is typed.
 * @param {(name: string, value: string) => void} set */
function productFilter(set) {
  const options = h('datalist', { id: 'products' });
  const input = h('input.product', { type: 'search', placeholder: 'Any product', 'aria-label': 'Product' });
  const hint = h('small', { role: 'status' });
  /** @type {Subject[]} */
  let found = [];
  input.setAttribute('list', options.id);
  input.oninput = async () => {
    const typed = input.value;
    if (typed)
      found =
        (
          await query('query($typed: String) { products(first: 10, search: $typed) { nodes { id title handle } } }', {
            typed,
          }).catch(complain)
        )?.products.nodes ?? [];
    if (typed !== input.value) return;
    const match = typed
      ? (found.find(({ handle }) => handle === typed) ?? (found.length === 1 ? found[0] : undefined))
      : undefined;
    fill(
      options,
      found.map(({ handle, title }) => h('option', { value: handle }, title)),
    );
    fill(hint, typed && !match && `${found.length > 0 ? 'Choose one product' : 'No such product'}; all are shown.`);
    if (match?.id !== filters().product) set('product', match?.id ?? '');
  };
  if (filters().product)
    query('query($product: ID) { product(id: $product) { handle } }', filters()).then(({ product }) => {
      input.value = product?.handle ?? '';
    }, complain);
  return [input, options, hint];
}
