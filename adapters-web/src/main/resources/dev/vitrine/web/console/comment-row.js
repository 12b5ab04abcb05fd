// @ts-check
// A comment with its actions. It changes in place, so the list around it keeps its rows, scroll position and focus.
import { PAGE, mutate, query } from './api.js';
import { COMMENT, commentCard } from './comment.js';
import { button, confirm, form } from './controls.js';
import { approve, askToReject, decide, destroy, moderatePhotos, undo } from './decisions.js';
import { field, fill, h } from './dom.js';
import { loaded, paged } from './states.js';

export class CommentRow {
  element = h('li', { tabIndex: -1 });
  /** @type {{ outcome: string, before: StaffComment } | undefined} */
  decision;
  #replying = h('');
  #replies = h('');

  /** @param {StaffComment} comment @param {{ withContext?: boolean, selectable?: boolean }} [options] */
  constructor(comment, { withContext = false, selectable = false } = {}) {
    this.comment = comment;
    this.withContext = withContext;
    this.checkbox = selectable ? h('input', { type: 'checkbox', 'aria-label': `Select the comment by ${comment.author?.name ?? 'nobody'}` }) : undefined;
    this.show(comment);
    if (!withContext && comment.replyCount > 0) this.#showReplies();
  }

  /** @param {StaffComment | null} latest null if it is gone */
  show(latest) {
    const hadFocus = this.element.contains(document.activeElement);
    const comment = latest ?? { ...this.comment, author: null, replyCount: 0 };
    this.comment = comment;
    this.element.classList.toggle('decided', !!this.decision);
    const disabled = !comment.author || !comment.canModerate.value;
    if (this.checkbox) Object.assign(this.checkbox, { disabled, checked: this.checkbox.checked && !disabled && !this.decision });
    fill(this.element, this.checkbox, commentCard(comment, this.withContext, [comment.author && this.#actions(), this.#replying, this.#replies], (photo) => this.#photoAction(photo)));
    if (hadFocus) this.element.focus({ preventScroll: true });
  }

  reply() {
    const body = h('textarea', { name: 'body', rows: 3, required: true });
    const close = () => {
      fill(this.#replying);
      this.element.focus();
    };
    if (!this.#replying.firstChild) {
      fill(this.#replying, form(field('Your reply', body), 'Post', async () => {
        await mutate('commentCreate', { subjectId: this.comment.subject.id, parentId: this.comment.id, body: body.value });
        close();
        this.#showReplies();
      }, { beside: button('Cancel', close) }));
    }
    this.#replying.querySelector('textarea')?.focus();
  }

  #actions() {
    const { comment, decision } = this;
    const quiet = { kind: 'quiet', can: comment.canModerate };
    const waits = comment.status !== 'PUBLISHED' || !!comment.reports?.length || comment.photos.some(({ status }) => status === 'PENDING');
    return h('.actions', {},
      decision && [h('strong.outcome', {}, decision.outcome), button('Undo', () => undo([this]), quiet)],
      waits && button('Approve', () => approve([this]), quiet),
      comment.status !== 'REJECTED' && button('Reject', () => askToReject([this]), quiet),
      button('Reply', () => this.reply(), { kind: 'quiet', can: comment.canReply }),
      this.withContext && comment.replyCount > 0 && button(`Replies (${comment.replyCount})`, () => this.#showReplies(), { kind: 'quiet' }),
      button('Delete', () => confirm('Delete this comment?', 'If it has replies, a blank placeholder stays.', 'Delete', () => destroy([this])), { kind: 'quiet', can: comment.canDestroy }));
  }

  /** @param {StaffComment['photos'][0]} photo */
  #photoAction(photo) {
    const [label, outcome, status] = photo.status === 'REJECTED' ? ['Approve photo', 'Photo approved', 'PUBLISHED'] : ['Reject photo', 'Photo rejected', 'REJECTED'];
    return button(label, () => decide([this], outcome, () => moderatePhotos([photo], status)), { kind: 'quiet', can: this.comment.canModerate });
  }

  #showReplies() {
    fill(this.#replies, loaded(() => paged({
      fetchPage: async (after) => (await query(`query($id: ID!, $after: String) { node(id: $id) { ... on Comment {
        replies(after: $after) { ${PAGE} nodes { ${COMMENT} } } } } }`, { id: this.comment.id, after })).node.replies,
      list: h('ul.replies'),
      item: (/** @type {StaffComment} */ reply) => new CommentRow(reply).element,
    })));
  }
}
