// @ts-check
import { commentItem } from './comment.js';
import { button, fill, h, problem } from './dom.js';
import { PAGE, THREAD } from './fields.js';

const PAGE_SIZE = 8;
const LARGEST_PAGE = 100;

/** The pages of comments that match the filters. Only the answer to the latest request is shown. */
export class ReviewList {
  /** @type {Filters} */
  filters = { sort: 'NEWEST', stars: [], search: '', withPhotos: false, verified: false };
  /** @type {Review[]} */
  listed = [];
  #results = h('.results', { role: 'status' });
  #list = h('ul.list');
  #footer = h('.footer');
  elements = [this.#results, this.#list, this.#footer];
  #context;
  #ownId = '';
  #requests = 0;
  #reloadRequest = 0;

  /** @param {Context} context */
  constructor(context) {
    this.#context = context;
  }

  /** What to select when the whole element loads. It asks for as many comments as are shown now. */
  fieldsForReload() {
    this.#reloadRequest = ++this.#requests;
    return this.#fields(Math.min(LARGEST_PAGE, Math.max(PAGE_SIZE, this.listed.length)));
  }

  /** @param {Connection} page @param {string} ownId the shopper's own review, which is shown above the list */
  showReloaded(page, ownId) {
    this.#ownId = ownId;
    if (this.#reloadRequest === this.#requests) this.#replace(page);
    else this.#fetch();
  }

  /** @param {Partial<Filters>} changed */
  filter(changed) {
    Object.assign(this.filters, changed);
    this.#fetch();
  }

  /** @param {number} size @param {string} [after] */
  #fields(size, after) {
    const { sort, stars, search, withPhotos, verified } = this.filters;
    const isCounted = !after && (stars.length > 0 || search || withPhotos || verified);
    const options = [withPhotos && 'withPhotos:true', verified && 'verified:true', after && `after:"${after}"`].filter(
      Boolean,
    );
    return `comments(first:${size},sort:${sort},stars:[${stars}],search:${JSON.stringify(search)},${options})
      {${isCounted ? 'totalCount' : ''} ${PAGE} nodes{${THREAD}}}`;
  }

  /** Reads the next page, or with no cursor, the first page.
   * @param {string} [after] */
  async #fetch(after) {
    const { visit } = this.#context;
    const request = ++this.#requests;
    this.#list.ariaBusy = after ? null : 'true';
    // The old list's cursor does not fit new filters.
    if (!after) fill(this.#footer);
    const page = (await visit.orAsGuest(() => visit.read(this.#fields(PAGE_SIZE, after))).catch(() => null))?.comments;
    if (request !== this.#requests) return;
    if (page && after) {
      this.#append(page)[0]?.focus({ preventScroll: true });
    } else if (page) {
      this.#replace(page);
    } else {
      // The old comments would look as if they matched the new filters.
      if (!after) this.#clear();
      fill(
        this.#footer,
        problem(visit.t, () => this.#fetch(after)),
      );
    }
  }

  #clear() {
    this.listed = [];
    fill(this.#list).ariaBusy = null;
    fill(this.#results);
  }

  /** @param {Connection} page */
  #replace(page) {
    this.#clear();
    if (page.totalCount !== undefined) fill(this.#results, this.#context.visit.t('results', page.totalCount));
    this.#append(page);
  }

  /** @param {Connection} page */
  #append({ nodes, pageInfo }) {
    const others = nodes.filter(({ id }) => id !== this.#ownId);
    const items = others.map((comment) => commentItem(comment, this.#context));
    this.listed.push(...others);
    this.#list.append(...items);
    fill(
      this.#footer,
      pageInfo.hasNextPage && button('button', this.#context.visit.t('more'), () => this.#fetch(pageInfo.endCursor)),
    );
    return items;
  }
}
