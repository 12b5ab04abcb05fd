// @ts-check
// A comment in a list. It changes in place, so the list around it keeps its rows, scroll position and focus.
import { PAGE, query } from './api.js';
import { COMMENT, commentCard } from './comment.js';
import { button, toast } from './controls.js';
import { fill, h } from './dom.js';
import { approveAndReplyLabel, needsApproval, replyForm } from './reply-form.js';
import { photoActions, rowActions } from './row-actions.js';
import { loaded, paged } from './states.js';

export class CommentRow {
  element = h('li', { tabIndex: -1 });
  /** @type {Decision | undefined} */
  decision;
  /** @type {ReturnType<typeof replyForm> | undefined} */
  #form;
  #replying = h('');
  #replies = h('');

  /** @param {StaffComment} comment @param {{ withContext?: boolean, selectable?: boolean }} [options] */
  constructor(comment, { withContext = false, selectable = false } = {}) {
    this.comment = comment;
    this.withContext = withContext;
    this.checkbox = selectable
      ? h('input', { type: 'checkbox', 'aria-label': `Select the comment by ${comment.author?.name ?? 'nobody'}` })
      : undefined;
    this.show(comment);
    if (!withContext && comment.replyCount > 0) this.#showReplies();
  }

  /** The focus stays where it was, or goes to the row if that control is gone.
   * @param {StaffComment | null} latest null if the comment is gone */
  show(latest) {
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    const hadFocus = this.element.contains(focused);
    const comment = latest ?? { ...this.comment, author: null, replyCount: 0 };
    this.comment = comment;
    this.element.classList.toggle('decided', !!this.decision);
    const disabled = !comment.author || !comment.canModerate.value;
    if (this.checkbox)
      Object.assign(this.checkbox, { disabled, checked: this.checkbox.checked && !disabled && !this.decision });
    this.#form?.relabel();
    const footer = [comment.author && rowActions(this, this.#replyButtons()), this.#replying, this.#replies];
    fill(
      this.element,
      this.checkbox,
      commentCard(comment, this.withContext, footer, (photo) => photoActions(this, photo)),
    );
    if (hadFocus) (focused.isConnected ? focused : this.element).focus({ preventScroll: true });
  }

  /** Opens the reply form, or says why the comment takes no reply. */
  reply() {
    const { author, canReply } = this.comment;
    if (!author || !(canReply.value || needsApproval(this.comment))) {
      toast(author ? (canReply.message ?? '') : 'This comment was deleted.', 'error');
      return;
    }
    if (!this.#form) {
      this.#form = replyForm(
        this,
        () => this.#closeForm(),
        () => this.#showReplies(),
      );
      fill(this.#replying, this.#form.element);
    }
    this.#form.focus();
  }

  #closeForm() {
    if (this.element.contains(document.activeElement)) this.element.focus();
    this.#form = undefined;
    fill(this.#replying);
  }

  #replyButtons() {
    const { comment } = this;
    return [
      needsApproval(comment)
        ? button(`${approveAndReplyLabel(comment)}…`, () => this.reply(), { kind: 'quiet' })
        : button('Reply', () => this.reply(), { kind: 'quiet', can: comment.canReply }),
      this.withContext &&
        comment.replyCount > 0 &&
        button(`Replies (${comment.replyCount})`, () => this.#showReplies(), { kind: 'quiet' }),
    ];
  }

  #showReplies() {
    fill(
      this.#replies,
      loaded(() =>
        paged({
          fetchPage: async (after) =>
            (
              await query(
                `query($id: ID!, $after: String) { node(id: $id) { ... on Comment {
        replies(after: $after) { ${PAGE} nodes { ${COMMENT} } } } } }`,
                { id: this.comment.id, after },
              )
            ).node.replies,
          list: h('ul.replies'),
          item: (/** @type {StaffComment} */ reply) => new CommentRow(reply).element,
        }),
      ),
    );
  }
}
