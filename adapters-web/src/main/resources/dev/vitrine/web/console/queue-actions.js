// @ts-check
// What the keys `a` and `r`, and the two buttons for the selected rows, do in each moderation list.
import { waitingPhotos } from './comment.js';
import { approve, decidePhotos, dismissReports } from './decisions.js';
import { askToReject } from './reject-dialog.js';

/**
 * An action runs only on the rows that it `appliesTo`. One that `asks` opens a dialog, and calls `then` once confirmed.
 * @typedef {{ label: string, appliesTo: (comment: StaffComment) => boolean, asks?: boolean,
 *   run: (rows: DecidableRow[], then?: () => void) => unknown }} QueueAction
 */

/** @type {QueueAction} */
const APPROVE = { label: 'Approve comments', appliesTo: ({ status }) => status !== 'PUBLISHED', run: approve };
/** @type {QueueAction} */
const REJECT = {
  label: 'Reject comments',
  appliesTo: ({ status }) => status !== 'REJECTED',
  asks: true,
  run: askToReject,
};
/** @type {QueueAction} */
const DISMISS = { label: 'Dismiss reports', appliesTo: ({ reports }) => !!reports?.length, run: dismissReports };

/** @param {string} verb @param {string} status @returns {QueueAction} */
const onPhotos = (verb, status) => ({
  label: `${verb} waiting photos`,
  appliesTo: (comment) => waitingPhotos(comment).length > 0,
  run: (rows) => decidePhotos(rows, status),
});

/** @param {string} tab @returns {{ accept: QueueAction, refuse: QueueAction, canDelete: boolean }} */
export function actionsOf(tab) {
  if (tab === 'photos')
    return { accept: onPhotos('Approve', 'PUBLISHED'), refuse: onPhotos('Reject', 'REJECTED'), canDelete: false };
  return { accept: tab === 'reported' ? DISMISS : APPROVE, refuse: REJECT, canDelete: true };
}
