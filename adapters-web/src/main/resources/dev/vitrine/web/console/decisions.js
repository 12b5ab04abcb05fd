// @ts-check
// A moderator's decisions on rows, and taking them back. Each is about one thing: the comment, its photos or its reports.
import { nameOf, nounOf, waitingPhotos } from './comment.js';
import { toast } from './controls.js';
import { closeReports, moderate, moderatePhotos, refresh } from './moderation-api.js';

/** @param {unknown} error */
function inPlainWords(error) {
  const overtaken =
    error instanceof Error && ['CHANGED_MEANWHILE', 'COMMENT_DOES_NOT_EXIST'].includes(`${error.cause}`);
  return overtaken
    ? new Error(
        'Someone else decided or deleted this meanwhile, or its author edited it. The list now shows it as it is.',
      )
    : error;
}

/** The rows then show what is stored, also after a refusal, so that what someone else changed is seen.
 * @param {DecidableRow[]} rows @param {(comments: StaffComment[]) => Promise<unknown>} change
 * @param {(before: StaffComment) => Decision} describe */
async function decide(rows, change, describe) {
  const before = rows.map((row) => row.comment);
  /** @type {DecidableRow[]} */
  let decided = [];
  try {
    await change(before);
    decided = rows;
    rows.forEach((row, i) => {
      row.decision = { ...describe(before[i]), earlier: row.decision };
    });
    if (rows.length > 1) toast(`Decided on ${nameOf(before)}`);
  } catch (error) {
    throw inPlainWords(error);
  } finally {
    await refresh(rows);
    dispatchEvent(new CustomEvent('decided', { detail: decided }));
  }
}

/** @param {DecidableRow[]} rows @param {string} status @param {string} verb @param {string | null} [reason] */
const setStatus = (rows, status, verb, reason) =>
  decide(
    rows,
    (comments) => moderate(comments, status, reason),
    (before) => ({
      outcome: `${verb} the ${nounOf(before)}`,
      revert:
        status === 'DELETED'
          ? undefined
          : () => moderate([{ ...before, status }], before.status, before.rejectionReason),
    }),
  );

/** @param {DecidableRow[]} rows */
export const approve = (rows) => setStatus(rows, 'PUBLISHED', 'Approved');

/** @param {DecidableRow[]} rows @param {string | null} reason */
export const reject = (rows, reason) => setStatus(rows, 'REJECTED', 'Rejected', reason);

/** @param {DecidableRow[]} rows */
export const destroy = (rows) => setStatus(rows, 'DELETED', 'Deleted');

/** @param {DecidableRow[]} rows */
export const dismissReports = (rows) => decide(rows, closeReports, () => ({ outcome: 'Dismissed the reports' }));

/** @param {DecidableRow[]} rows @param {string} status
 * @param {(comment: StaffComment) => StaffComment['photos']} [photosOf] which photos; by default, those that wait */
export const decidePhotos = (rows, status, photosOf = waitingPhotos) =>
  decide(
    rows,
    (comments) => moderatePhotos(comments.flatMap(photosOf), status),
    (before) => ({
      outcome: `${status === 'PUBLISHED' ? 'Approved' : 'Rejected'} the ${photosOf(before).length === 1 ? 'photo' : 'photos'}`,
      revert: async () => {
        for (const photo of photosOf(before)) await moderatePhotos([{ ...photo, status }], photo.status);
      },
    }),
  );

/** Takes back each row's last decision. Reports that the decision closed stay closed.
 * @param {DecidableRow[]} rows */
export async function undo(rows) {
  try {
    for (const row of rows) {
      const { decision } = row;
      if (!decision?.revert) continue;
      await decision.revert();
      row.decision = decision.earlier;
    }
  } catch (error) {
    throw inPlainWords(error);
  } finally {
    await refresh(rows);
    dispatchEvent(new CustomEvent('decided', { detail: [] }));
  }
}
