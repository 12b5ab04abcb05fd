// @ts-check
// Tries each attribute, property and event. A name counts only if using it has its documented effect.
import { inside, part, parts, show, until } from './page.js';

/** @import { Shop } from './page.js' */
/** @typedef {Record<string, (tag: string, shop: Shop) => Promise<boolean>>} Trials */

const JUG = { handle: 'jug' };

/** @param {Parameters<typeof show>} use */
const isShown = async (...use) => (await show(...use)).dataset.state === 'ready';

/** @param {HTMLElement} element */
const wordsOf = (element) =>
  inside(element, '[aria-label]')
    .map((labelled) => labelled.ariaLabel)
    .join();

const hasStructuredData = () => document.querySelector('script[type="application/ld+json"]') !== null;

/** Presses the main button as a guest, and tells whether the page heard the event and whether it went to the URL.
 * @param {string} tag @param {boolean} cancel */
async function signIn(tag, cancel) {
  const target = `#sign-in-${crypto.randomUUID()}`;
  const element = await show(tag, { ...JUG, 'sign-in-url': target });
  const listening = new AbortController();
  let heard = false;
  document.addEventListener(
    'vitrine-sign-in',
    (event) => {
      heard = event.target === element;
      if (cancel) event.preventDefault();
    },
    { signal: listening.signal },
  );
  (await part(element, 'primary'))?.click();
  await until(() => heard || location.hash === target);
  listening.abort();
  return { heard, followed: location.hash === target };
}

/** @type {Trials} */
const OF_EVERY_ELEMENT = {
  'attribute handle': (tag) => isShown(tag, JUG),
  'attribute external-id': (tag) => isShown(tag, { 'external-id': '4711' }),
  'attribute product-id': (tag, shop) => isShown(tag, { 'product-id': shop.productId }),
  'attribute sku': (tag) => isShown(tag, { sku: 'RED' }),
  'property sku': (tag) => isShown(tag, {}, { sku: 'RED' }),
  'attribute token': (tag, shop) => isShown(tag, { handle: 'draft', token: shop.staffToken }),
  'property token': (tag, shop) => isShown(tag, { handle: 'draft' }, { token: shop.staffToken }),
  'attribute lang': async (tag) => wordsOf(await show(tag, { ...JUG, lang: 'de' })) !== wordsOf(await show(tag, JUG)),
  'state data-state=ready': (tag) => isShown(tag, JUG),
  'state data-state=empty': async (tag) => (await show(tag, { handle: 'draft' })).dataset.state === 'empty',
};

/** @type {Record<string, Trials>} */
export const TRIALS = {
  'vitrine-stars': { ...OF_EVERY_ELEMENT, 'attribute article': (tag) => isShown(tag, { article: 'care' }) },
  'vitrine-gallery': {
    ...OF_EVERY_ELEMENT,
    'attribute sku beside handle': async (tag) => parts(await show(tag, { ...JUG, sku: 'RED' }), 'slide').length === 1,
  },
  'vitrine-reviews': {
    ...OF_EVERY_ELEMENT,
    'attribute article': (tag) => isShown(tag, { article: 'care' }),
    'attribute own': async (tag, shop) => {
      const element = await show(tag, { ...JUG, own: '', token: shop.rejectedAuthorToken });
      return parts(element, 'comment').length === 1;
    },
    'attribute no-structured-data': async (tag) => {
      await show(tag, JUG);
      const addedByDefault = await until(hasStructuredData);
      await show(tag, { ...JUG, 'no-structured-data': '' });
      return addedByDefault && !hasStructuredData();
    },
    'attribute sign-in-url': async (tag) => (await signIn(tag, false)).followed,
    'event vitrine-sign-in': async (tag) => {
      const { heard, followed } = await signIn(tag, true);
      return heard && !followed;
    },
  },
};
