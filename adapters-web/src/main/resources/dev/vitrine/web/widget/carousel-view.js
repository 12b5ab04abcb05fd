// @ts-check
// The newest reviews across the shop, whatever their stars.
import { ask } from './client.js';
import { adopt, button, fill, h, sheet } from './dom.js';
import { QUOTED } from './fields.js';
import { byline, headline } from './quote.js';

const DEFAULT_CARDS = 12;
const MOST_CARDS = 50;
const CAROUSEL_STYLES = sheet(`
.header { margin-bottom: .75em; }
.heading { flex: 1; }
.arrow { width: 2.75em; padding: 0; border-radius: 50%; }
.track { display: flex; gap: 1em; overflow: auto hidden; scroll-snap-type: x mandatory; scrollbar-width: thin; }
.card { display: flex; flex: 0 0 min(19em, 85%); flex-direction: column; gap: .6em; min-width: 0; padding: 1.1em; border: 1px solid var(--line); border-radius: var(--radius); scroll-snap-align: start; }
.byline { margin-top: auto; }
.product { display: flex; gap: .75em; align-items: center; padding-top: .75em; border-top: 1px solid var(--line); color: inherit; font-weight: 600; }
.product img { flex: none; border-radius: .4em; }
`);

/** @param {Review & { subject: { title: string, url?: string, featuredImage?: { url: string } } }} review @param {Visit} visit */
function reviewCard(review, visit) {
  const { title, url, featuredImage } = review.subject;
  return h(
    'li.card',
    {},
    headline(review, visit),
    h('p.body.folded', { dir: 'auto' }, review.body),
    byline(review, visit),
    h(
      url ? 'a.product' : '.product',
      { href: url },
      featuredImage && h('img', { src: featuredImage.url, alt: '', width: 48, height: 48, loading: 'lazy' }),
      h('bdi', {}, title),
    ),
  );
}

/** @param {Visit} visit @returns {View} */
export const carouselView = (visit) => ({
  // It reads with no token, so that staff see what the public sees.
  read() {
    const count = Math.min(MOST_CARDS, Math.max(1, parseInt(visit.host.getAttribute('count') ?? '') || DEFAULT_CARDS));
    return ask(
      { token: '', lang: visit.lang },
      `comments(first:${count},kind:REVIEW,status:PUBLISHED){nodes{${QUOTED}
      subject{title ...on Product{url featuredImage{url(width:200,crop:SQUARE,format:AUTO)}}}}}`,
    );
  },
  draw({ nodes }) {
    const { t } = visit;
    adopt(visit, CAROUSEL_STYLES);
    const cards = nodes.map((/** @type {Parameters<typeof reviewCard>[0]} */ review) => reviewCard(review, visit));
    const track = h('ul.track', { tabindex: 0, 'aria-label': t('latest') }, cards);
    /** @param {number} step */
    const scroll = (step) =>
      track.scrollBy({
        left: step * track.clientWidth * (track.matches(':dir(rtl)') ? -0.8 : 0.8),
        behavior: 'smooth',
      });
    const arrows = [
      button('button.arrow', '‹', () => scroll(-1), { 'aria-label': t('previous') }),
      button('button.arrow', '›', () => scroll(1), { 'aria-label': t('next') }),
    ];
    fill(
      visit.root,
      cards.length > 0 && [h('.row.header', {}, h('h2.heading', {}, t('latest')), cards.length > 1 && arrows), track],
    );
  },
});
