// @ts-check
// Products, articles and images.
import { upload } from '../client/pictures.mjs';

/** @import { Shop } from '../client/shop.mjs' */

/** @param {Shop} shop */
export async function subjects({ editor, anonymous, admin }) {
  for (const kind of ['product', 'article']) {
    const { id } = await editor.must(`${kind}Create`, { title: 'Crème jug' });
    await editor.call(`${kind}Create`, { title: 'Crème jug' }, `a second ${kind} with that title`);
    const draft = await editor.must(`${kind}Create`, { title: 'Biały vase', handle: 'Tall-Vase', status: 'DRAFT' });
    await editor.call(`${kind}Create`, { title: ' ', handle: 'a b' }, `a malformed ${kind}`);
    await editor.call(`${kind}Create`, { title: 'Vase', handle: 'tall-vase' }, `a taken ${kind} handle`);
    await editor.call(`${kind}Create`, { title: 'x'.repeat(256) }, `a long ${kind} title`);
    await editor.call(`${kind}Update`, { id, title: 'Cream jug' });
    await editor.call(`${kind}Update`, { id, title: 'Cream jug' }, `an update that leaves the ${kind} as it is`);
    await editor.call(`${kind}Update`, { id, title: 'Late', expectedRevision: 1 }, `a stale ${kind} update`);
    await anonymous.call(kind, { id });
    await anonymous.call(kind, { id: draft.id }, `anonymous reads a draft ${kind}`);
    await anonymous.call(`${kind}s`, { search: 'CREME' }, `a search of ${kind}s`);
    await editor.call(`${kind}s`, { search: 'bialy', status: 'DRAFT' }, `a search of draft ${kind}s`);
    const page = await editor.must(`${kind}s`, { first: 2 });
    await editor.call(`${kind}s`, { first: 2, after: page.nextCursor }, `the second page of ${kind}s`);
    await editor.call(`${kind}Permissions`, { id });
    await editor.call(`${kind}Delete`, { id: draft.id });
    await editor.call(`${kind}Delete`, { id: draft.id }, `deleting a deleted ${kind}`);
    await admin.call('auditLog', { objectId: id }, `the audit log of the ${kind}`);
  }
  await anonymous.call('commentables');
  await anonymous.call('products', { first: 101 }, 'too large a page');
  await anonymous.call('products', { after: 'nonsense' }, 'a malformed cursor');
  await editor.call('productCreate', { title: 'Acme™ mug, 1½ l' }, 'a title with signs');
  await editor.call('productCreate', { title: 'Mug', handle: 'mug™' }, 'a handle with a sign');
}

/** @param {Shop} shop */
export async function shopIds({ editor, anonymous }) {
  const scarf = { externalId: '4711', title: 'Scarf', skus: ['RED', 'BLUE'], url: 'https://shop.example.com/scarf' };
  const { id } = await editor.must('productSet', scarf);
  await editor.call('productSet', { externalId: '4711', title: 'Wool scarf' }, 'setting it again');
  await editor.call('productCreate', { title: 'Cap', externalId: '4711' }, 'a taken external id');
  await editor.call('productCreate', { title: 'Cap', externalId: '4712' });
  const red = await editor.must('productCreateImage', { productId: id, image: upload(1) });
  await editor.call('productCreateImage', { productId: id, image: upload(2) });
  await editor.call('productUpdateImage', { id: red.id, skus: ['RED'] });
  await anonymous.call('productImages', { id, sku: 'RED' }, 'a variant with an image');
  await anonymous.call('productImages', { id, sku: 'BLUE' }, 'a variant without an image');
  await anonymous.call('products', { skus: ['BLUE'] }, 'products by SKU');
  await anonymous.call('products', { externalIds: ['4712', '4711'], sort: 'TITLE' }, 'products by external id');
  await anonymous.call('products', { hasImages: false }, 'products without images');
}

/** @param {Shop} shop */
export async function gallery({ editor, anonymous, admin, loopback, succeeded }) {
  const { id: productId } = await editor.must('productCreate', { title: 'Jug' });
  /** @param {string} label @param {object} image */
  const add = (label, image) => editor.call('productCreateImage', { productId, image }, label);
  const front = await add('an upload', { ...upload(1), alt: 'Front' });
  const side = await add('a download', { url: `${loopback.url}/2.png`, position: 1 });
  const back = await add('another upload', upload(3));
  await add('no source', {});
  await add('a file that is no picture', { srcImage: btoa('plain text') });
  await add('a download that is not found', { url: `${loopback.url}/missing` });
  await editor.call('productUpdateImage', { id: front.id, alt: null, focalPoint: { x: 0.25, y: 1 } });
  await editor.call('productUpdateImage', { id: front.id, focalPoint: { x: 2, y: 0 } }, 'a focal point outside');
  await editor.call('productReorderImages', { productId, imageIds: [back.id, front.id, side.id] });
  await editor.call('productReorderImages', { productId, imageIds: [back.id] }, 'an incomplete order');
  await anonymous.call('productImages', { id: productId });
  await anonymous.call('image', { id: front.id });
  await anonymous.call('imagePermissions', { id: front.id });
  await anonymous.call('imageOriginal', { id: front.id });
  await editor.call('imageOriginal', { id: front.id });
  if ((await anonymous.get('the default rendition', front.url)).status === 200) succeeded.add('REST rendition');
  await anonymous.get('a square PNG', `${front.url}?width=100&crop=SQUARE&format=PNG`);
  await anonymous.get('an unknown crop', `${front.url}?crop=ROUND`);
  await editor.call('productDeleteImages', { productId, imageIds: [front.id] });
  await editor.call('imageDelete', { id: back.id });
  await anonymous.get('a deleted rendition', front.url);
  await anonymous.call('product', { id: productId });
  await admin.call('auditLog', { objectId: productId });
}
