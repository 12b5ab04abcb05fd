// @ts-check
import { ask, Refusal, send } from './client.js';
import { button, enlarge, fill, h, image, stars } from './dom.js';

export const COMMENT = `id title body rating status rejectionReason createdAt score myVote replyCount verified incentivized
  author{name staff} canEdit{value} canDestroy{value} canVote{value} canReply{value}
  photos{id alt status width height placeholderColor thumb:url(width:200,crop:SQUARE,format:AUTO) url(format:AUTO) srcset(format:AUTO)}`;
export const PAGE = 'pageInfo{hasNextPage endCursor}';
export const THREAD = `${COMMENT} replies(first:2){${PAGE} nodes{${COMMENT}}}`;

/** @param {Context} context @param {unknown} error */
export const explain = ({ t }, error) => (error instanceof Refusal ? (error.code === 'UNAUTHENTICATED' ? t('expired') : error.message) : t('failed'));

/** Loads the forms, or asks the shop to sign the shopper in.
 * @param {Context} context @param {HTMLElement} slot @param {(forms: typeof import('./forms.js')) => HTMLElement} make */
export async function openForm(context, slot, make) {
  if (!context.token) return context.signIn();
  const forms = await import('./forms.js').catch(() => null);
  if (!slot.querySelector('form')) fill(slot, forms ? make(forms) : h('p', { role: 'alert' }, context.t('failed')));
  return /** @type {HTMLElement | null} */ (slot.querySelector('input, textarea, select, button'))?.focus();
}

/** @param {Review} comment @param {Context} context @returns {HTMLElement} */
export function commentItem(comment, context) {
  const { t } = context;
  const { author, status, rating, rejectionReason: reason } = comment;
  if (!author) return h('li.comment', {}, h('.content', {}, h('p.muted', {}, t('deleted')), repliesTo(comment, context)));
  const marks = [author.staff && 'shop', comment.verified && 'verified', comment.incentivized && 'incentivized'];
  const name = author.name ?? t('anonymous');
  return h('li.comment', {},
    h('.byline', {}, h('span.avatar', { 'aria-hidden': true }, [...name][0]), h('', {}, h('b.author', {}, h('bdi', {}, name)),
      h('.row.marks', {}, marks.map((mark) => mark && h(`span.mark.${mark}`, {}, t(mark)))))),
    h('.content', {},
      h('.row', {}, !!rating && stars(rating, t),
        h('time.muted', { datetime: comment.createdAt }, new Date(comment.createdAt).toLocaleDateString(context.lang, { dateStyle: 'medium' })),
        status !== 'PUBLISHED' && h('span.mark.status', {}, t(status), reason && `: ${t(reason)}`)),
      comment.title && h('p.title', { dir: 'auto' }, comment.title),
      comment.body && h('p.body', { dir: 'auto' }, comment.body),
      photosOf(comment, context), actionsOn(comment, context), context.slot(comment.id), repliesTo(comment, context)));
}

/** @param {Review} comment @param {Context} context */
function photosOf({ photos, status }, context) {
  const shown = photos.filter((photo) => photo.status === 'PUBLISHED' && status === 'PUBLISHED');
  const row = h('.row.photos', {}, shown.map((photo, i) => button('thumb', image(photo, { src: photo.thumb }), () => enlarge(row, shown, i, context.t),
    { 'aria-label': context.t('enlarge', i + 1), '--placeholder': photo.placeholderColor })));
  for (const photo of photos.filter((each) => !shown.includes(each))) {
    const frame = h('.thumb', { '--placeholder': photo.placeholderColor });
    import('./previews.js').then((previews) => fill(frame, previews.ofStored(photo, context)), () => {});
    row.append(frame, photo.status === 'PUBLISHED' ? '' : h('span.muted', {}, context.t(`${photo.status}`)));
  }
  return photos.length > 0 && row;
}

/** @param {Review} comment @param {Context} context */
function actionsOn(comment, context) {
  const { t, token } = context;
  const slot = context.slot(comment.id);
  const score = h('span.score');
  const votes = [1, -1].map((value) => button('action', [t(value > 0 ? 'helpful' : 'unhelpful'), value > 0 && score], () => vote(value)));
  const showVote = () => {
    fill(score, comment.score > 0 && ` (${comment.score})`);
    votes.forEach((each, i) => each.setAttribute('aria-pressed', `${comment.myVote === 1 - 2 * i}`));
  };
  /** @param {number} value */
  const vote = (value) => (token ? send(context, 'PUT', `/api/comments/${comment.id}/vote`, { value: value === comment.myVote ? 0 : value }).then((voted) => {
    Object.assign(comment, { score: voted.score, myVote: voted.myVote });
    showVote();
  }, (error) => context.announce(explain(context, error))) : context.signIn());
  /** @param {'reply' | 'report' | 'edit' | 'delete'} name */
  const action = (name) => button('action', t(name), () => openForm(context, slot, (forms) => forms.FOR_COMMENT[name](comment, context, slot)));
  const mayReact = comment.canVote.value || !token;
  showVote();
  return h('.row.actions.muted', {}, mayReact && votes, (comment.canReply.value || !token) && action('reply'), mayReact && action('report'),
    comment.canEdit.value && action('edit'), comment.canDestroy.value && action('delete'));
}

/** @param {Review} comment @param {Context} context */
function repliesTo({ id, replies, replyCount }, context) {
  const list = h('ul.replies');
  const footer = h('');
  let after = '';
  /** @param {Connection} [page] */
  function add(page) {
    list.append(...page?.nodes.map((reply) => commentItem(reply, context)) ?? []);
    after = page ? `,after:"${page.pageInfo.endCursor}"` : '';
    fill(footer, page?.pageInfo.hasNextPage !== false && button('action', context.t('replies', Math.max(1, replyCount - list.children.length)), more));
  }
  async function more() {
    fill(footer);
    await ask(context, `node(id:"${id}"){...on Comment{replies(first:20${after}){${PAGE} nodes{${COMMENT}}}}}`).then((found) => add(found.replies))
      .catch(() => fill(footer, button('action', context.t('failed'), more)));
  }
  add(replies);
  return replyCount > 0 && [list, footer];
}
