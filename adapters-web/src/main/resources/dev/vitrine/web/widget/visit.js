// @ts-check
import { ask, ownerOf, Refusal } from './client.js';
import { fill, h } from './dom.js';
import { languageOf, localeOf, translationOf, translator } from './texts.js';

const AUTOMATIC_RETRIES = 3;

/**
 * One shopper's time with one product in one element. It owns all that is shown, typed or awaited for them.
 * When the product or the shopper changes, the element ends the visit and starts another. An ended visit is no longer
 * on the page, so a late answer changes nothing there, and a form that is still sending keeps its own product and token.
 */
export class Visit {
  root = h('.root');
  #ending = new AbortController();
  signal = this.#ending.signal;
  subjectId = '';
  #loads = 0;
  #isShown = false;
  #view;
  #onState;

  /**
   * @param {HTMLElement} host
   * @param {{ target: string, token: string, tag: string, texts: Words }} page what the page has asked for
   * @param {(visit: Visit) => View} createView @param {(state: 'ready' | 'empty') => void} onState
   */
  constructor(host, { target, token, tag, texts }, createView, onState) {
    this.host = host;
    this.target = target;
    /** Is empty for a guest, and from when the server refuses the token until the page renews it. */
    this.token = token;
    this.owner = ownerOf(token);
    this.lang = languageOf(tag);
    this.locale = this.root.lang = localeOf(tag, texts);
    this.words = texts;
    this.t = translator(this);
    this.#onState = onState;
    this.#view = createView(this);
    addEventListener('online', () => this.#isShown || this.load(), { signal: this.signal });
  }

  end() {
    this.#ending.abort();
  }

  /** Takes a guest's first token, or the same shopper's renewed one. A renewal changes nothing that is shown.
   * @param {string} token */
  useToken(token) {
    const isRenewal = this.token && this.#isShown;
    this.token = token;
    this.owner = ownerOf(token);
    if (!isRenewal) this.load();
  }

  /** Reads and draws. Only the latest call has any effect. */
  async load(failures = 0) {
    const load = ++this.#loads;
    const isLatest = () => load === this.#loads && !this.signal.aborted;
    this.words = { ...(await translationOf(this.lang)), ...this.words };
    this.t = translator(this);
    if (!isLatest()) return;
    const found = await this.orAsGuest(() => this.#view.read()).catch(() => undefined);
    if (!isLatest()) return;
    if (found) {
      this.subjectId = found.id;
      this.#view.draw(found);
    } else if (found === null) {
      this.#view.clear?.();
      fill(this.root);
      if (this.target)
        console.warn(`Vitrine: <${this.host.localName}> found no ${this.target}). It may be mistyped, or a draft.`);
    } else {
      this.#view.fail?.();
      if (failures < AUTOMATIC_RETRIES) setTimeout(() => isLatest() && this.load(failures + 1), 2000 * 2 ** failures);
    }
    if (found !== undefined) this.#isShown = !!found && !!this.root.firstChild;
    this.#onState(this.#isShown ? 'ready' : 'empty');
  }

  /** Reads fields of the product or article. @param {string} fields */
  async read(fields) {
    return this.target ? ask(this, `${this.target}){${fields}}`) : null;
  }

  /** Runs a read. If the token has expired, it runs the read again without it.
   * @template T @param {() => Promise<T>} read @returns {Promise<T>} */
  async orAsGuest(read) {
    const { token } = this;
    try {
      return await read();
    } catch (error) {
      if (!(token && error instanceof Refusal && error.code === 'UNAUTHENTICATED')) throw error;
      if (this.token === token) this.token = '';
      return read();
    }
  }
}
