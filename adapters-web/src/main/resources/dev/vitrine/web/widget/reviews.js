// @ts-check
import { ask } from './client.js';
import { commentItem } from './comment.js';
import { button, fill, h, problem } from './dom.js';
import { define, VitrineElement } from './element.js';
import { THREAD } from './fields.js';
import { listTools } from './list-tools.js';
import { openForm } from './open-form.js';
import { announceList, reloadAfterWrites } from './page.js';
import { photoStrip, stripFields } from './photo-strip.js';
import { ReviewList } from './review-list.js';
import { createContext } from './reviews-context.js';
import { REVIEWS_STYLES } from './reviews-styles.js';
import { setStructuredData } from './structured-data.js';
import { ratingSummary } from './summary.js';

/** A list of up to this many comments has no search, filters or sorting. */
const SHORT_LIST = 5;

/** Arranges the parts of `<vitrine-reviews>`. Its sections stay in place, so that drawing again moves no open form. */
class ReviewsView {
  #top = h('');
  #writing = h('');
  #own = h('');
  #tools = h('');
  #notices = h('');
  #failure = h('');
  #policy = h('');
  #visit;
  #context;
  /** @type {ReviewList} */
  #list;
  #isRated;
  #isOwnOnly;

  /** @param {Visit} visit */
  constructor(visit) {
    this.#visit = visit;
    this.#isRated = !visit.target.startsWith('article');
    this.#isOwnOnly = visit.host.hasAttribute('own');
    this.#context = createContext(visit, this.#notices, () => this.#list.listed);
    this.#list = new ReviewList(this.#context);
    reloadAfterWrites(visit);
    visit.signal.addEventListener('abort', () => this.clear());
  }

  async read() {
    const visit = this.#visit;
    const hasList = !this.#isOwnOnly;
    const fields = [
      'id commentCount rating{average count histogram} canComment{value}',
      this.#isRated && `canReview{value message} myReview{${THREAD}}`,
      hasList && this.#list.fieldsForReload(),
      hasList && this.#isRated && `${stripFields()} buyers:comments(first:1,verified:true){nodes{id}}`,
      hasList && this.#isRated && !visit.host.hasAttribute('no-structured-data') && 'structuredData',
    ];
    const [subject, viewer] = await Promise.all([
      visit.read(fields.filter(Boolean).join(' ')),
      visit.token && ask(visit, 'viewer{suggestedName purchasedProducts{id}}'),
    ]);
    return subject && { ...subject, buyerName: viewer?.purchasedProducts ? (viewer.suggestedName ?? '') : undefined };
  }

  /** @param {Reviewed} subject */
  draw(subject) {
    const { root, host, t, token } = this.#visit;
    const { myReview, canReview, rating } = subject;
    const focused = /** @type {HTMLElement | null | undefined} */ (host.shadowRoot?.activeElement);
    const mayWrite = (canReview ?? subject.canComment).value;
    const whyNot = token && !mayWrite && !myReview && h('p.muted', {}, canReview?.message);
    this.#context.buyerName = subject.buyerName;
    if (!root.contains(this.#top)) {
      fill(
        root,
        this.#top,
        this.#failure,
        this.#writing,
        this.#notices,
        this.#own,
        this.#tools,
        !this.#isOwnOnly && this.#list.elements,
        this.#policy,
      );
    }
    fill(this.#failure);
    fill(
      this.#own,
      myReview && h('.own', {}, h('b', {}, t('yours')), h('ul', {}, commentItem(myReview, this.#context))),
    );
    if (this.#isOwnOnly) {
      fill(this.#top, whyNot);
      if (mayWrite) this.#openWriting();
    } else {
      fill(
        this.#top,
        this.#header(mayWrite),
        rating.average
          ? ratingSummary(rating, this.#list, this.#visit)
          : h('p.muted', {}, this.#isRated ? t('none') : t('comments', subject.commentCount)),
        whyNot,
      );
      this.#drawList(subject);
    }
    if (focused?.isConnected) focused.focus({ preventScroll: true });
  }

  fail() {
    const { root, t } = this.#visit;
    fill(
      this.#failure,
      problem(t, () => this.#visit.load()),
    );
    if (!root.firstChild) root.append(this.#failure);
  }

  clear() {
    setStructuredData(this.#visit);
  }

  /** @param {boolean} mayWrite */
  #header(mayWrite) {
    const { t, token } = this.#visit;
    const label = token ? (this.#isRated ? 'write' : 'comment') : 'signIn';
    if (token && !this.#writing.querySelector('form')) this.#writing.querySelector('.notice')?.replaceChildren();
    return h(
      '.row.header',
      {},
      h('h2.heading', { tabindex: -1 }, t(this.#isRated ? 'heading' : 'discussion')),
      (mayWrite || !token) && button('button.primary', t(label), () => this.#openWriting()),
    );
  }

  #openWriting() {
    const options = { rated: this.#isRated, fixed: this.#isOwnOnly };
    openForm(
      this.#context,
      this.#writing,
      (forms) => forms.write(this.#context, this.#writing, options),
      !this.#isOwnOnly,
    );
  }

  /** @param {Reviewed} subject */
  #drawList({ commentCount, comments, strip, buyers, myReview, rating, structuredData }) {
    const visit = this.#visit;
    const showcase = !!strip && photoStrip(strip, visit);
    const needsTools = commentCount > SHORT_LIST;
    const tools =
      this.#tools.querySelector('.tools') ??
      (needsTools &&
        listTools(this.#list, visit.t, {
          isRated: this.#isRated,
          hasPhotos: !!showcase,
          hasVerified: !!buyers?.nodes.length,
        }));
    fill(this.#tools, showcase, tools);
    fill(this.#policy, this.#isRated && commentCount > 0 && h('p.muted.policy', {}, visit.t('policy')));
    this.#list.showReloaded(comments, myReview?.id ?? '');
    setStructuredData(visit, rating.average ? structuredData : undefined);
    announceList(visit);
  }
}

define(
  'vitrine-reviews',
  class extends VitrineElement {
    constructor() {
      super(REVIEWS_STYLES, (visit) => new ReviewsView(visit));
    }
  },
);
