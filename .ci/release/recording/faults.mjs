// @ts-check
// Stores rows that confuse an email with a person, so that a later build's repair of them can be tested.
import { judgeMe } from '../client/exports.mjs';
import { jwtOf } from '../client/shop.mjs';

/** @import { Shop } from '../client/shop.mjs' */

const PLACEHOLDER = 'support+anonymous@judge.me';
const FAMILY = 'family@example.org';
const ERASED_PLACEHOLDER = 'deleted@site.invalid';
const TWIN = { title: 'Solid', review_date: '2020-02-02 08:00:00 UTC' };

const FILES = {
  'shared-emails.csv': judgeMe([
    ['kettle', 'Mira', PLACEHOLDER, 5, 'Boils in a minute'],
    ['kettle', 'Noor', PLACEHOLDER, 2, 'The lid rattles'],
    ['teapot', 'Otto', PLACEHOLDER, 4, 'Keeps tea warm'],
    ['kettle', 'Pia', FAMILY, 4, 'Quiet enough'],
    ['teapot', 'Pia', FAMILY, 3, 'The spout drips'],
    ['teapot', 'Quin', FAMILY, 5, 'A fine present'],
  ]),
  'erased-placeholder.csv': judgeMe([['tray', 'Rex', ERASED_PLACEHOLDER, 3, 'Slightly warped']]),
  'emails-in-text.csv': judgeMe([
    ['ladle', 'sol@example.org', 'sol@example.org', 4, 'Deep enough'],
    ['ladle', 'Tam', 'tam@example.org', 5, 'A shifted row', { review_date: 'tam@example.org' }],
  ]),
  'source-ids.csv': judgeMe([
    ['bench', 'Uma', 'uma@example.org', 1, 'Came scratched', { reply: 'Sorry', reply_date: '2021-07-02 10:00:00 UTC' }],
    ['bench', 'Vic', 'vic@example.org', 5, 'Carries three', { ...TWIN, metaobject_handle: 'review-twin-1' }],
    ['bench', 'Vic', 'vic@example.org', 5, 'Carries three', { ...TWIN, metaobject_handle: 'review-twin-2' }],
  ]),
};

/** All these rows are on products of their own. Returns the files, and the facts that a test needs.
 * @param {Shop} shop */
export async function storeFaults(shop) {
  const { admin, loopback } = shop;
  /** @type {Record<string, string>} */
  const products = {};
  for (const title of ['kettle', 'teapot', 'tray', 'ladle', 'bench', 'lamp', 'rug', 'clock', 'mirror']) {
    products[title] = (await admin.must('productCreate', { title })).id;
  }
  const imported = await importFaults(shop, products);

  const events = ['comment.created', 'comment.updated', 'comment.moderated', 'comment.reported'];
  const webhook = await admin.must('webhookCreate', { url: `${loopback.url}/faults`, events });
  const written = await writeFaults(shop, products);
  const deliveries = await admin.awaitDeliveries(webhook.id);
  const aboutYan = deliveries.findLast(({ body }) => JSON.parse(body).data.id === written.yan.signedInReviewId);
  await admin.withKey('redelivery').must('webhookRedeliver', { id: aboutYan.id });
  const redelivery = { deliveryId: aboutYan.id, request: shop.exchanges.at(-1)?.request };
  await admin.awaitDeliveries(webhook.id);
  await admin.must('webhookUpdate', { id: webhook.id, enabled: false });

  const facts = { products, ...imported, ...written, webhook: { id: webhook.id, deliveries, redelivery } };
  return { files: FILES, facts };
}

/** @param {Shop} shop @param {Record<string, string>} products */
async function importFaults({ admin, moderator }, products) {
  /** @type {Record<string, unknown>} */
  const imports = {};
  for (const [name, file] of Object.entries(FILES)) imports[name] = await admin.importFile(name, file);
  const importedComments = [];
  for (const [product, subjectId] of Object.entries(products)) {
    const { items } = await admin.must('comments', { subjectId });
    for (const { id, parentId, body, author, authorEmail: email } of items) {
      importedComments.push({ product, id, parentId, body, authorId: author.id, name: author.name, email });
    }
  }
  const deletedFamilyReviewId = importedComments.find(({ body }) => body === 'The spout drips')?.id;
  await moderator.must('commentModerate', { ids: [deletedFamilyReviewId], status: 'DELETED' });
  await admin.must('personErase', { email: ERASED_PLACEHOLDER });
  return { imports, importedComments, deletedFamilyReviewId, erasedPlaceholder: ERASED_PLACEHOLDER };
}

/** @param {Shop} shop @param {Record<string, string>} products */
async function writeFaults(shop, { lamp, rug, clock, mirror }) {
  /** @param {string} sub @param {string} name */
  function account(sub, name) {
    const claims = { sub, name, email: `${sub}@example.org` };
    return { caller: shop.holding(sub, jwtOf(claims)), facts: { ...claims, token: jwtOf(claims) } };
  }
  /** @param {string} reference @param {string} subjectId @param {object} buyer */
  async function reviewByLink(reference, subjectId, buyer) {
    const { id, token } = await shop.editor.must('purchaseCreate', { reference, productIds: [subjectId], ...buyer });
    const review = await shop
      .holding('link', token)
      .must('commentCreate', { subjectId, rating: 4, body: `Bought with ${reference}` });
    const { id: reviewId, author } = review;
    return { ...buyer, reference, purchaseId: id, token, productId: subjectId, reviewId, authorId: author.id };
  }

  const yan = account('yan', 'Yan Petrov');
  const signedIn = await yan.caller
    .withKey('yan')
    .must('commentCreate', { subjectId: lamp, rating: 5, body: 'Bright' });
  const zoesOrder = await reviewByLink('order-zoe', rug, { customerId: 'yan', email: 'zoe@example.org', name: 'Zoe' });
  const guest = await reviewByLink('order-wes', lamp, { email: 'wes@example.org', name: 'Wes Moor' });
  const guestsSharingAnEmail = [
    await reviewByLink('order-abe', clock, { email: 'noreply@example.org', name: 'Abe Stone' }),
    await reviewByLink('order-bea', mirror, { email: 'noreply@example.org', name: 'Bea Field' }),
  ];

  const voter = account('val', 'Val Okafor');
  await voter.caller.must('commentVote', { id: signedIn.id, value: 1 });
  const namedByEmail = account('xia', 'xia@example.org');
  const xias = await namedByEmail.caller.must('commentCreate', { subjectId: mirror, rating: 3, body: 'A bit dim' });

  const [author, reporter] = [account('dov', 'Dov Marsh'), account('fay', 'Fay Brook')];
  const { id } = await author.caller.must('commentCreate', { subjectId: clock, rating: 2, body: 'It ticks loudly' });
  await reporter.caller.must('commentReport', { id, reason: 'OFF_TOPIC', note: 'All clocks tick' });
  await shop.moderator.must('commentModerate', { ids: [id], status: 'PUBLISHED' });
  await author.caller.must('commentUpdate', { id, body: 'Only fools buy this' });

  return {
    yan: { ...yan.facts, signedInReviewId: signedIn.id },
    zoesOrder,
    guest,
    guestsSharingAnEmail,
    voter: { ...voter.facts, votedOnId: signedIn.id },
    namedByEmail: { ...namedByEmail.facts, reviewId: xias.id },
    editedAfterDecision: { commentId: id, author: author.facts, reporter: reporter.facts },
  };
}
