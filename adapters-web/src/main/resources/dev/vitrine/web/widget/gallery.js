// @ts-check
import { button, fill, h, image, sheet } from './dom.js';
import { define, VitrineElement } from './element.js';
import { enlarge } from './enlarge.js';

const GALLERY_STYLES = sheet(`
:host { position: relative; aspect-ratio: 5 / 6; }
:host([data-state=empty]) { display: none; }
.root { position: absolute; inset: 0; }
::slotted(img) { width: 100%; height: 100%; object-fit: contain; }
.root > .problem { position: absolute; top: 0; padding: .5em 1em; color: CanvasText; background: Canvas; }
.root:empty { display: none; }
.gallery { display: grid; grid-template: minmax(0, 5fr) minmax(0, 1fr) / minmax(0, 1fr); height: 100%; }
.stage { position: relative; }
.stage:only-child { grid-row: span 2; }
.track { display: flex; height: 100%; overflow: auto hidden; scroll-snap-type: x mandatory; scrollbar-width: none; border-radius: var(--radius); }
.slide { flex: 0 0 100%; min-width: 0; scroll-snap-align: start; background: var(--placeholder); cursor: zoom-in; outline-offset: -4px; }
.slide :is(span, img) { display: block; width: 100%; height: 100%; object-fit: var(--vitrine-fit, contain); }
.arrow { position: absolute; top: 50%; width: 2.75em; height: 2.75em; margin: -1.375em .6em; border-radius: 50%; background: #fff; color: #111; box-shadow: 0 1px 6px #0003; }
.arrow span { display: block; width: .6em; height: .6em; margin: auto; border: solid; border-width: 2px 2px 0 0; rotate: 45deg; }
.next { inset-inline-end: 0; }
.previous { inset-inline-start: 0; }
.previous:dir(ltr), .next:dir(rtl) { scale: -1 1; }
.arrow:focus-visible { outline-color: #111; outline-offset: 0; }
.thumbs { display: flex; gap: .5em; padding: .5em 4px 4px; margin: 0 -4px; overflow: auto hidden; scrollbar-width: none; }
.thumb { width: auto; height: 100%; aspect-ratio: 1; }
.thumb[aria-current=true] { box-shadow: 0 0 0 2px var(--vitrine-accent, currentColor); }
`);

/** @param {Visit} visit @param {{ title: string, images: Picture[] }} product */
function drawGallery(visit, { title, images }) {
  const { t } = visit;
  const sizes = `${visit.host.clientWidth || 600}px`;
  /** @type {HTMLElement[]} */
  const slides = images.map((picture, i) =>
    button(
      'slide',
      image(picture, {
        alt: picture.alt ?? title,
        ...(i ? {} : { loading: 'eager', fetchpriority: 'high' }),
        sizes,
        srcset: picture.srcset,
        src: picture.url,
        onload: () => slides[i].style.removeProperty('--placeholder'),
      }),
      () =>
        enlarge(
          visit,
          visit.root,
          images.map((each) => ({ picture: each })),
          i,
        ),
      { '--placeholder': picture.placeholderColor, title: t('enlarge', i + 1) },
    ),
  );
  const thumbs = images.map((picture, i) =>
    button('thumb', image(picture, { alt: '', src: picture.thumb }), () => go(i), {
      'aria-label': t('image', i + 1),
      '--placeholder': picture.placeholderColor,
    }),
  );
  const track = h(
    '.track',
    { onscroll: () => mark(Math.round(Math.abs(track.scrollLeft) / track.clientWidth)) },
    slides,
  );
  let current = 0;

  /** @param {number} index */
  function mark(index) {
    current = index;
    slides.forEach((slide, i) => {
      slide.tabIndex = i === index ? 0 : -1;
    });
    thumbs.forEach((thumb, i) => thumb.setAttribute('aria-current', `${i === index}`));
  }

  /** @param {number} index */
  function go(index) {
    mark((index + images.length) % images.length);
    track.scrollLeft = slides[current].offsetLeft - slides[0].offsetLeft;
  }

  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    go(current + (track.matches(':dir(rtl)') ? -step : step));
    slides[current].focus({ preventScroll: true });
  }

  const several = images.length > 1;
  mark(0);
  fill(
    visit.root,
    images.length > 0 &&
      h(
        '.gallery',
        { role: 'group', 'aria-label': t('gallery'), onkeydown },
        h(
          '.stage',
          {},
          track,
          several &&
            ['previous', 'next'].map((way, i) =>
              button(`arrow.${way}`, '', () => go(current + 2 * i - 1), { 'aria-label': t(way) }),
            ),
        ),
        several && h('.thumbs', {}, thumbs),
      ),
  );
}

define(
  'vitrine-gallery',
  class extends VitrineElement {
    constructor() {
      super(GALLERY_STYLES, (visit) => ({
        read: () =>
          visit.read(`id title images${this.sku && `(sku:${JSON.stringify(this.sku)})`}{id alt width height placeholderColor
        thumb:url(width:200,crop:SQUARE,format:AUTO) url(width:800,format:AUTO) srcset(format:AUTO)}`),
        draw: (product) => drawGallery(visit, product),
      }));
    }
  },
);
