// @ts-check
import { csvOf, judgeMe } from '../client/exports.mjs';

/** @import { Shop } from '../client/shop.mjs' */

/** Imports products and reviews that have nothing wrong with them, and returns the files by name.
 * @param {Shop} shop */
export async function importSoundFiles({ admin, loopback }) {
  const files = {
    'products.csv': csvOf(
      ['Handle', 'Title', 'Status', 'Variant SKU', 'Image Src'],
      [
        { Handle: 'tee', Title: 'Tee', Status: 'active', 'Variant SKU': 'TEE-S', 'Image Src': `${loopback.url}/8.png` },
        { Handle: 'cap', Title: 'Cap', Status: 'active' },
      ],
    ),
    'reviews.csv': judgeMe([
      ['tee', 'Jo', 'jo@example.com', 5, 'Fits well', { reply: 'Glad to hear', reply_date: '2021-07-01 10:00:00 UTC' }],
      ['cap', 'Jo', 'jo@example.com', 3, 'A bit tight', { title: 'Small' }],
      ['tee', 'Kim', 'kim@example.com', 2, 'It shrank', { curated: 'not-yet' }],
      ['cap', 'Lee', '', 4, 'No email given'],
    ]),
  };
  for (const [name, file] of Object.entries(files)) await admin.importFile(name, file);
  return files;
}
