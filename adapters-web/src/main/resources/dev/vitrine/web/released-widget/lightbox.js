// @ts-check
import { button, fill, h } from './dom.js';
import { sheet } from './styles.js';

const STYLES = sheet(`
.lightbox { width: 100vw; height: 100dvh; max-width: none; max-height: none; padding: 0; border: 0; background: #111; color: #fff; }
.lightbox[open] { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); }
.lightbox .row { padding: .6em; }
.lightbox p { flex: 1; min-width: 4em; }
.view { display: flex; overflow: auto; outline-offset: -2px; }
.view img { flex: none; width: 100%; height: 100%; object-fit: contain; cursor: zoom-in; }
.view.zoomed img { width: 200%; height: 200%; cursor: zoom-out; }
`);

/** Shows pictures over the whole window. A click or Enter zooms, and the arrow keys or a swipe turn the page.
 * @param {HTMLElement} near @param {Picture[]} pictures @param {number} first @param {Translate} t */
export function open(near, pictures, first, t) {
  const root = /** @type {ShadowRoot} */ (near.getRootNode());
  const caption = h('p', { dir: 'auto', role: 'status' });
  const view = h('.view', { tabindex: 0, role: 'group', onclick: zoom });
  const isZoomed = () => view.classList.contains('zoomed');
  let index = first;
  let touchedAt = 0;

  /** @param {number} step */
  function turn(step) {
    index = (index + step + pictures.length) % pictures.length;
    const { alt, url, srcset } = pictures[index];
    view.classList.remove('zoomed');
    view.ariaLabel = t('enlarge', index + 1);
    fill(view, h('img', { alt: alt ?? '', sizes: '200vw', srcset, src: url }));
    fill(caption, `${index + 1} / ${pictures.length}`);
  }

  function zoom() {
    view.classList.toggle('zoomed');
    view.scrollTo(view.clientWidth / 2, view.clientHeight / 2);
  }

  const dialog = /** @type {HTMLDialogElement} */ (h('dialog.lightbox', { 'aria-label': t('gallery'), onclose: () => dialog.remove() },
    h('.row', {}, caption, pictures.length > 1 && [button('button', t('previous'), () => turn(-1)), button('button', t('next'), () => turn(1))],
      button('button', t('close'), () => dialog.close())), view));
  dialog.onkeydown = ({ key, target }) => {
    if (key === 'Enter' && target === view) zoom();
    else if (!isZoomed() && /^Arrow(Left|Right)$/.test(key)) turn(key === 'ArrowLeft' ? -1 : 1);
  };
  view.addEventListener('touchstart', (event) => { touchedAt = event.touches[0].clientX; }, { passive: true });
  view.addEventListener('touchend', (event) => {
    const moved = event.changedTouches[0].clientX - touchedAt;
    if (!isZoomed() && Math.abs(moved) > 50) turn(-Math.sign(moved));
  });
  if (!root.adoptedStyleSheets.includes(STYLES)) root.adoptedStyleSheets.push(STYLES);
  turn(0);
  near.append(dialog);
  dialog.showModal();
}
