// @ts-check
// What a shop's own programs rely on: retries and webhooks.
import { Webhook } from 'standardwebhooks';
import { NotInRelease } from '../client/caller.mjs';
import { upload } from '../client/pictures.mjs';

/** @import { Shop } from '../client/shop.mjs' */

/** @param {Shop} shop */
export async function retries(shop) {
  // Idempotency keys were released together with productSet.
  if (!shop.contract.routes.has('productSet')) throw new NotInRelease('Idempotency-Key');
  const { editor, admin } = shop;
  const [ada, bo] = ['ada', 'bo'].map((name) => shop.user(name));
  /** @param {import('../client/caller.mjs').Caller} caller @param {string} operation @param {object} input */
  async function twice(caller, operation, input) {
    const first = await caller.withKey(operation).must(operation, input, operation);
    await caller.withKey(operation).call(operation, input, `${operation}, repeated`);
    return first;
  }
  const { id: productId } = await twice(editor, 'productCreate', { title: 'Jug' });
  await editor.withKey('productCreate').call('productCreate', { title: 'Vase' }, 'the key with other input');
  await editor.withKey('second').call('productCreate', { title: ' ' }, 'a refusal');
  await editor.withKey('second').call('productCreate', { title: 'Vase' }, 'the key after a refusal');
  await editor.with({ 'Idempotency-Key': 'k'.repeat(256) }).call('productCreate', { title: 'Urn' }, 'a long key');
  await twice(editor, 'productCreateImage', { productId, image: upload(1) });
  const order = { reference: shop.unique('order'), productIds: [productId], email: shop.emailOf('gus') };
  await twice(editor, 'purchaseCreate', order);
  const { id } = await twice(ada, 'commentCreate', { subjectId: productId, rating: 5, body: 'Lovely' });
  await twice(bo, 'commentVote', { id, value: 1 });
  await twice(ada, 'commentDelete', { id });
  await admin.call('auditLog', { subjectId: productId });
}

/** @param {Shop} shop */
export async function webhooks(shop) {
  const { admin, editor, loopback } = shop;
  const events = [
    'product.created',
    'image.created',
    'comment.created',
    'comment.moderated',
    'comment.deleted',
    'rating.changed',
    'product.deleted',
  ];
  const { id, secret } = await admin.must('webhookCreate', { url: `${loopback.url}/hook`, events });
  await admin.call('webhookCreate', { url: `${loopback.url}/hook`, events: ['product.sold'] }, 'an unknown event');
  loopback.received.length = 0;

  const { id: productId } = await editor.must('productCreate', { title: 'Jug' });
  await editor.must('productCreateImage', { productId, image: upload(1) });
  const review = await shop.user('ada').must('commentCreate', { subjectId: productId, rating: 4, body: 'Good' });
  await admin.must('commentModerate', { ids: [review.id], status: 'REJECTED', reason: 'OFF_TOPIC' });
  await admin.must('commentDelete', { id: review.id });
  await editor.must('productDelete', { id: productId });
  const [newest] = await admin.awaitDeliveries(id);
  await admin.call('webhookDeliveries', { id });
  await admin.call('webhookRedeliver', { id: newest.id });
  await admin.awaitDeliveries(id);
  for (const { headers, body } of loopback.received) {
    const verified = /** @type {{ type: string }} */ (new Webhook(secret).verify(body, headers));
    shop.add(`received ${verified.type}`, { status: 204, headers, body: verified });
  }

  await admin.call('webhookRotateSecret', { id });
  await admin.call('webhookUpdate', { id, enabled: false, events: ['import.finished'] });
  await admin.call('webhook', { id });
  await admin.call('webhooks');
  await admin.call('webhookDelete', { id });
}
