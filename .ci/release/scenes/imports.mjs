// @ts-check
// Imports of products and reviews, and the export of comments.
import { csvOf, judgeMe } from '../client/exports.mjs';

/** @import { Shop } from '../client/shop.mjs' */

/** @param {Shop} shop */
export async function productImport({ admin, loopback }) {
  const file = csvOf(
    ['Handle', 'Title', 'Status', 'Variant SKU', 'Image Src', 'Image Position', 'Image Alt Text'],
    [
      { Handle: 'tee', Title: 'Tee', Status: 'active', 'Variant SKU': 'TEE-S', 'Image Src': `${loopback.url}/1.png` },
      { Handle: 'tee', 'Image Src': `${loopback.url}/2.png`, 'Image Position': 2, 'Image Alt Text': 'Back' },
      { Handle: 'cap', Title: 'Cap', Status: 'draft', 'Image Src': `${loopback.url}/missing` },
    ],
  );
  await admin.call('importCreate', { file, dryRun: true }, 'a dry run');
  await admin.call('importDryRun', { file });
  await admin.importFile('the first import', file);
  await admin.importFile('the same file again', file);
  await admin.call('products');
  await admin.call('importCreate', { file: 'colour,size\nred,9\n' }, 'an unknown layout');
}

/** @param {Shop} shop */
export async function reviewImport(shop) {
  const { admin, anonymous } = shop;
  const { id } = await admin.must('productCreate', { title: 'Jug' });
  const file = judgeMe([
    ['jug', 'Ada', shop.emailOf('ada'), 5, 'Lovely', { reply: 'Thank you', reply_date: '2021-07-01 10:00:00 UTC' }],
    ['jug', 'Bo', shop.emailOf('bo'), 1, 'Buy pills', { curated: 'spam' }],
    ['jug', 'Cy', shop.emailOf('cy'), 3, '=1+1', { curated: 'not-yet' }],
    ['jug', 'Di', shop.emailOf('di'), 9, 'Nine stars'],
    ['urn', 'Ed', shop.emailOf('ed'), 4, 'No such product'],
  ]);
  await admin.call('importCreate', { file, dryRun: true }, 'a dry run');
  await admin.importFile('the first import', file);
  await admin.importFile('the same file again', file);
  await admin.call('comments');
  await anonymous.call('product', { id });
  const exported = await admin.must('commentExport');
  await admin.importFile("Vitrine's own export", exported);
}

/** Several names with one email, as review services export their anonymous reviewers.
 * @param {Shop} shop */
export async function sharedEmail(shop) {
  const { admin, anonymous } = shop;
  await admin.must('productCreate', { title: 'Jug' });
  const email = shop.emailOf('family');
  await admin.importFile(
    'the import',
    judgeMe([
      ['jug', 'Ada', email, 5, 'Lovely'],
      ['jug', 'Bo', email, 2, 'Leaks'],
    ]),
  );
  const { items } = await anonymous.must('comments', {}, 'the reviews');
  await admin.call('personErase', { authorId: items[0].author.id }, 'erasing one author');
  await anonymous.call('comments', {}, 'the reviews that remain');
}
