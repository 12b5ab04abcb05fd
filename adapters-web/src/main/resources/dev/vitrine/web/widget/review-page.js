// @ts-check
// The page behind a purchase's review link. The token stays in the fragment, which is sent to no server.
import { ask, Refusal } from './client.js';
import { fill, h } from './dom.js';
import './reviews.js';
import { languageOf, translator } from './texts.js';

/** @typedef {{ id: string, title: string, canReview: Permission, featuredImage: { url: string } | null }} Bought */

const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const lang = languageOf(navigator.language);
const t = await translator(lang);
document.documentElement.lang = lang;
document.title = t('page');

/** @param {Bought} product @param {string} token */
function card({ id, title, featuredImage: picture }, token) {
  return h('section.card', {},
    h('.bought', {}, picture && h('img', { src: picture.url, alt: '', width: 88, height: 88 }), h('h2', { dir: 'auto' }, title)),
    Object.assign(h('vitrine-reviews', { 'product-id': id, own: '' }), { token }));
}

async function show() {
  const token = /^#(\w+)/.exec(location.hash)?.[1] ?? '';
  const heading = h('h1', {}, t('page'));
  try {
    const viewer = await ask({ token, lang }, 'viewer{purchasedProducts{id title canReview{value} featuredImage{url(width:200,crop:SQUARE,format:AUTO)}}}');
    /** @type {Bought[]} */
    const products = viewer?.purchasedProducts ?? [];
    const lead = products.length === 0 ? 'dead' : products.some(({ canReview }) => canReview.value) ? 'intro' : 'done';
    fill(main, heading, h('p.lead', {}, t(lead)), products.map((product) => card(product, token)));
  } catch (error) {
    fill(main, heading, h('p.lead', { role: 'alert' }, t(error instanceof Refusal ? 'dead' : 'failed')));
  }
}

addEventListener('hashchange', show);
await show();
