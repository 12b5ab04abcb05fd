// @ts-check
// The rows of a moderation list: selecting them, deciding in bulk, and the keyboard.
import { CommentRow } from './comment-row.js';
import { button, complain, confirm } from './controls.js';
import { approve, askToReject, decidePhotos, destroy, undo } from './decisions.js';
import { count, fill, h, whileShown } from './dom.js';

const KEYS = { 'j k': 'move', a: 'approve', r: 'reject', u: 'undo', c: 'reply', x: 'select' };

/** The next page is fetched when the keyboard comes this close to the end. */
const ROWS_AHEAD = 10;

export class Queue {
  list = h('ul.panel.threads.queue', { onchange: () => this.showSelection() });
  /** @type {() => Promise<void>} */
  more = async () => {};
  /** @type {CommentRow[]} */
  #rows = [];
  /** @type {CommentRow[][]} */
  #decided = [];
  #all = h('input', { type: 'checkbox', onchange: () => this.#selectAll() });
  #actions = h('.actions');

  /** @param {boolean} photosOnly whether decisions are about the photos that wait, and not their comments */
  constructor(photosOnly) {
    this.photosOnly = photosOnly;
    this.element = [
      h('.toolbar.sticks', {}, h('label.check', {}, this.#all, 'Select all shown'),
        h('small.keys.grows', {}, Object.entries(KEYS).map(([key, does]) => h('span', {}, h('kbd', {}, key), ` ${does}`))), this.#actions),
      this.list,
    ];
  }

  /** @param {HTMLElement} page the keys work for as long as this is shown, and this queue's list is in it */
  listenIn(page) {
    whileShown(page, 'keydown', (event) => this.list.isConnected && this.#press(event));
    whileShown(page, 'decided', ({ detail: rows }) => {
      if (rows.length > 0) this.#decided.push(rows);
      this.showSelection();
    });
  }

  /** @param {StaffComment} comment */
  add(comment) {
    const row = new CommentRow(comment, { withContext: true, selectable: true });
    this.#rows.push(row);
    return row.element;
  }

  showSelection() {
    const chosen = this.#chosen();
    const can = chosen.length > 0 ? undefined : { value: false, message: 'Select some comments first' };
    this.#all.checked = chosen.length > 0 && this.#open().every((row) => chosen.includes(row));
    this.#all.indeterminate = chosen.length > 0 && !this.#all.checked;
    fill(this.#actions, chosen.length > 0 && h('small', {}, `${chosen.length} selected`),
      button('Approve selected', () => this.#approve(chosen), { kind: 'primary', can }),
      button('Reject selected', () => this.#reject(chosen), { can }),
      !this.photosOnly && button('Delete selected', () => confirm(`Delete ${count(chosen.length, 'comment')}?`, 'This cannot be undone.', 'Delete', () => destroy(chosen)), { can }),
      this.#decided.length > 0 && button('Undo last', () => this.#undo()));
  }

  #open() { return this.#rows.filter((row) => !row.decision && !row.checkbox?.disabled); }

  #chosen() { return this.#rows.filter((row) => row.checkbox?.checked); }

  #selectAll() {
    for (const row of this.#all.checked ? this.#open() : this.#rows) if (row.checkbox) row.checkbox.checked = this.#all.checked;
    this.showSelection();
  }

  /** @param {CommentRow[]} rows */
  #approve(rows) { return this.photosOnly ? decidePhotos(rows, 'PUBLISHED') : approve(rows); }

  /** @param {CommentRow[]} rows @param {() => void} [then] */
  async #reject(rows, then) {
    if (this.photosOnly) await decidePhotos(rows, 'REJECTED').then(then);
    else askToReject(rows, then);
  }

  async #undo() {
    const rows = this.#decided.pop() ?? [];
    await undo(rows);
    rows[0]?.element.focus();
  }

  /** @param {number} index */
  #moveTo(index) {
    if (index > this.#rows.length - ROWS_AHEAD) this.more().catch(complain);
    const row = this.#rows[Math.max(0, Math.min(index, this.#rows.length - 1))];
    row.element.focus({ preventScroll: true });
    row.element.scrollIntoView({ block: 'nearest' });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const typing = /** @type {Element} */ (event.target).closest('dialog, textarea, select, input:not([type=checkbox])');
    if (typing || event.ctrlKey || event.metaKey || event.altKey) return;
    const at = this.#rows.findIndex((each) => each.element.contains(document.activeElement));
    const row = this.#rows[at];
    const targets = this.#chosen().length > 0 ? this.#chosen() : this.#rows.slice(at, at + 1);
    const next = () => this.#moveTo(at + 1);
    /** @type {Record<string, () => unknown>} */
    const actions = {
      j: next,
      k: () => this.#moveTo(at - 1),
      x: () => row?.checkbox?.click(),
      c: () => row?.comment.canReply.value && row.reply(),
      u: () => this.#undo(),
      a: () => {
        next();
        return targets.length > 0 && this.#approve(targets);
      },
      r: () => targets.length > 0 && this.#reject(targets, next),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    Promise.resolve(actions[event.key]()).catch(complain);
  }
}
