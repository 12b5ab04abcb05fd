// @ts-check
// Reads back what the sound part of the shop holds.
import { pathOf, sha256 } from '../client/http.mjs';

/** @import { Shop } from '../client/shop.mjs' */
/** @import { Json } from '../client/types.js' */

/**
 * Notes what the shop holds before the faulty rows and the spare product are added, which no recorded read may show.
 * @param {Shop} shop @param {string[]} importIds @param {string[]} references those of the purchases
 */
export async function inventoryOf({ admin }, importIds, references) {
  /** @param {string} list @returns {Promise<Json[]>} */
  const all = async (list) => (await admin.peek(`/api/${list}?first=100`)).items;
  const [products, articles, comments, webhooks] = await Promise.all(
    ['products', 'articles', 'comments', 'webhooks'].map(all),
  );
  return { products, articles, comments, webhooks, importIds, references };
}

/** @typedef {Awaited<ReturnType<typeof inventoryOf>>} Inventory */

/** @param {Shop} shop @param {Inventory} inventory */
export async function readEverything(shop, { products, articles, comments, webhooks, importIds, references }) {
  const { admin, anonymous } = shop;
  for (const [kind, subjects] of Object.entries({ product: products, article: articles })) {
    for (const { id, handle, status } of subjects) {
      await admin.must('auditLog', { subjectId: id, first: 100 }, `the audit log of ${handle}`);
      await admin.must('comments', { subjectId: id, first: 100 }, `all comments on ${handle}`);
      for (const caller of status === 'DRAFT' ? [admin] : [admin, anonymous]) {
        await caller.must(kind, { id }, `${caller.name} reads ${handle}`);
        await caller.must(`${kind}Comments`, { id, sort: 'TOP' }, `${caller.name} reads the comments on ${handle}`);
      }
    }
  }
  const { subjectId } = comments.find(({ verified }) => verified);
  const { nextCursor } = await anonymous.must('productComments', { id: subjectId, first: 1 }, 'a first page');
  await anonymous.must('productComments', { id: subjectId, first: 1, after: nextCursor }, 'a page by its cursor');
  await anonymous.must('productStructuredData', { id: subjectId });
  await anonymous.must('products', { skus: ['TEE-S'] }, 'a product by its SKU');
  await admin.must('products', { search: '白い' }, 'a search of titles');
  await admin.must('comments', { subjectId, search: 'washes' }, 'a search of comments');
  for (const name of ['ada', 'bo', 'cy']) await shop.user(name).must('viewerComments');
  await shop.user('bo').must('productComments', { id: subjectId }, 'the comments with their own votes');
  for (const { id } of webhooks) {
    await admin.must('webhook', { id });
    await admin.must('webhookDeliveries', { id });
  }
  for (const id of importIds) await admin.must('import', { id });
  for (const reference of references) await admin.must('purchase', { reference });
  await admin.must('apiKeys');
}

/** The SHA-256 of each original and default rendition, by its path. A backup holds both.
 * @param {Shop} shop @param {Inventory} inventory */
export async function digestsOf({ admin }, { products, comments }) {
  const images = products.flatMap((product) => product.images);
  const photos = comments.flatMap((comment) => comment.photos);
  const urls = [...images.flatMap(({ url, originalUrl }) => [url, originalUrl]), ...photos.map(({ url }) => url)];
  return Object.fromEntries(
    await Promise.all(
      urls.map(pathOf).map(async (path) => {
        const bytes = await admin.peek(path);
        if (!Buffer.isBuffer(bytes)) throw new Error(`${path} is no picture`);
        return [path, sha256(bytes)];
      }),
    ),
  );
}
