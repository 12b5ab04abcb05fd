// One image: its focal point with the crops that follow from it, its alt text, and deleting it.
import { CAN, mutate, query } from './api.js';
import { button, complain, confirm, dialog, form, reason } from './controls.js';
import { field, fill, h } from './dom.js';
import { loaded } from './states.js';

const CROPS = { SQUARE: '1:1', LANDSCAPE_4_3: '4:3', PORTRAIT_3_4: '3:4', WIDE_16_9: '16:9' };
const FOCUS = `focalPoint { x y } ${Object.keys(CROPS).map((crop) => `${crop}: url(width: 200, crop: ${crop})`).join(' ')}`;
const NUDGES = { ArrowLeft: [-0.05, 0], ArrowRight: [0.05, 0], ArrowUp: [0, -0.05], ArrowDown: [0, 0.05] };

export function openImage(id, onChanged) {
  dialog('Image', (close) => loaded(async () => {
    const { image } = await query(`query($id: ID!) { image: node(id: $id) { ... on ProductImage {
      id alt width height url(width: 800) ${FOCUS} product { id } canEdit ${CAN} canDestroy ${CAN} } } }`, { id });
    if (!image) throw new Error('The image has been deleted.');

    const crops = h('.crops');
    const done = () => onChanged().then(close);
    const destroy = () => confirm('Delete this image?', 'Its URLs stop working at once.', 'Delete',
      () => mutate('productDeleteImages', { productId: image.product.id, imageIds: [id] }).then(done));
    const alt = h('textarea', { name: 'alt', rows: 3, value: image.alt, disabled: !image.canEdit.value });
    const details = form(field('Alt text', alt, 'What it shows, for those who cannot see it.'), 'Save',
      (data) => mutate('productUpdateImage', { id, alt: data.get('alt') }).then(done),
      { beside: [button('Delete', destroy, { kind: 'quiet', can: image.canDestroy }), button('Close', close)] });
    details.querySelector('[type=submit]').disabled = !image.canEdit.value;

    return h('.editor', {},
      h('', {}, focusPicker(image, crops, onChanged), h('p.hint', {}, `${image.width} × ${image.height}. Click the spot that crops should keep.`)),
      h('', {}, crops, reason(image.canEdit), details));
  }), 'wide');
}

function focusPicker(image, crops, onChanged) {
  const dot = h('span.dot');
  const picker = h('.focus', { tabIndex: 0, role: 'application', 'aria-label': 'Focal point. Move it with the arrow keys.' }, h('img', { src: image.url, alt: '', draggable: false }), dot);
  let point;
  let saved = Promise.resolve();

  const mark = (next) => {
    point = next;
    Object.assign(dot.style, { left: `${point.x * 100}%`, top: `${point.y * 100}%` });
  };
  const showCrops = (urls) => fill(crops, Object.entries(CROPS).map(([crop, label]) => h('figure', {}, h('img', { src: urls[crop], alt: '' }), h('figcaption', {}, label))));
  const move = (...position) => {
    const [x, y] = position.map((share) => Math.min(1, Math.max(0, +share.toFixed(3))));
    mark({ x, y });
    saved = saved.then(() => mutate('productUpdateImage', { id: image.id, focalPoint: { x, y } }, `image { ${FOCUS} }`))
      .then((payload) => showCrops(payload.image)).then(onChanged, complain);
  };

  if (image.canEdit.value) {
    picker.onclick = (event) => {
      const box = picker.getBoundingClientRect();
      move((event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height);
    };
    picker.onkeydown = (event) => {
      const nudge = NUDGES[event.key];
      if (!nudge) return;
      event.preventDefault();
      move(point.x + nudge[0], point.y + nudge[1]);
    };
  }
  mark(image.focalPoint);
  showCrops(image);
  return picker;
}
