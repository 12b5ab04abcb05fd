// @ts-check
import { ownerOf } from './client.js';
import { fill, h } from './dom.js';
import { BASE } from './styles.js';
import { wordsOfPage } from './texts.js';
import { Visit } from './visit.js';

/** The start of the query for each attribute that can name the product. The first that is set counts.
 * @type {Record<string, string>} */
const ROOT_FIELDS = {
  handle: 'product(handle',
  'external-id': 'product(externalId',
  'product-id': 'product(id',
  article: 'article(handle',
  sku: 'product(sku',
};
const OPTIONS = ['token', 'lang', 'own', 'sign-in-url', 'no-structured-data', 'structured-data-id', 'count'];

/** A page's shortcuts see only the element, and not the field inside it, so they would take the keys that a shopper types.
 * @param {Event} event */
function keepTypingInside(event) {
  const { target, key, ctrlKey, metaKey } = /** @type {KeyboardEvent & { target: Element }} */ (event);
  const isForThePage = ctrlKey || metaKey || key === 'Escape' || key === 'Tab';
  if (!isForThePage && target.closest('input, form, select, dialog')) event.stopPropagation();
}

/** What the elements share. They turn their attributes into a visit, and show their children until it is ready. */
export class VitrineElement extends HTMLElement {
  static observedAttributes = [...Object.keys(ROOT_FIELDS), ...OPTIONS];
  /** Whether the page has ever set a token, even an empty one. Such a page knows how to sign shoppers in. */
  givesTokens = false;
  #shadow = this.attachShadow({ mode: 'open' });
  #children = h('slot');
  #token = '';
  /** @type {Words | undefined} */
  #texts;
  /** @type {Visit | undefined} */
  #visit;
  #visitKey = '';
  #createView;

  /** @param {CSSStyleSheet} styles @param {(visit: Visit) => View} createView */
  constructor(styles, createView) {
    super();
    this.#createView = createView;
    fill(this.#shadow, this.#children).adoptedStyleSheets = [BASE, styles];
    for (const type of ['keydown', 'keypress', 'keyup']) this.#shadow.addEventListener(type, keepTypingInside);
  }

  get token() {
    return this.#token;
  }

  set token(value) {
    this.#token = value ?? '';
    this.givesTokens = true;
    this.#continuingVisit()?.useToken(this.#token);
  }

  get texts() {
    return this.#texts;
  }

  set texts(value) {
    this.#texts = value;
    this.#continuingVisit();
  }

  get sku() {
    return this.getAttribute('sku') ?? '';
  }

  set sku(value) {
    this.setAttribute('sku', value ?? '');
  }

  connectedCallback() {
    // A page may have set these before the element was defined.
    for (const name of /** @type {const} */ (['token', 'sku', 'texts']).filter((each) => Object.hasOwn(this, each))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#continuingVisit();
  }

  disconnectedCallback() {
    this.#endVisit();
  }

  /** @param {string} name @param {string} before @param {string} value */
  attributeChangedCallback(name, before, value) {
    if (name === 'token') this.token = value;
    else this.load();
  }

  async load() {
    await this.#continuingVisit()?.load();
  }

  /** Returns the visit if it still fits the attributes and the shopper. Otherwise it ends the visit and starts another. */
  #continuingVisit() {
    const name = Object.keys(ROOT_FIELDS).find((attribute) => this.getAttribute(attribute));
    const target = name ? `${ROOT_FIELDS[name]}:${JSON.stringify(this.getAttribute(name))}` : '';
    const tag = this.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang;
    const texts = { ...wordsOfPage(), ...this.#texts };
    const key = JSON.stringify([target, tag, texts, this.hasAttribute('own')]);
    const owner = this.#visit?.owner;
    if (key === this.#visitKey && (!owner || owner === ownerOf(this.#token))) return this.#visit;
    this.#endVisit();
    if (this.isConnected) {
      this.#visitKey = key;
      this.#visit = new Visit(this, { target, token: this.#token, tag, texts }, this.#createView, (state) => {
        this.dataset.state = state;
        this.#children.hidden = state === 'ready';
      });
      this.#shadow.append(this.#visit.root);
      this.#visit.load();
    }
    return undefined;
  }

  #endVisit() {
    this.#visit?.end();
    this.#visit?.root.remove();
    this.#visit = undefined;
    this.#visitKey = '';
    this.#children.hidden = false;
    delete this.dataset.state;
  }
}

/** @param {string} name @param {CustomElementConstructor} type */
export const define = (name, type) => customElements.get(name) ?? customElements.define(name, type);
