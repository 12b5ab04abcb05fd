// @ts-check
// Tells a moderator's single-letter shortcuts from text that was typed outside a field.
import { complain } from './controls.js';
import { fill, h } from './dom.js';

/** A decision is sent this long after its key, unless the next key shows that a word is being typed. */
const WORD_GAP_MS = 400;
const FIELDS = 'dialog, textarea, select, input:not([type=checkbox])';
const PAUSED = 'That looked like typing, so the shortcuts are paused. Press Escape or click a row to go on.';

/**
 * `moves` work anywhere on the page, and repeat. `commands` need a row that the moderator chose.
 * A command does at once what is harmless, and returns its decision, if it has one, as a function.
 * @typedef {{ moves: Record<string, () => void>, commands: Record<string, () => (() => unknown) | void>,
 *   focusedRow: () => HTMLElement | undefined }} Bindings
 */

export class Shortcuts {
  notice = h('p.paused', { role: 'status' });
  #bindings;
  #paused = false;
  /** The row that the moderator moved to. A row that only received the focus, as when a form closes, does not count.
   * @type {HTMLElement | undefined} */
  #chosen;
  /** @type {{ key: string, decision: () => unknown, timer: number } | undefined} */
  #held;

  /** @param {Bindings} bindings */
  constructor(bindings) {
    this.#bindings = bindings;
  }

  /** Lets the commands act on the row that has the focus, unless the focus is in a form. */
  choose() {
    this.#chosen = document.activeElement?.closest('form') ? undefined : this.#bindings.focusedRow();
  }

  resume() {
    this.#paused = false;
    fill(this.notice);
    this.choose();
  }

  /** Also drops a decision that was not yet sent. */
  pause() {
    fill(this.notice, PAUSED, this.#held && ` The key “${this.#held.key}” decided nothing.`);
    clearTimeout(this.#held?.timer);
    this.#held = undefined;
    this.#paused = true;
  }

  /** @param {KeyboardEvent} event */
  keyDown(event) {
    const { key } = event;
    const target = /** @type {Element} */ (event.target);
    const isText = [...key].length === 1 || ['Dead', 'Process'].includes(key);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.closest(FIELDS)) {
      if (isText) this.#chosen = undefined;
    } else if (key === 'Escape') {
      this.resume();
    } else if (this.#paused) {
      // A space or a line break in the text would press the button that has the focus.
      if (isText || key === 'Enter') event.preventDefault();
    } else if (key === ' ' && !this.#held) {
      // A space alone scrolls the page or presses a button.
    } else if (isText) {
      event.preventDefault();
      this.#press(key, event.repeat);
    }
  }

  /** @param {KeyboardEvent} event */
  keyUp(event) {
    if (event.key === 'Tab') this.resume();
  }

  /** @param {string} key @param {boolean} repeats */
  #press(key, repeats) {
    const { moves, commands, focusedRow } = this.#bindings;
    const row = focusedRow();
    if (repeats && Object.hasOwn(commands, key)) return;
    if (Object.hasOwn(moves, key)) {
      this.#send();
      moves[key]();
      return;
    }
    const startsWord = this.#held && this.#held.key !== key;
    const rowIsReady = row && row === this.#chosen && (key === 'c' || !row.querySelector('form'));
    if (!Object.hasOwn(commands, key) || startsWord || !rowIsReady) {
      this.pause();
      return;
    }
    this.#send();
    const decision = commands[key]();
    if (decision) this.#held = { key, decision, timer: window.setTimeout(() => this.#send(), WORD_GAP_MS) };
  }

  #send() {
    if (!this.#held) return;
    clearTimeout(this.#held.timer);
    Promise.resolve().then(this.#held.decision).catch(complain);
    this.#held = undefined;
  }
}
