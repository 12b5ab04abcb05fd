// @ts-check
import { adopt, button, fill, h, problem, sheet } from './dom.js';
import { translator } from './texts.js';

const SWIPE_PIXELS = 50;
const LIGHTBOX_STYLES = sheet(`
.lightbox { width: 100%; height: 100dvh; max-width: none; max-height: none; padding: 0; border: 0; background: #111; color: #fff; }
.lightbox[open] { display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr) auto; }
.lightbox > .row { grid-column: 1 / -1; padding: .6em; }
.position { flex: 1; min-width: 3em; }
.view { display: flex; overflow: auto; outline-offset: -2px; }
.view img { flex: none; width: 100%; height: 100%; object-fit: contain; cursor: zoom-in; }
.view.zoomed img { width: 200%; height: 200%; cursor: zoom-out; }
.quote { display: grid; grid-row: 3; gap: .6em; align-content: start; max-height: 38dvh; padding: 1em; overflow: auto; background: #1d1d1d; outline-offset: -2px; }
.quote:empty { display: none; }
@media (min-width: 50em) { .quote { grid-area: 2 / 2; width: 24em; max-height: none; padding: 1.5em; } }
`);

/** Shows pictures over the whole window. A click or Enter zooms, and the arrow keys or a swipe go to the next.
 * @param {Visit} visit @param {Slide[]} known @param {number} first @param {() => Promise<Slide[]>} [more] */
export function open(visit, known, first, more) {
  const t = translator(visit);
  const slides = [...known];
  const position = h('p.position', { role: 'status' });
  const quote = h('.quote', { tabindex: 0 });
  const view = h('.view', { tabindex: 0, role: 'group', onclick: zoom });
  const isZoomed = () => view.classList.contains('zoomed');
  let index = first;
  let touchedAt = 0;
  let isFetching = false;

  /** @param {number} step */
  async function turn(step) {
    if (isFetching) return;
    if (more && index + step === slides.length) {
      isFetching = true;
      const further = await more().catch(() => null);
      isFetching = false;
      if (!further) {
        fill(
          position,
          problem(t, () => turn(step)),
        );
        return;
      }
      slides.push(...further);
    }
    index = (index + step + slides.length) % slides.length;
    const { picture, describe } = slides[index];
    view.classList.remove('zoomed');
    view.ariaLabel = t('enlarge', index + 1);
    fill(view, h('img', { alt: picture.alt ?? '', sizes: '200vw', srcset: picture.srcset, src: picture.url }));
    fill(quote, describe?.());
    fill(position, more ? t('image', index + 1) : `${index + 1} / ${slides.length}`);
  }

  function zoom() {
    view.classList.toggle('zoomed');
    view.scrollTo(view.clientWidth / 2, view.clientHeight / 2);
  }

  const label = t(slides[first].describe ? 'customerPhotos' : 'gallery');
  const dialog = /** @type {HTMLDialogElement} */ (
    h(
      'dialog.lightbox',
      { 'aria-label': label, onclose: () => dialog.remove() },
      h(
        '.row',
        {},
        position,
        (slides.length > 1 || !!more) && [
          button('button', t('previous'), () => turn(-1)),
          button('button', t('next'), () => turn(1)),
        ],
        button('button', t('close'), () => dialog.close()),
      ),
      view,
      quote,
    )
  );
  const forward = () => (dialog.matches(':dir(rtl)') ? -1 : 1);
  dialog.onkeydown = ({ key, target }) => {
    if (key === 'Enter' && target === view) zoom();
    else if (!isZoomed() && /^Arrow(Left|Right)$/.test(key)) turn(key === 'ArrowLeft' ? -forward() : forward());
  };
  view.addEventListener(
    'touchstart',
    (event) => {
      touchedAt = event.touches[0].clientX;
    },
    { passive: true },
  );
  view.addEventListener('touchend', (event) => {
    const moved = event.changedTouches[0].clientX - touchedAt;
    if (!isZoomed() && Math.abs(moved) > SWIPE_PIXELS) turn(-Math.sign(moved) * forward());
  });
  adopt(visit, LIGHTBOX_STYLES);
  turn(0);
  visit.root.append(dialog);
  dialog.showModal();
}
