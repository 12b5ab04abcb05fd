// @ts-check
// The page behind a purchase's review link. The token stays in the fragment, which is sent to no server.
import { ask, Refusal } from './client.js';
import { fill, h, problem } from './dom.js';
import './reviews.js';
import { formTranslator } from './texts-en-forms.js';
import { languageOf, translationOf } from './texts.js';

/** @typedef {{ id: string, title: string, url: string | null, canReview: Permission, featuredImage: { url: string } | null }} Bought */

const BOUGHT =
  'viewer{purchasedProducts{id title url canReview{value} featuredImage{url(width:200,crop:SQUARE,format:AUTO)}}}';
const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const pageLanguage = languageOf(navigator.language);
const say = formTranslator({ locale: pageLanguage, words: await translationOf(pageLanguage) });
const linkToken = () => /^#(\w+)/.exec(location.hash)?.[1] ?? '';

/** @param {Bought} product @param {string} token */
function productCard({ id, title, canReview, featuredImage: picture }, token) {
  return /** @type {HTMLDetailsElement} */ (
    h(
      canReview.value ? 'details.card' : 'details.card.done',
      { name: 'product' },
      h(
        'summary.bought',
        {},
        picture && h('img', { src: picture.url, alt: '', width: 72, height: 72 }),
        h('h2', { dir: 'auto' }, title),
        h('span.badge', {}, say('reviewed')),
      ),
      Object.assign(h('vitrine-reviews', { 'product-id': id, own: '' }), { token }),
    )
  );
}

/** One product is open at a time. After a review, the next product opens, and after the last the buyer is thanked.
 * @param {Bought[]} products @param {string} token */
function orderOf(products, token) {
  const cards = products.map((product) => productCard(product, token));
  const lead = h('.lead', { tabindex: -1 });
  const shopUrl = products.find(({ url }) => url)?.url;

  function openNext() {
    const next = cards.find((card) => !card.classList.contains('done'));
    fill(
      lead,
      h('p', {}, say(next ? 'intro' : 'done')),
      !next && shopUrl && h('a.back', { href: shopUrl }, say('back')),
    );
    lead.classList.toggle('thanks', !next);
    if (next) next.open = true;
    return next;
  }

  for (const card of cards) {
    card.addEventListener('vitrine-posted', () => {
      if (card.classList.contains('done')) return;
      card.classList.add('done');
      (openNext()?.querySelector('summary') ?? lead).focus();
    });
  }
  if (!openNext()) cards[0].open = true;
  return [lead, cards];
}

async function showOrder() {
  const token = linkToken();
  const [shop, viewer] = await Promise.all([
    ask({ token: '', lang: pageLanguage }, 'shop{name}').catch(() => undefined),
    ask({ token, lang: pageLanguage }, BOUGHT).catch((error) => (error instanceof Refusal ? null : undefined)),
  ]);
  if (token !== linkToken()) return;
  const products = viewer?.purchasedProducts ?? [];
  const withoutProducts = () =>
    viewer === undefined ? problem(say, showOrder) : h('p.lead', { role: 'alert' }, say('dead'));
  document.title = [say('page'), shop?.name].filter(Boolean).join(' · ');
  fill(
    main,
    shop?.name && h('p.shop', { dir: 'auto' }, shop.name),
    h('h1', {}, say('page')),
    products.length > 0 ? orderOf(products, token) : withoutProducts(),
  );
}

document.documentElement.lang = pageLanguage;
addEventListener('hashchange', () => {
  fill(main);
  showOrder();
});
await showOrder();
