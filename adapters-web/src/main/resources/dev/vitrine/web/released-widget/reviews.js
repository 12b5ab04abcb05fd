// @ts-check
import { ownerOf } from './client.js';
import { commentItem, openForm, PAGE, THREAD } from './comment.js';
import { button, fill, h, stars } from './dom.js';
import { define, VitrineElement } from './element.js';
import { sheet } from './styles.js';

const PAGE_SIZE = 8;
const STYLES = sheet(`
.root { container-type: inline-size; }
.heading { font-size: 1.375em; line-height: 1.25; }
.header { justify-content: space-between; margin-bottom: 1em; }
.summary { display: flex; flex-wrap: wrap; gap: 1em 3em; align-items: center; padding: 1.25em 1.5em; border-radius: var(--radius); background: var(--tint); }
.average { font-size: 3em; font-weight: 700; line-height: 1.1; letter-spacing: -.03em; }
.histogram { flex: 1 1 13em; }
.bar { display: block; width: 100%; padding: .2em .5em; border-radius: .4em; font-size: .875em; }
.bar:hover, .bar[aria-pressed=true] { background: var(--line); }
.bar > span { display: grid; grid-template-columns: minmax(3.6em, auto) 1fr 3em; gap: .75em; align-items: center; text-align: start; white-space: nowrap; }
.meter { height: .55em; border-radius: 1em; background: var(--line); }
.meter::before { content: ""; display: block; width: var(--share); height: 100%; border-radius: inherit; background: var(--star); }
.tools { margin: 1.25em 0; }
.search { flex: 1 1 10em; min-width: 0; }
.notice:not(:empty) { margin: .75em 0; font-weight: 600; }
.comment { display: grid; gap: .6em 2em; padding: 1.4em 0 1em; border-top: 1px solid var(--line); }
.byline { display: flex; gap: .7em; align-items: start; }
.avatar { display: grid; flex: none; place-items: center; width: 2.4em; height: 2.4em; border-radius: 50%; background: var(--line); font-weight: 600; }
.content { display: grid; gap: .4em; min-width: 0; align-content: start; }
.content > :empty { display: none; }
.marks { gap: 0 .6em; }
.mark { font-size: .8125em; }
.verified::before { content: "✓ "; }
.shop, .status { padding: 0 .6em; border: 1px solid; border-radius: 1em; }
.title { font-weight: 600; }
.body { white-space: pre-wrap; }
.actions { gap: 0 1.1em; }
.action { min-height: 2em; }
.action:hover, .action[aria-pressed=true] { text-decoration: underline; }
.action[aria-pressed=true] { font-weight: 700; }
.replies .comment { margin-top: .4em; padding: .2em 0; padding-inline-start: .9em; border: 0; border-inline-start: 2px solid var(--line); }
.replies .avatar { display: none; }
.replies .byline > div { display: flex; flex-wrap: wrap; gap: 0 .6em; }
.replies .comment { gap: 0; }
.tools > :not(.search) { flex: 0 1 auto; }
.own { margin: 1.25em 0; padding: 1em 1.25em .5em; border: 1px solid var(--line); border-radius: var(--radius); }
.own > ul > .comment { padding: .6em 0 0; border: 0; }
.footer { margin: .5em 0 1.25em; text-align: center; }
@container (min-width: 40em) {
  :not(.replies) > .comment { grid-template-columns: 15em minmax(0, 1fr); }
  :not(.replies) > .comment > .content { grid-column: 2; }
}
`);

/** @type {{ createScript(text: string): string } | undefined} */
let policy;

/** Trusted Types guard the text of every script element, also of one that only holds data.
 * @param {string} json */
function trusted(json) {
  try {
    policy ??= Reflect.get(window, 'trustedTypes')?.createPolicy('vitrine', { createScript: String });
  } catch {
    // The page's policy does not name ours.
  }
  return policy?.createScript(json) ?? json;
}

