// @ts-check
// The buttons that decide on one row. Each label names what the button acts on.
import { nounOf, waitingPhotos } from './comment.js';
import { button, confirm } from './controls.js';
import { approve, decidePhotos, destroy, dismissReports, undo } from './decisions.js';
import { count, h } from './dom.js';
import { askToReject } from './reject-dialog.js';

/** @param {DecidableRow} row @param {Child} replyButtons */
export function rowActions(row, replyButtons) {
  const { comment, decision } = row;
  const quiet = { kind: 'quiet', can: comment.canModerate };
  const noun = nounOf(comment);
  const photos = waitingPhotos(comment).length;
  const reports = comment.reports?.length ?? 0;
  const andReports = reports > 0 ? ` and close ${count(reports, 'report')}` : '';
  const askToDelete = () =>
    confirm(
      `Delete this ${noun}?`,
      'Its photos are deleted too. If it has replies, a blank placeholder stays.',
      'Delete',
      () => destroy([row]),
    );
  return h(
    '.actions',
    {},
    decision && [
      h('strong.outcome', {}, decision.outcome),
      decision.revert && button('Undo', () => undo([row]), quiet),
    ],
    photos > 1 && [
      button(`Approve ${photos} waiting photos`, () => decidePhotos([row], 'PUBLISHED'), quiet),
      button(`Reject ${photos} waiting photos`, () => decidePhotos([row], 'REJECTED'), quiet),
    ],
    reports > 0 && button(`Dismiss ${count(reports, 'report')}`, () => dismissReports([row]), quiet),
    comment.status !== 'PUBLISHED' && button(`Approve ${noun}${andReports}`, () => approve([row]), quiet),
    comment.status !== 'REJECTED' && button(`Reject ${noun}${andReports}`, () => askToReject([row]), quiet),
    replyButtons,
    button(`Delete ${noun}`, askToDelete, { kind: 'quiet', can: comment.canDestroy }),
  );
}

/** @param {DecidableRow} row @param {StaffComment['photos'][0]} photo */
export function photoActions(row, photo) {
  return Object.entries({ PUBLISHED: 'Approve photo', REJECTED: 'Reject photo' })
    .filter(([status]) => status !== photo.status)
    .map(([status, label]) =>
      button(label, () => decidePhotos([row], status, () => [photo]), { kind: 'quiet', can: row.comment.canModerate }),
    );
}
