// @ts-check
// A moderator's decisions on rows of comments, and taking them back.
import { mutate, query } from './api.js';
import { COMMENT } from './comment.js';
import { formDialog, toast } from './controls.js';
import { count, field, select } from './dom.js';

/** @typedef {import('./comment-row.js').CommentRow} CommentRow */

/** The most ids that one mutation takes. */
const BATCH = 100;
const REASONS = { '': 'No reason given', SPAM: 'Spam', ABUSIVE: 'Abusive', PERSONAL_DATA: 'Personal data', OFF_TOPIC: 'Off topic', FAKE: 'Fake', ILLEGAL: 'Illegal' };

/** @template T @param {T[]} items @param {(batch: T[]) => Promise<unknown>} send */
async function inBatches(items, send) {
  for (let from = 0; from < items.length; from += BATCH) await send(items.slice(from, from + BATCH));
}

/** @param {{ status: string }[]} shown */
const statusesOf = (shown) => shown.map(({ status }) => status);

/** @param {StaffComment[]} comments @param {string} status @param {string | null} [reason] */
const moderate = (comments, status, reason) => inBatches(comments, (batch) => mutate('commentModerate',
  { ids: batch.map(({ id }) => id), expectedRevisions: batch.map(({ revision }) => revision), expectedStatuses: statusesOf(batch), status, reason }));

/** @param {{ id: string, status: string }[]} photos @param {string} status */
export const moderatePhotos = (photos, status) => inBatches(photos, (batch) => mutate('photoModerate', { ids: batch.map(({ id }) => id), expectedStatuses: statusesOf(batch), status }));

/** @param {StaffComment[]} comments */
const waitingPhotos = (comments) => comments.flatMap(({ photos }) => photos.filter(({ status }) => status === 'PENDING'));

/** @param {CommentRow[]} rows */
export const refresh = (rows) => inBatches(rows, async (batch) => {
  const { nodes } = await query(`query($ids: [ID!]!) { nodes(ids: $ids) { ... on Comment { ${COMMENT} } } }`, { ids: batch.map((row) => row.comment.id) });
  batch.forEach((row, i) => row.show(nodes[i]));
});

/** @param {unknown} error */
function inPlainWords(error) {
  const overtaken = error instanceof Error && ['CHANGED_MEANWHILE', 'COMMENT_DOES_NOT_EXIST'].includes(`${error.cause}`);
  return overtaken ? new Error('Someone else decided or deleted this meanwhile, or its author edited it. The list now shows it as it is.') : error;
}

/** The rows then show what is stored, also after a refusal, so that what someone else changed is seen.
 * @param {CommentRow[]} rows @param {string} outcome @param {(comments: StaffComment[]) => Promise<unknown>} change */
export async function decide(rows, outcome, change) {
  const before = rows.map((row) => row.comment);
  /** @type {CommentRow[]} */
  let decided = [];
  try {
    await change(before);
    decided = rows;
    rows.forEach((row, i) => { row.decision = { outcome, before: before[i] }; });
    if (rows.length > 1) toast(`${outcome}: ${count(rows.length, 'comment')}`);
  } catch (error) {
    throw inPlainWords(error);
  } finally {
    await refresh(rows);
    dispatchEvent(new CustomEvent('decided', { detail: decided }));
  }
}

/** The photos that wait are shown in the row, so they are approved with it.
 * @param {CommentRow[]} rows */
export const approve = (rows) => decide(rows, 'Approved', async (comments) => {
  await moderate(comments, 'PUBLISHED');
  await moderatePhotos(waitingPhotos(comments), 'PUBLISHED');
});

/** @param {CommentRow[]} rows @param {string} status */
export const decidePhotos = (rows, status) => decide(rows, status === 'PUBLISHED' ? 'Photos approved' : 'Photos rejected', (comments) => moderatePhotos(waitingPhotos(comments), status));

/** @param {CommentRow[]} rows @param {() => void} [then] */
export function askToReject(rows, then) {
  formDialog(`Reject ${count(rows.length, 'comment')}`, field('Reason', select({ name: 'reason' }, REASONS), 'The author sees it.'), 'Reject',
    (data) => decide(rows, 'Rejected', (comments) => moderate(comments, 'REJECTED', `${data.get('reason')}` || null)).then(() => setTimeout(() => then?.())));
  const reason = /** @type {HTMLSelectElement} */ (document.querySelector('dialog[open] select'));
  reason.onkeydown = (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    reason.form?.requestSubmit();
  };
}

/** @param {CommentRow[]} rows */
export const destroy = (rows) => decide(rows, 'Deleted', (comments) => moderate(comments, 'DELETED'));

/** Puts statuses back. Reports that the decision settled stay settled.
 * @param {CommentRow[]} rows */
export async function undo(rows) {
  const undone = rows.filter((row) => row.decision && row.decision.outcome !== 'Deleted');
  try {
    for (const row of undone) {
      const before = /** @type {StaffComment} */ (row.decision?.before);
      if (before.status !== row.comment.status) await moderate([{ ...before, status: row.comment.status }], before.status, before.rejectionReason);
      for (const photo of row.comment.photos) {
        const earlier = before.photos.find(({ id }) => id === photo.id);
        if (earlier && earlier.status !== photo.status) await moderatePhotos([photo], earlier.status);
      }
      row.decision = undefined;
    }
  } catch (error) {
    throw inPlainWords(error);
  } finally {
    await refresh(undone);
    dispatchEvent(new CustomEvent('decided', { detail: [] }));
  }
}
