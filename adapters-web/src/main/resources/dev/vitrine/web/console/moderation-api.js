// @ts-check
// The requests that moderate. Each names the status that the moderator saw, so a change made meanwhile is refused.
import { mutate, query } from './api.js';
import { COMMENT } from './comment.js';

/** The most ids that one request takes. */
const BATCH = 100;

/** @template T @param {T[]} items @param {(batch: T[]) => Promise<unknown>} send */
async function inBatches(items, send) {
  for (let from = 0; from < items.length; from += BATCH) await send(items.slice(from, from + BATCH));
}

/** @param {{ status: string }[]} shown */
const statusesOf = (shown) => shown.map(({ status }) => status);

/** The server also closes the comments' open reports.
 * @param {StaffComment[]} comments @param {string} status @param {string | null} [reason] */
export const moderate = (comments, status, reason) =>
  inBatches(comments, (batch) =>
    mutate('commentModerate', {
      ids: batch.map(({ id }) => id),
      expectedRevisions: batch.map(({ revision }) => revision),
      expectedStatuses: statusesOf(batch),
      status,
      reason,
    }),
  );

/** @param {{ id: string, status: string }[]} photos @param {string} status */
export const moderatePhotos = (photos, status) =>
  inBatches(photos, (batch) =>
    mutate('photoModerate', { ids: batch.map(({ id }) => id), expectedStatuses: statusesOf(batch), status }),
  );

/** Gives each comment the status and rejection reason that it has, which closes its reports.
 * @param {StaffComment[]} comments */
export async function closeReports(comments) {
  /** @param {StaffComment} comment */
  const stateOf = (comment) => `${comment.status} ${comment.rejectionReason}`;
  for (const state of new Set(comments.map(stateOf))) {
    const alike = comments.filter((comment) => stateOf(comment) === state);
    await moderate(alike, alike[0].status, alike[0].rejectionReason);
  }
}

/** @param {DecidableRow[]} rows */
export const refresh = (rows) =>
  inBatches(rows, async (batch) => {
    const { nodes } = await query(`query($ids: [ID!]!) { nodes(ids: $ids) { ... on Comment { ${COMMENT} } } }`, {
      ids: batch.map((row) => row.comment.id),
    });
    batch.forEach((row, i) => row.show(nodes[i]));
  });