const noFilters = () => ({ sort: 'NEWEST', stars: /** @type {number[]} */ ([]), search: '', withPhotos: false });

define('vitrine-reviews', class extends VitrineElement {
  #filters = noFilters();
  /** Open forms live here, so that drawing the list anew loses nothing that was typed.
   * @type {Map<string, HTMLElement>} */
  #slots = new Map();
  #list = h('ul.list');
  #footer = h('.footer');
  #notice = h('p.notice', { role: 'status', tabindex: -1 });
  #structuredData = h('script', { type: 'application/ld+json' });
  #context = /** @type {Context} */ ({});
  #ownId = '';
  #listing = 0;

  constructor() { super(STYLES); }

  disconnectedCallback() { this.#structuredData.remove(); }

  /** @param {string} name @param {string} before @param {string} value */
  attributeChangedCallback(name, before, value) {
    if (name !== 'token' && name !== 'lang' && before !== value) {
      this.#filters = noFilters();
      this.#structuredData.remove();
      fill(this.#notice);
    }
    super.attributeChangedCallback(name, before, value);
  }

  fields() {
    const own = this.hasAttribute('own');
    const ofProduct = `canReview{value message} myReview{${THREAD}} ${own || this.hasAttribute('no-structured-data') ? '' : 'structuredData'}`;
    return `id commentCount rating{average count histogram} canComment{value} ${this.#isArticle() ? '' : ofProduct}
      ${own ? '' : this.#page(Math.min(100, Math.max(PAGE_SIZE, this.#list.children.length)))}`;
  }

  /** @type {(subject: Reviewed, t: Translate) => void} */
  draw = (subject, t) => {
    const { myReview, rating, canReview } = subject;
    const { token: earlier } = this.#context;
    if (earlier && this.session.token && ownerOf(earlier) !== ownerOf(this.session.token)) this.#slots.clear();
    const context = Object.assign(this.#context, this.session, {
      t,
      subjectId: subject.id,
      slot: (/** @type {string} */ id) => this.#slots.get(id) ?? /** @type {HTMLElement} */ (this.#slots.set(id, h('')).get(id)),
      signIn: () => this.#signIn(),
      reload: () => this.load(),
      announce: (/** @type {string} */ text) => fill(this.#notice, text).focus(),
    });
    const slot = context.slot(subject.id);
    const rated = !this.#isArticle();
    const mayWrite = (canReview ?? subject.canComment).value;
    const own = myReview && h('.own', {}, h('b', {}, t('yours')), h('ul', {}, commentItem(myReview, context)));
    const whyNot = context.token && !mayWrite && !myReview && h('p.muted', {}, canReview?.message);
    this.#ownId = myReview?.id ?? '';
    if (this.hasAttribute('own')) {
      fill(this.root, this.#notice, own, whyNot, slot);
      if (mayWrite && !slot.firstChild) import('./forms.js').then((forms) => fill(slot, forms.write(context, slot, { rated, fixed: true })), () => {});
      return;
    }
    fill(this.root,
      h('.row.header', {}, h('h2.heading', {}, t(rated ? 'heading' : 'discussion')), (mayWrite || !context.token) && button('button.primary',
        t(context.token ? (rated ? 'write' : 'comment') : 'signIn'), () => openForm(context, slot, (forms) => forms.write(context, slot, { rated })))),
      rating.average ? this.#summary(rating, rating.average, t) : h('p.muted', {}, rated ? t('none') : t('comments', subject.commentCount)),
      whyNot, slot, own, subject.commentCount > 1 && this.#tools(t), this.#notice, fill(this.#list), this.#footer,
      rated && h('p.muted.policy', {}, t('policy')));
    this.#append(subject.comments);
    if (subject.structuredData) document.head.append(Object.assign(this.#structuredData, { text: trusted(subject.structuredData) }));
  };

  #isArticle() { return this.hasAttribute('article'); }

  #signIn() {
    const url = this.getAttribute('sign-in-url');
    if (this.dispatchEvent(new CustomEvent('vitrine-sign-in', { bubbles: true, composed: true, cancelable: true })) && url) location.assign(url);
  }

  /** @param {number} size @param {string} [after] */
  #page(size, after) {
    const { sort, stars: chosen, search, withPhotos } = this.#filters;
    const filtered = !after && (chosen.length > 0 || search || withPhotos);
    return `comments(first:${size},sort:${sort},stars:[${chosen}],search:${JSON.stringify(search)}${withPhotos ? ',withPhotos:true' : ''}${after ? `,after:"${after}"` : ''})
      {${filtered ? 'totalCount' : ''} ${PAGE} nodes{${THREAD}}}`;
  }

  /** Reads the next page, or with no cursor, the first page of new filters.
   * @param {string} [after] */
  async #fetch(after) {
    const listing = ++this.#listing;
    const page = (await this.read(this.#page(PAGE_SIZE, after)).catch(() => null))?.comments;
    if (listing !== this.#listing) return;
    const { t } = this.#context;
    fill(this.#notice, page ? 'totalCount' in page && t('results', page.totalCount) : t('failed'));
    if (!page) return;
    if (!after) fill(this.#list);
    const [first] = this.#append(page);
    if (after) first?.querySelector('button')?.focus();
  }

  /** @param {Connection} page */
  #append({ nodes, pageInfo }) {
    const items = nodes.filter(({ id }) => id !== this.#ownId).map((comment) => commentItem(comment, this.#context));
    this.#list.append(...items);
    fill(this.#footer, pageInfo.hasNextPage && button('button', this.#context.t('more'), () => this.#fetch(pageInfo.endCursor)));
    return items;
  }

  /** @param {Rating} rating @param {number} average @param {Translate} t */
  #summary({ count, histogram }, average, t) {
    const { lang } = this.session;
    const bars = [5, 4, 3, 2, 1].map((star) => {
      const bar = button('bar', [t('stars', star), h('span.meter', { '--share': `${100 * histogram[star - 1] / count}%` }), ` ${histogram[star - 1].toLocaleString(lang)}`], () => {
        const { stars: before } = this.#filters;
        this.#filters.stars = before.includes(star) ? before.filter((other) => other !== star) : [...before, star];
        bar.ariaPressed = `${!before.includes(star)}`;
        this.#fetch();
      }, { 'aria-pressed': this.#filters.stars.includes(star) });
      return bar;
    });
    return h('.summary', {},
      h('', {}, h('p.average', { 'aria-hidden': true }, average.toLocaleString(lang, { minimumFractionDigits: 1, maximumFractionDigits: 1 })), stars(average, t), h('p.muted', {}, t('reviews', count))),
      h('.histogram', {}, bars));
  }

  /** @param {Translate} t */
  #tools(t) {
    const filters = this.#filters;
    const search = /** @type {HTMLInputElement} */ (h('input.control.search', { type: 'search', maxlength: 255, placeholder: t('search'), 'aria-label': t('search'), value: filters.search }));
    const sort = /** @type {HTMLSelectElement} */ (h('select.control', { 'aria-label': t('sort') },
      ['NEWEST', 'TOP', ...this.#isArticle() ? [] : ['HIGHEST', 'LOWEST']].map((value) => h('option', { value, selected: value === filters.sort ? '' : null }, t(value)))));
    const photos = button('button', t('withPhotos'), () => change({ withPhotos: !filters.withPhotos }), { 'aria-pressed': filters.withPhotos });
    let pause = 0;
    /** @param {Partial<typeof filters>} changed */
    const change = (changed) => {
      photos.ariaPressed = `${Object.assign(filters, changed).withPhotos}`;
      this.#fetch();
    };
    sort.onchange = () => change({ sort: sort.value });
    search.oninput = () => {
      clearTimeout(pause);
      pause = window.setTimeout(() => change({ search: search.value }), 250);
    };
    return h('.row.tools', {}, search, !this.#isArticle() && photos, sort);
  }
});
