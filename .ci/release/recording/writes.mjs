// @ts-check
// Runs every mutation with an idempotency key, and so fills most tables.
import { judgeMe } from '../client/exports.mjs';
import { upload } from '../client/pictures.mjs';

/** @import { Shop } from '../client/shop.mjs' */
/** @import { Caller } from '../client/caller.mjs' */
/** @typedef {(caller: Caller, operation: string, input: object) => Promise<any>} Keyed */

/**
 * Whatever is deleted, rejected or erased here was made without a key, so every key still has an outcome to repeat.
 * @param {Shop} shop
 */
export async function writeEverything(shop) {
  let keys = 0;
  /** @type {Keyed} */
  const keyed = (caller, operation, input) => caller.withKey(`key-${++keys}`).must(operation, input, operation);
  const hook = await writeWebhooks(shop, keyed);
  const product = await writeCatalog(shop, keyed);
  await writeComments(shop, keyed, product);
  await writePurchases(shop, keyed, product);
  const [delivery] = await shop.admin.awaitDeliveries(hook);
  await keyed(shop.admin, 'webhookRedeliver', { id: delivery.id });
  await shop.admin.awaitDeliveries(hook);
  // The receiver's port will be somebody else's when a test opens the shop, so nothing may be sent to it any more.
  await keyed(shop.admin, 'webhookUpdate', { id: hook, enabled: false });

  const file = judgeMe([[product.handle, 'Ivo', shop.emailOf('ivo'), 4, 'Imported with a key']]);
  await shop.admin.withKey('import').importFile('importCreate', file);
  await keyed(shop.admin, 'apiKeyCreate', { name: shop.unique('Support'), roles: ['MODERATOR', 'EDITOR'] });
  const temporary = await shop.admin.must('apiKeyCreate', { name: shop.unique('Temporary'), roles: ['ADMIN'] });
  await keyed(shop.admin, 'apiKeyRevoke', { id: temporary.id });
}

/** @param {Shop} shop @param {Keyed} keyed */
async function writeWebhooks({ admin, loopback }, keyed) {
  const url = `${loopback.url}/hook`;
  const unwanted = await admin.must('webhookCreate', { url, events: ['article.deleted'] });
  await keyed(admin, 'webhookDelete', { id: unwanted.id });
  const { id } = await keyed(admin, 'webhookCreate', { url, events: ['article.created', 'comment.reported'] });
  await keyed(admin, 'webhookRotateSecret', { id });
  return id;
}

/** @param {Shop} shop @param {Keyed} keyed */
async function writeCatalog(shop, keyed) {
  const { editor, loopback } = shop;
  for (const kind of ['product', 'article']) {
    const { id } = await keyed(editor, `${kind}Create`, { title: shop.unique(`Crème ${kind}`) });
    await keyed(editor, `${kind}Update`, { id, title: `白い ${kind}`, status: 'DRAFT', expectedRevision: 1 });
    const unwanted = await editor.must(`${kind}Create`, { title: 'Unwanted' });
    await keyed(editor, `${kind}Delete`, { id: unwanted.id });
  }
  const skus = [shop.unique('RED'), shop.unique('BLUE')];
  const scarf = { externalId: shop.unique('4711'), title: shop.unique('Scarf'), url: 'https://shop.example.com/scarf' };
  await keyed(editor, 'productSet', scarf);
  const product = await keyed(editor, 'productSet', { externalId: scarf.externalId, skus });
  const productId = product.id;
  const front = await keyed(editor, 'productCreateImage', { productId, image: { ...upload(1), alt: 'Front' } });
  const back = await keyed(editor, 'productCreateImage', { productId, image: { url: `${loopback.url}/2.png` } });
  const focalPoint = { x: 0.25, y: 1 };
  await keyed(editor, 'productUpdateImage', { id: front.id, alt: null, focalPoint, skus: [skus[0]] });
  const blurred = await editor.must('productCreateImage', { productId, image: upload(3) });
  await keyed(editor, 'productDeleteImages', { productId, imageIds: [blurred.id] });
  const dark = await editor.must('productCreateImage', { productId, image: upload(4) });
  await keyed(editor, 'imageDelete', { id: dark.id });
  await keyed(editor, 'productReorderImages', { productId, imageIds: [back.id, front.id] });
  return product;
}

/** @param {Shop} shop @param {Keyed} keyed @param {{ id: string }} product */
async function writeComments(shop, keyed, { id: subjectId }) {
  const { admin, moderator } = shop;
  const [ada, bo, cy, eve] = ['ada', 'bo', 'cy', 'eve'].map((name) => shop.user(name));
  const { id } = await keyed(ada, 'commentCreate', {
    subjectId,
    rating: 4.5,
    title: 'Warm',
    body: 'Soft & "light" 🧣',
  });
  await keyed(ada, 'commentUpdate', { id, body: 'Soft,\nand it washes well', title: null });
  await keyed(admin, 'commentCreate', { subjectId, parentId: id, body: 'Thank you' });
  await keyed(bo, 'commentVote', { id, value: 1 });
  await keyed(cy, 'commentReport', { id, reason: 'FAKE', note: 'Too good' });
  const photo = await keyed(ada, 'commentAddPhoto', { commentId: id, image: { ...upload(5), alt: 'Worn' } });
  await keyed(moderator, 'photoModerate', { ids: [photo.id], status: 'PUBLISHED' });
  await ada.must('commentAddPhoto', { commentId: id, image: upload(6) });
  const unwanted = await ada.must('commentAddPhoto', { commentId: id, image: upload(7) });
  await keyed(ada, 'commentDeletePhoto', { id: unwanted.id });

  const spam = await cy.must('commentCreate', { subjectId, rating: 1, body: 'Buy pills' });
  await bo.must('commentCreate', { subjectId, parentId: spam.id, body: 'A reply that is hidden with its parent' });
  await keyed(moderator, 'commentModerate', { ids: [spam.id], status: 'REJECTED', reason: 'SPAM' });
  await cy.must('commentCreate', { subjectId, body: 'This waits, because of the rejection' });
  const question = await bo.must('commentCreate', { subjectId, body: 'How long is it?' });
  await ada.must('commentCreate', { subjectId, parentId: question.id, body: 'Two metres' });
  await keyed(bo, 'commentDelete', { id: question.id });
  await eve.must('commentCreate', { subjectId, rating: 2, body: 'Forget me' });
  await keyed(admin, 'personErase', { authorId: shop.unique('eve') });

  const article = await admin.must('articleCreate', { title: shop.unique('Care') });
  await keyed(bo, 'commentCreate', { subjectId: article.id, body: 'Useful' });
}

/** @param {Shop} shop @param {Keyed} keyed @param {{ id: string }} product */
async function writePurchases(shop, keyed, { id: subjectId }) {
  const { editor } = shop;
  /** @param {string} name */
  const orderOf = (name) => ({
    reference: shop.unique(`order-of-${name}`),
    productIds: [subjectId],
    email: shop.emailOf(name),
  });
  const { token } = await keyed(editor, 'purchaseCreate', { ...orderOf('gus'), name: 'Gus', incentivized: true });
  await keyed(shop.holding('link', token), 'commentCreate', { subjectId, rating: 5, body: 'As pictured' });
  await keyed(editor, 'purchaseCreate', { ...orderOf('bo'), customerId: shop.unique('bo') });
  const refunded = await editor.must('purchaseCreate', orderOf('hal'));
  await keyed(editor, 'purchaseDelete', { id: refunded.id });
}
