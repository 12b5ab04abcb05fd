// @ts-check
// The rows of a moderation list, and which of them a key or a bulk button acts on.
import { CommentRow } from './comment-row.js';
import { nameOf } from './comment.js';
import { button, complain, confirm, toast } from './controls.js';
import { destroy, undo } from './decisions.js';
import { fill, h, whileShown } from './dom.js';
import { actionsOf } from './queue-actions.js';
import { Shortcuts } from './shortcuts.js';

/** @typedef {import('./queue-actions.js').QueueAction} QueueAction */

/** The next page is fetched when the keyboard comes this close to the end. */
const ROWS_AHEAD = 10;

export class Queue {
  list = h('ul.panel.threads.queue', { onchange: () => this.showSelection() });
  /** @type {() => Promise<void>} */
  more = async () => {};
  /** @type {CommentRow[]} */
  #rows = [];
  /** Oldest first. Each entry is one decision, with the rows that it was made on.
   * @type {{ row: CommentRow, decision: Decision | undefined }[][]} */
  #history = [];
  #all = h('input', { type: 'checkbox', onchange: () => this.#selectAll() });
  #buttons = h('.actions');
  #actions;
  /** @type {Shortcuts} */
  #shortcuts = new Shortcuts({
    focusedRow: () => this.#rows[this.#at()]?.element,
    moves: { j: () => this.#moveTo(this.#at() + 1), k: () => this.#moveTo(this.#at() - 1) },
    commands: {
      a: () => this.#decideByKey(this.#actions.accept),
      r: () => this.#decideByKey(this.#actions.refuse),
      u: () => () => this.#undo(),
      x: () => this.#rows[this.#at()].checkbox?.click(),
      c: () => this.#reply(),
    },
  });

  /** @param {string} tab */
  constructor(tab) {
    this.#actions = actionsOf(tab);
    const { accept, refuse } = this.#actions;
    const keys = {
      'j k': 'move',
      a: accept.label.toLowerCase(),
      r: refuse.label.toLowerCase(),
      u: 'undo',
      c: tab === 'pending' ? 'approve and reply' : 'reply',
      x: 'select',
    };
    this.element = [
      h(
        '.toolbar.sticks',
        {},
        h('label.check', {}, this.#all, 'Select all shown'),
        this.#buttons,
        h(
          'small.keys',
          {},
          Object.entries(keys).map(([key, does]) => h('span', {}, h('kbd', {}, key), ` ${does}`)),
        ),
        this.#shortcuts.notice,
      ),
      this.list,
    ];
  }

  /** @param {HTMLElement} page the keys work for as long as this is shown, and this queue's list is in it */
  listenIn(page) {
    whileShown(page, 'keydown', (event) => this.list.isConnected && this.#shortcuts.keyDown(event));
    whileShown(page, 'keyup', (event) => this.#shortcuts.keyUp(event));
    this.list.addEventListener('click', () => this.#shortcuts.resume(), { capture: true });
    whileShown(page, 'decided', (/** @type {CustomEvent<CommentRow[]>} */ { detail: rows }) => {
      if (rows.length > 0) this.#history.push(rows.map((row) => ({ row, decision: row.decision })));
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
    const { accept, refuse, canDelete } = this.#actions;
    const can = chosen.length > 0 ? undefined : { value: false, message: 'Select some comments first' };
    const askToDelete = () =>
      confirm(
        `Delete ${nameOf(chosen.map((row) => row.comment))}?`,
        'Photos are deleted too. This cannot be undone.',
        'Delete',
        () => destroy(chosen),
      );
    this.#all.checked = chosen.length > 0 && this.#open().every((row) => chosen.includes(row));
    this.#all.indeterminate = chosen.length > 0 && !this.#all.checked;
    fill(
      this.#buttons,
      chosen.length > 0 && h('small', {}, `${chosen.length} selected`),
      button(accept.label, () => this.#run(accept, chosen), { kind: 'primary', can }),
      button(refuse.label, () => this.#run(refuse, chosen), { can }),
      canDelete && button('Delete comments', askToDelete, { can }),
      this.#lastDecided().some((row) => row.decision?.revert) && button('Undo last decision', () => this.#undo()),
    );
  }

  #open() {
    return this.#rows.filter((row) => !row.decision && !row.checkbox?.disabled);
  }

  #chosen() {
    return this.#rows.filter((row) => row.checkbox?.checked);
  }

  #at() {
    return this.#rows.findIndex((row) => row.element.contains(document.activeElement));
  }

  #selectAll() {
    for (const row of this.#all.checked ? this.#open() : this.#rows)
      if (row.checkbox) row.checkbox.checked = this.#all.checked;
    this.showSelection();
  }

  /** @param {QueueAction} action @param {CommentRow[]} rows @param {() => void} [then] */
  #run(action, rows, then) {
    const affected = rows.filter(({ comment }) => comment.author && action.appliesTo(comment));
    return affected.length > 0 ? action.run(affected, then) : toast(`“${action.label}” has nothing to change here.`);
  }

  /** @param {QueueAction} action */
  #decideByKey(action) {
    const at = this.#at();
    const rows = this.#chosen().length > 0 ? this.#chosen() : [this.#rows[at]];
    const next = () => this.#moveTo(at + 1);
    if (action.asks) {
      this.#run(action, rows, next);
      return undefined;
    }
    next();
    return () => this.#run(action, rows);
  }

  #reply() {
    this.#rows[this.#at()].reply();
    // The reply is typed next, whether or not its form opened.
    if (document.activeElement?.closest('form')) this.#shortcuts.choose();
    else this.#shortcuts.pause();
  }

  /** The rows of the newest decision that was not undone. */
  #lastDecided() {
    const standing = this.#history.map((entries) => entries.filter(({ row, decision }) => row.decision === decision));
    return standing.findLast((entries) => entries.length > 0)?.map(({ row }) => row) ?? [];
  }

  async #undo() {
    const rows = this.#lastDecided();
    if (!rows.some((row) => row.decision?.revert))
      throw new Error(rows.length > 0 ? 'The last decision cannot be undone.' : 'There is nothing to undo.');
    this.#moveTo(this.#rows.indexOf(rows[0]));
    await undo(rows);
  }

  /** @param {number} index */
  #moveTo(index) {
    if (index > this.#rows.length - ROWS_AHEAD) this.more().catch(complain);
    const row = this.#rows[Math.max(0, Math.min(index, this.#rows.length - 1))];
    row.element.focus({ preventScroll: true });
    row.element.scrollIntoView({ block: 'nearest' });
    this.#shortcuts.choose();
  }
}
