// @ts-check
// Purchases, review links, export and erasure.
import { upload } from '../client/pictures.mjs';

/** @import { Shop } from '../client/shop.mjs' */

/** @param {Shop} shop */
export async function purchases(shop) {
  const { editor, anonymous } = shop;
  const jug = await editor.must('productCreate', { title: 'Jug' });
  const vase = await editor.must('productCreate', { title: 'Vase' });
  const order = { reference: shop.unique('order'), productIds: [jug.id], email: shop.emailOf('gus'), name: 'Gus' };
  const purchase = await editor.must('purchaseCreate', { ...order, incentivized: true });
  await editor.call('purchaseCreate', order, 'a taken reference');
  await editor.call('purchase', { reference: order.reference });
  const link = shop.holding('link', purchase.token);
  await link.call('viewer');
  const { id } = await link.must('commentCreate', { subjectId: jug.id, rating: 5, body: 'As pictured' });
  await link.call('commentCreate', { subjectId: jug.id, rating: 4 }, 'a second review by link');
  await link.call('commentCreate', { subjectId: vase.id, rating: 4 }, 'a review of what was not bought');
  await link.call('commentUpdate', { id, body: 'Better than pictured' });
  await link.call('commentAddPhoto', { commentId: id, image: upload(1) });
  await link.call('productComments', { id: jug.id });
  await shop.user('gus').call('commentCreate', { subjectId: jug.id, rating: 1 }, 'signing in after a review by link');

  await shop.user('ada').call('commentCreate', { subjectId: vase.id, rating: 3 });
  const adas = { reference: shop.unique('later'), productIds: [vase.id], customerId: shop.unique('ada') };
  await editor.call('purchaseCreate', adas, 'a purchase after the review');
  await anonymous.call('comments', { verified: true });
  await editor.call('purchaseDelete', { id: purchase.id });
  await link.call('viewer', {}, 'the link of a deleted purchase');
}

/** @param {Shop} shop */
export async function erasure(shop) {
  const { editor, anonymous, admin } = shop;
  const [ada, bo] = ['ada', 'bo'].map((name) => shop.user(name));
  const { id: subjectId } = await editor.must('productCreate', { title: 'Jug' });
  const adas = await ada.must('commentCreate', { subjectId, rating: 2, body: 'Too small' });
  const bos = await bo.must('commentCreate', { subjectId, rating: 5, body: 'Just right' });
  await bo.must('commentCreate', { subjectId, parentId: adas.id, body: 'Not for me' });
  await ada.must('commentAddPhoto', { commentId: adas.id, image: upload(1) });
  await ada.call('commentVote', { id: bos.id, value: -1 });
  await ada.call('commentReport', { id: bos.id, reason: 'FAKE' });
  const email = shop.emailOf('ada');
  const customerId = shop.unique('ada');
  await editor.call('purchaseCreate', { reference: shop.unique('order'), productIds: [subjectId], email, customerId });

  await admin.call('personExport', { email }, 'an export by email');
  await admin.call('personExport', { authorId: shop.unique('bo') }, 'an export by id');
  await admin.call('personExport', {}, 'an export of nobody');
  await admin.call('personErase', { email }, 'an erasure by email');
  await admin.call('personErase', { email }, 'the same erasure again');
  await admin.call('personExport', { authorId: customerId }, 'an export after the erasure');
  await anonymous.call('comments');
  await anonymous.call('product', { id: subjectId });
  await admin.call('auditLog', { subjectId });
  await admin.call('personErase', { authorId: shop.unique('bo') }, 'an erasure by id');
}

/** An order that has one person's account and another person's email.
 * @param {Shop} shop */
export async function sharedOrder(shop) {
  const { editor, anonymous, admin } = shop;
  const { id: subjectId } = await editor.must('productCreate', { title: 'Jug' });
  const vase = await editor.must('productCreate', { title: 'Vase' });
  const { id } = await shop.user('yan').must('commentCreate', { subjectId, rating: 4 });
  const email = shop.emailOf('zoe');
  const customerId = shop.unique('yan');
  await editor.must('purchaseCreate', { reference: shop.unique('order'), productIds: [vase.id], email, customerId });
  await admin.call('personErase', { email }, "erasing the order's email");
  await anonymous.call('comment', { id }, "the account's review");
}
