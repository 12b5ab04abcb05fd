// @ts-check
// One image: its focal point with the crops that follow from it, its alt text and SKUs, and deleting it.
import { CAN, mutate, query } from './api.js';
import { guardedSave } from './conflicts.js';
import { button, confirm, dialog, form, linesOf, reason } from './controls.js';
import { field, h } from './dom.js';
import { loaded } from './states.js';

/** @typedef {{ url: string, width: number, height: number, focalPoint: { x: number, y: number }, canEdit: Permission }} Shown */

const CROPS = [
  [1, 1],
  [4, 3],
  [3, 4],
  [16, 9],
];
const LABELS = { alt: 'The alt text', skus: 'The list of SKUs', focalPoint: 'The focal point' };
/** @type {Record<string, number[]>} */
const NUDGES = { ArrowLeft: [-0.05, 0], ArrowRight: [0.05, 0], ArrowUp: [0, -0.05], ArrowDown: [0, 0.05] };

/** @param {number} share */
const clamp = (share) => Math.min(1, Math.max(0, +share.toFixed(3)));

/** @param {string} id @param {() => Promise<void>} onChanged */
export function openImage(id, onChanged) {
  const fetchImage = async () =>
    (
      await query(
        `query($id: ID!) { image: node(id: $id) { ... on ProductImage {
    id revision alt skus width height url(width: 800) focalPoint { x y } product { id skus } canEdit ${CAN} canDestroy ${CAN} } } }`,
        { id },
      )
    ).image;

  dialog(
    'Image',
    (close) =>
      loaded(async () => {
        const image = await fetchImage();
        if (!image) throw new Error('The image has been deleted.');

        const disabled = !image.canEdit.value;
        const focus = focusPicker(image);
        const done = () => onChanged().then(close);
        const save = guardedSave(image, LABELS, fetchImage, (changes) =>
          mutate('productUpdateImage', { id, ...changes }),
        );
        const destroy = () =>
          confirm('Delete this image?', 'Its URLs stop working at once.', 'Delete', () =>
            mutate('productDeleteImages', { productId: image.product.id, imageIds: [id] }).then(done),
          );
        const known =
          image.product.skus.length > 0 ? ` The product has ${image.product.skus.slice(0, 20).join(', ')}.` : '';
        const details = form(
          [
            field(
              'Alt text',
              h('textarea', { name: 'alt', rows: 2, value: image.alt, disabled }),
              'What it shows, for those who cannot see it.',
            ),
            field(
              'SKUs of the variants that it shows',
              h('textarea', { name: 'skus', rows: 2, value: image.skus.join('\n'), disabled }),
              `One to a line; none for all variants.${known}`,
            ),
          ],
          'Save',
          (data) =>
            save({ alt: data.get('alt'), skus: linesOf(data.get('skus')), focalPoint: focus.point() }).then(done),
          { beside: [button('Delete', destroy, { kind: 'quiet', can: image.canDestroy }), button('Close', close)] },
        );
        details.querySelector('[type=submit]')?.toggleAttribute('disabled', disabled);

        return h(
          '.editor',
          {},
          h(
            '',
            {},
            focus.picker,
            h('p.hint', {}, `${image.width} × ${image.height}. Click the spot that crops should keep, then save.`),
          ),
          h('', {}, focus.crops, reason(image.canEdit), details),
        );
      }),
    'wide',
  );
}

/** The crops are drawn here, so that nothing is saved before it is asked for.
 * @param {Shown} image */
function focusPicker(image) {
  const dot = h('span.dot');
  const picker = h(
    '.focus',
    { tabIndex: 0, role: 'application', 'aria-label': 'Focal point. Move it with the arrow keys.' },
    h('img', { src: image.url, alt: '', draggable: false }),
    dot,
  );
  const previews = CROPS.map(([across, down]) =>
    h('img', { src: image.url, alt: '', style: { 'aspect-ratio': `${across} / ${down}` } }),
  );
  let point = image.focalPoint;

  /** @param {number} focus @param {number} kept the share of this side that a crop keeps */
  const position = (focus, kept) => (kept >= 1 ? 50 : 100 * clamp((focus - kept / 2) / (1 - kept)));

  /** @param {Shown['focalPoint']} next */
  function mark(next) {
    point = next;
    Object.assign(dot.style, { left: `${point.x * 100}%`, top: `${point.y * 100}%` });
    CROPS.forEach(([across, down], i) => {
      const widthKept = across / down / (image.width / image.height);
      previews[i].style.objectPosition = `${position(point.x, widthKept)}% ${position(point.y, 1 / widthKept)}%`;
    });
  }

  if (image.canEdit.value) {
    picker.onclick = (event) => {
      const box = picker.getBoundingClientRect();
      mark({ x: clamp((event.clientX - box.left) / box.width), y: clamp((event.clientY - box.top) / box.height) });
    };
    picker.onkeydown = (event) => {
      const nudge = NUDGES[event.key];
      if (!nudge) return;
      event.preventDefault();
      mark({ x: clamp(point.x + nudge[0]), y: clamp(point.y + nudge[1]) });
    };
  }
  mark(point);
  return {
    picker,
    point: () => point,
    crops: h(
      '.crops',
      {},
      CROPS.map((shape, i) => h('figure', {}, previews[i], h('figcaption', {}, shape.join(':')))),
    ),
  };
}
