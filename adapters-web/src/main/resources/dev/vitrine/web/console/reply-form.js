// @ts-check
// The form for a reply. Only a published comment takes replies, so a waiting one is approved first.
import { mutate } from './api.js';
import { nounOf } from './comment.js';
import { button, form } from './controls.js';
import { approve } from './decisions.js';
import { field, fill, h } from './dom.js';

/** @param {StaffComment} comment */
export const needsApproval = (comment) => comment.status === 'PENDING' && comment.canModerate.value;

/** @param {StaffComment} comment */
export const approveAndReplyLabel = (comment) =>
  `Approve ${nounOf(comment)}${comment.reports?.length ? ', close reports' : ''} and reply`;

/** Call `relabel` when the row's comment changes, so that the submit button says whether it approves.
 * @param {DecidableRow} row @param {() => void} close @param {() => void} onPosted */
export function replyForm(row, close, onPosted) {
  const body = h('textarea', { name: 'body', rows: 3, required: true });
  const label = () => (needsApproval(row.comment) ? approveAndReplyLabel(row.comment) : 'Post');
  const element = form(
    field('Your reply', body),
    label(),
    async () => {
      if (!body.value.trim()) throw new Error('Write a reply first.');
      const approves = needsApproval(row.comment);
      if (approves) await approve([row]);
      await mutate('commentCreate', {
        subjectId: row.comment.subject.id,
        parentId: row.comment.id,
        body: body.value,
      }).catch((error) => {
        throw approves
          ? new Error(`The ${nounOf(row.comment)} is approved, but your reply was not posted: ${error.message}`)
          : error;
      });
      close();
      onPosted();
    },
    { beside: button('Cancel', close) },
  );
  const submit = /** @type {HTMLElement} */ (element.querySelector('[type=submit]'));
  return { element, focus: () => body.focus(), relabel: () => fill(submit, label()) };
}
