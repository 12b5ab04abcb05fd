// @ts-check
// Asks why comments are rejected.
import { nameOf } from './comment.js';
import { formDialog } from './controls.js';
import { reject } from './decisions.js';
import { field, fill, h, select } from './dom.js';

const REASONS = {
  '': 'No reason given',
  SPAM: 'Spam',
  ABUSIVE: 'Abusive',
  PERSONAL_DATA: 'Personal data',
  OFF_TOPIC: 'Off topic',
  FAKE: 'Fake',
  ILLEGAL: 'Illegal',
};

/** @param {DecidableRow[]} rows @param {() => void} [then] runs after a rejection, once the dialog has closed */
export function askToReject(rows, then) {
  const comments = rows.map((row) => row.comment);
  const name = nameOf(comments);
  const reason = select({ name: 'reason' }, REASONS);
  const hint = h('p.error', { role: 'alert' });
  submitOnEnter(reason, hint);
  formDialog(
    `Reject ${name}`,
    [
      field('Reason', reason, 'The author sees it.'),
      comments.some(({ reports }) => reports?.length) && h('p.muted', {}, 'This also closes the open reports.'),
      hint,
    ],
    `Reject ${name}`,
    () => reject(rows, reason.value || null).then(() => setTimeout(() => then?.())),
  );
}

/** Enter does not submit after letters that start no reason, since they are a sentence whose "r" opened the dialog.
 * @param {HTMLSelectElement} reason @param {HTMLElement} hint */
function submitOnEnter(reason, hint) {
  let typed = '';
  const isStray = () => !Object.values(REASONS).some((label) => label.toLowerCase().startsWith(typed));
  reason.onkeydown = (event) => {
    if (event.key.startsWith('Arrow')) typed = '';
    if (event.key.length === 1) typed += event.key.toLowerCase();
    if (event.key === 'Enter' || (isStray() && event.key.length === 1)) event.preventDefault();
    if (event.key === 'Enter' && !event.repeat && !isStray()) reason.form?.requestSubmit();
    fill(hint, isStray() && 'That is not a reason. Choose one with the arrow keys, or press Escape.');
  };
}
