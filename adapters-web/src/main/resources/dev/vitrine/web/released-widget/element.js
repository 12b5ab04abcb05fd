// @ts-check
import { ask, Refusal } from './client.js';
import { fill, h } from './dom.js';
import { BASE } from './styles.js';
import { languageOf, translator } from './texts.js';

/** @type {Record<string, string>} */
const ROOT_FIELDS = { handle: 'product(handle', 'external-id': 'product(externalId', 'product-id': 'product(id', article: 'article(handle', sku: 'product(sku' };

/** What the three elements share: naming a product, and drawing it anew when an attribute changes. */
export class VitrineElement extends HTMLElement {
  static observedAttributes = [...Object.keys(ROOT_FIELDS), 'token', 'lang'];
  root = h('.root');
  session = { token: '', lang: 'en' };
  #token = '';
  #turn = 0;

  /** @param {CSSStyleSheet} styles */
  constructor(styles) {
    super();
    fill(this.attachShadow({ mode: 'open' }), this.root).adoptedStyleSheets = [BASE, styles];
  }

  get token() { return this.#token; }

  set token(value) {
    this.#token = value ?? '';
    this.load();
  }

  get sku() { return this.getAttribute('sku') ?? ''; }

  set sku(value) { this.setAttribute('sku', value ?? ''); }

  connectedCallback() {
    // A page may have set these before the element was defined.
    for (const name of /** @type {const} */ (['token', 'sku']).filter((each) => Object.hasOwn(this, each))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      this[name] = value;
    }
    this.load();
  }

  /** @param {string} name @param {string} before @param {string} value */
  attributeChangedCallback(name, before, value) {
    if (name === 'token') this.token = value;
    else this.load();
  }

  /** Fails quietly, and keeps what it has shown. */
  async load() {
    const turn = ++this.#turn;
    const lang = languageOf(this.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang);
    const t = await translator(lang);
    if (turn !== this.#turn || !this.isConnected) return;
    this.session = { token: this.#token, lang };
    this.root.lang = lang;
    const found = await this.read(this.fields()).catch((error) => {
      if (!(error instanceof Refusal && this.session.token)) return undefined;
      this.session = { token: '', lang };
      return this.read(this.fields()).catch(() => undefined);
    });
    if (turn !== this.#turn) return;
    if (found) this.draw(found, t);
    else if (found === null || this.dataset.state !== 'ready') fill(this.root);
    this.dataset.state = this.root.firstChild ? 'ready' : 'empty';
  }

  /** @param {string} fields */
  async read(fields) {
    const name = Object.keys(ROOT_FIELDS).find((attribute) => this.getAttribute(attribute));
    return name ? ask(this.session, `${ROOT_FIELDS[name]}:${JSON.stringify(this.getAttribute(name))}){${fields}}`) : null;
  }

  /** What to select of the product. */
  fields() { return 'id'; }

  /** @type {(found: any, t: Translate) => void} */
  draw = () => {};
}

/** @param {string} name @param {CustomElementConstructor} type */
export const define = (name, type) => customElements.get(name) ?? customElements.define(name, type);
