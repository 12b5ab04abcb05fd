// Writes a large shop as a backup archive, which is far quicker to restore than to enter through the APIs.
const fs = require('node:fs');
const path = require('node:path');
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const { folder } = require('./processes');

const EMPTY_TABLES = 'product_sku vote photo report purchase tombstone held_author api_key throttle_usage import_job idempotency_record webhook delivery job'.split(' ');
const START = Date.UTC(2024, 0, 1);
const hex = (number, digits) => number.toString(16).padStart(digits, '0');
const id = (prefix, number) => `${prefix}_${hex(START + number, 12)}${hex(number, 18)}`;
const time = (number) => new Date(START + number).toISOString();

/** Ten comments for each product, but every other comment is on product 0. One in a hundred is pending, and few have 1 star, a photo or a report. */
function commentOf(number, products) {
  const subject = id('product', number % 2 ? number % products : 0);
  const score = number * 7919 % 101 - 20;
  const halves = number % 97 === 0 ? 2 : [10, 10, 8, 10, 6, 0, 8][number % 7];
  const flags = (number % 3 === 0 ? 1 : 0) + (number % 41 === 0 ? 2 : 0) + (number % 199 === 0 ? 4 : 0);
  return {
    id: id('comment', number), subject_id: subject, thread_id: subject, depth: 0, author_id: `user-${number}`, author_name: `User ${number}`,
    body: `Comment ${number}: it arrived well packed, and looks just as it does in the pictures.`,
    status: number % 100 === 1 ? 'PENDING' : 'PUBLISHED', score, top_key: hex(score + 2 ** 31, 8) + id('comment', number), created_at: time(number),
    halves, half_stars: halves || null, flags, search_text: `comment ${number}`, revision: 1, open_reports: flags >> 2, photo_count: 0,
    hidden: false, hidden_placeholder: false, author_staff: false, incentivized: false,
  };
}

function* times(count, make) {
  for (let number = 0; number < count; number++) yield make(number);
}

/** Only rows are measured, so the images have no files and the totals are left at zero. */
function tablesOf(products) {
  return {
    subject: times(products, (number) => ({
      id: id('product', number), kind: 'PRODUCT', handle: `p-${number}`, title: `Product ${number}`, search_title: `product ${number}`, status: 'PUBLISHED',
      created_at: time(number), updated_at: time(number), comments: 0, half_stars: 0, stars_1: 0, stars_2: 0, stars_3: 0, stars_4: 0, stars_5: 0,
      revision: 1, skus: '', search_keys: `p-${number}`, title_key: id('product', number), lock_count: 0,
    })),
    image: times(2 * products, (number) => ({
      id: id('image', number), product_id: id('product', number >> 1), place: 1 + number % 2, media_key: hex(number, 32), media_type: 'image/jpeg',
      width: 800, height: 600, transparent: false, mean_color: 0, focal_x: 0.5, focal_y: 0.5, render_version: 0, revision: 1, skus: '', created_at: time(number),
    })),
    comment: times(10 * products, (number) => commentOf(number, products)),
    audit_entry: times(10 * products, (number) => ({
      id: id('audit', number), mutation_id: id('mutation', number), mutation_name: 'productUpdate', object_id: id('product', number % products),
      changed_id: id('product', number % products), actor_id: 'bench', api: 'REST', params: '{}', created_at: time(number),
    })),
    ...Object.fromEntries(EMPTY_TABLES.map((table) => [table, []])),
  };
}

const writeArchive = (products) => archiveOf(tablesOf(products));

function archiveOf(tables, schemaVersion = 13) {
  const cwd = folder();
  fs.mkdirSync(path.join(cwd, 'rows'));
  const entries = [['manifest.json', [{ formatVersion: 1, schemaVersion }]], ...Object.entries(tables).map(([table, rows]) => [`rows/${table}.jsonl`, rows])];
  const digest = createHash('sha256');
  for (const [name, rows] of entries) {
    const file = fs.openSync(path.join(cwd, name), 'w');
    digest.update(name);
    for (const row of rows) {
      const line = `${JSON.stringify(row)}\n`;
      digest.update(line);
      fs.writeSync(file, line);
    }
    fs.closeSync(file);
  }
  fs.writeFileSync(path.join(cwd, 'sha256'), digest.digest('hex'));
  execFileSync('jar', ['--create', '--no-manifest', '--no-compress', '--file', 'shop.zip', ...entries.map(([name]) => name), 'sha256'], { cwd });
  fs.rmSync(path.join(cwd, 'rows'), { recursive: true });
  return path.join(cwd, 'shop.zip');
}

module.exports = { archiveOf, commentOf, id, tablesOf, writeArchive };
