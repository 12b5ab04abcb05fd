// A product's images in their order.
import { CAN, mutate, query } from './api.js';
import { complain, reason, toast } from './controls.js';
import { h, icon } from './dom.js';
import { openImage } from './image.js';
import { sortable } from './sortable.js';
import { loaded, notice } from './states.js';
import { uploader } from './uploads.js';

export function galleryTab(productId) {
  const ask = async (fields) => (await query(`query($productId: ID) { product(id: $productId) { ${fields} } }`, { productId })).product;

  const tiles = loaded(async (reload) => {
    const { images, canReorderImages: can } = await ask(`canReorderImages ${CAN} images { id alt skus url(width: 400, crop: SQUARE) placeholderColor }`);
    if (!images.length) return notice('products', 'No images yet', 'The first image is the one that lists show.');

    const list = h('ol.grid.gallery', {}, images.map((image) => tile(image, can, reload)));
    let saved = Promise.resolve();
    sortable(list, (moved) => {
      const imageIds = [...list.children].map((item) => item.dataset.id);
      saved = saved.then(() => mutate('productReorderImages', { productId, imageIds }))
        .then(() => toast(`Moved to position ${imageIds.indexOf(moved.dataset.id) + 1}`), (error) => {
          complain(error);
          return reload();
        });
    });
    return [list, can.value && images.length > 1 && h('p.hint', {}, 'Drag to reorder, or focus a handle and use the arrow keys.')];
  });

  const adding = loaded(async () => reason((await ask(`canAddImage ${CAN}`)).canAddImage) || uploader(productId, tiles.reload));
  return [adding, tiles];
}

function tile(image, canReorder, reload) {
  return h('li.tile', { 'data-id': image.id },
    h('button.picture', { type: 'button', 'aria-label': `Edit image: ${image.alt ?? 'no alt text'}`, style: { background: image.placeholderColor }, onclick: () => openImage(image.id, reload) },
      h('img', { src: image.url, alt: '', draggable: false, loading: 'lazy' })),
    h('span.badge.featured', {}, 'featured'),
    canReorder.value && h('button.handle', { type: 'button', 'aria-label': 'Move with the arrow keys' }, icon('move')),
    h('small', {}, image.alt ?? 'No alt text'),
    image.skus.length > 0 && h('small', {}, h('code', {}, image.skus.join(', '))));
}
