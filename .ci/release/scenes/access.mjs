// @ts-check
// Who may do what.
import { upload } from '../client/pictures.mjs';

/** @import { Shop } from '../client/shop.mjs' */

/** @param {Shop} shop */
export async function roles(shop) {
  const { admin } = shop;
  const { id: productId } = await admin.must('productCreate', { title: 'Jug' });
  const { id } = await shop.user('ada').must('commentCreate', { subjectId: productId, rating: 5, body: 'Lovely' });
  const order = { reference: shop.unique('order'), productIds: [productId], email: shop.emailOf('gus'), name: 'Gus' };
  const purchase = await admin.call('purchaseCreate', order);
  const links = purchase ? [shop.holding('link', purchase.token)] : [];

  for (const caller of [shop.anonymous, shop.user('customer'), ...links, shop.editor, shop.moderator, admin]) {
    await caller.call('viewer');
    await caller.call('comment', { id });
    await caller.call('productUpdate', { id: productId, title: `Jug of the ${caller.name}` });
    await caller.call('productCreateImage', { productId, image: upload(1) });
    await caller.call('commentCreate', { subjectId: productId, parentId: id, body: 'A reply' });
    await caller.call('commentVote', { id, value: 1 });
    await caller.call('commentModerate', { ids: [id], status: 'PUBLISHED' });
    await caller.call('purchase', { reference: order.reference });
    await caller.call('personExport', { email: shop.emailOf('nobody') });
    await caller.call('auditLog', { objectId: productId, first: 1 });
    await caller.call('webhooks');
    await caller.call('apiKeys');
  }
}

/** @param {Shop} shop */
export async function tokens(shop) {
  const { admin } = shop;
  const { id: subjectId } = await admin.must('productCreate', { title: 'Jug' });
  const key = await admin.must('apiKeyCreate', { name: 'Sam (temp)', roles: ['MODERATOR'] });
  const sam = shop.holding('key', key.token);
  await sam.call('viewer');
  await sam.call('commentCreate', { subjectId, body: 'From the shop' });
  await admin.call('apiKeys');
  await admin.call('apiKeyRevoke', { id: key.id });
  await sam.call('viewer', {}, 'a revoked key');
  await shop.holding('stranger', 'nonsense').call('products', {}, 'a malformed token');
  await shop.user('late', { exp: 1 }).call('viewer', {}, 'an expired JWT');
  await shop.user('fake', { sub: 'apikey_1' }).call('viewer', {}, "a JWT with an API key's id");
  await shop.user('fake', { sub: `buyer_${'0'.repeat(30)}` }).call('viewer', {}, "a JWT with a guest's id");
  await shop.user('mixed', { roles: ['editor', 'pilot'] }).call('viewer', {}, 'a JWT with an unknown role');
  await shop.user('bare', { name: undefined, email: undefined }).call('commentCreate', { subjectId, rating: 3 });
  const mia = shop.user('mia', { name: 'mia@example.com' });
  await mia.call('commentCreate', { subjectId, rating: 4 }, 'an email as name');
}
