// @ts-check
// The controls under a comment: votes, reply, report, edit and delete.
import { send } from './client.js';
import { button, fill, h } from './dom.js';
import { explain } from './explain.js';
import { openForm } from './open-form.js';

/** @param {Review} comment @param {Context} context */
export function actionsOn(comment, context) {
  const { visit } = context;
  const { t } = visit;
  const slot = context.slot(comment.id);
  const score = h('span.score');
  const votes = [1, -1].map((value) =>
    button('action', [t(value > 0 ? 'helpful' : 'unhelpful'), value > 0 && score], () => vote(value)),
  );

  function showVote() {
    fill(score, comment.score > 0 && ` (${comment.score.toLocaleString(visit.locale)})`);
    votes.forEach((each, i) => each.setAttribute('aria-pressed', `${comment.myVote === 1 - 2 * i}`));
  }

  /** @param {number} value */
  async function vote(value) {
    if (!visit.token) {
      context.signIn(slot);
      return;
    }
    try {
      const voted = await send(visit, 'PUT', `/api/comments/${comment.id}/vote`, {
        value: value === comment.myVote ? 0 : value,
      });
      Object.assign(comment, { score: voted.score, myVote: voted.myVote });
      slot.querySelector('.notice')?.replaceChildren();
      showVote();
    } catch (error) {
      context.announce(explain(t, error), slot);
    }
  }

  /** @param {'reply' | 'report' | 'edit' | 'delete'} name */
  const action = (name) =>
    button('action', t(name), () =>
      openForm(context, slot, (forms) => forms.FOR_COMMENT[name](comment, context, slot)),
    );
  const isInvitedGuest = !visit.token && context.pageSignsIn();
  const mayReact = comment.canVote.value || isInvitedGuest;
  showVote();
  return h(
    '.row.actions.muted',
    {},
    mayReact ? votes : comment.score > 0 && h('span', {}, t('helpful'), score),
    (comment.canReply.value || isInvitedGuest) && action('reply'),
    mayReact && action('report'),
    comment.canEdit.value && action('edit'),
    comment.canDestroy.value && action('delete'),
  );
}
