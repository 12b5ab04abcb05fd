// @ts-check
import { fill, h } from './dom.js';
import { pageEvents } from './page.js';

/** Makes what the comments and forms of one visit share.
 * @param {Visit} visit @param {HTMLElement} noticeArea @param {() => Review[]} listed @returns {Context} */
export function createContext(visit, noticeArea, listed) {
  const host = /** @type {import('./element.js').VitrineElement} */ (visit.host);
  const notice = h('p.notice', { role: 'status', tabindex: -1 });
  /** Open forms live here, so that drawing the list again loses nothing that was typed.
   * @type {Map<string, HTMLElement>} */
  const slots = new Map();

  /** @param {string} name */
  const fire = (name) =>
    !visit.signal.aborted &&
    host.dispatchEvent(new CustomEvent(name, { bubbles: true, composed: true, cancelable: true }));

  /** @param {string} text @param {HTMLElement} slot */
  const showNotice = (text, slot) => (slot.isConnected ? slot : noticeArea).append(fill(notice, text));

  noticeArea.append(notice);
  return {
    visit,
    listed,
    slot: (id) => slots.get(id) ?? /** @type {HTMLElement} */ (slots.set(id, h('')).get(id)),
    pageSignsIn: () => host.hasAttribute('sign-in-url') || host.givesTokens,
    signIn(slot) {
      const url = host.getAttribute('sign-in-url');
      if (!fire('vitrine-sign-in')) return;
      if (url) location.assign(url);
      else if (!visit.token) showNotice(visit.t('signInFirst'), slot);
    },
    announce(text, slot) {
      showNotice(text, slot);
      notice.focus();
    },
    async reload() {
      pageEvents.dispatchEvent(new CustomEvent('written', { detail: visit }));
      await visit.load();
    },
    posted: () => fire('vitrine-posted'),
  };
}
