// @ts-check
// Runs the shopper's main flows in Firefox, against the built jar, from a storefront on another origin.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { picture } from '../release/client/pictures.mjs';
import { inTemporaryFolder } from '../server.mjs';
import { inNewTab, withFirefox } from './firefox.mjs';
import { tokenOf, withShop } from './shop.mjs';
import { Shopper } from './shopper.mjs';

/** @typedef {import('./shop.mjs').Shop} Shop */

const LISTED = '[part~=list] > [part~=comment]';
const FIRST_PAGE = 8;
const TWELVE_RATINGS = [2, 5, 5, 4, 5, 5, 4, 2, 5, 4, 5, 5];
// Firefox reports a missing CORS header or a wrong type as an error of the page, so this failure has neither.
const UNAVAILABLE = { status: 503, contentType: 'text/javascript', headers: { 'Access-Control-Allow-Origin': '*' } };

let products = 0;

/** Adds a product with one review for each rating, oldest first. @param {Shop} shop @param {number[]} ratings */
async function productRated(shop, ratings) {
  const { id } = await shop.send('POST', '/api/products', { title: `Vase ${++products}` });
  const reviews = [];
  for (const [index, rating] of ratings.entries()) {
    const review = { rating, body: `Opinion ${index + 1}.` };
    reviews.push(await shop.send('POST', `/api/products/${id}/comments`, review, tokenOf(`Buyer ${index + 1}`)));
  }
  return { id, reviews };
}

/** Opens a product's page, as a guest unless a token is given.
 * @param {Shop} shop @param {Shopper} shopper @param {{ id: string }} product */
async function visit(shop, { page }, { id }, token = '') {
  const html = `<!doctype html><html lang="en"><title>A product</title>
    <script type="module" src="${shop.vitrine}/widget.js"></script>
    <vitrine-reviews product-id="${id}" token="${token}"></vitrine-reviews>`;
  await page.goto(shop.publish(`/${id}`, html));
  await page.waitForSelector('vitrine-reviews[data-state=ready]');
}

/** @param {Shop} shop @param {{ id: string }} product @returns {Promise<any[]>} */
const savedReviews = async (shop, { id }) => (await shop.send('GET', `/api/products/${id}/comments`)).items;

/** @type {Record<string, (shop: Shop, shopper: Shopper) => Promise<void>>} */
const FLOWS = {
  async 'a guest reads the average and the reviews'(shop, shopper) {
    await visit(shop, shopper, await productRated(shop, [4, 5]));

    await shopper.see('[part~=average]', /^4\.5$/);
    await shopper.see(`${LISTED}:first-child`, /Opinion 2\./);
    await shopper.count(2, LISTED);
  },

  async 'a bar of the histogram filters the reviews'(shop, shopper) {
    await visit(shop, shopper, await productRated(shop, TWELVE_RATINGS));

    await shopper.click('[part~=bar]', /^2 stars/);

    await shopper.count(2, LISTED);
    await shopper.see(LISTED, /Opinion 1\./);
    await shopper.see(LISTED, /Opinion 8\./);
  },

  async '"Show more" adds the next page'(shop, shopper) {
    await visit(shop, shopper, await productRated(shop, TWELVE_RATINGS));
    await shopper.count(FIRST_PAGE, LISTED);

    await shopper.click('button', /^Show more$/);

    await shopper.count(TWELVE_RATINGS.length, LISTED);
  },

  async 'a photo opens in the lightbox until Escape is pressed'(shop, shopper) {
    const product = await productRated(shop, [5]);
    await shop.send('POST', `/api/comments/${product.reviews[0].id}/photos`, picture(1), tokenOf('Buyer 1'));
    await visit(shop, shopper, product);

    await shopper.click(`${LISTED} [part~=thumb]`);
    await shopper.see('[part~=lightbox][open] [part~=view] img');

    await shopper.page.keyboard.press('Escape');
    await shopper.count(0, '[part~=lightbox][open]');
  },

  async 'a shopper writes a review with a photo'(shop, shopper) {
    const product = await productRated(shop, []);
    await visit(shop, shopper, product, tokenOf('Ada'));

    await shopper.click('button', /^Write a review$/);
    await shopper.review(4, 'Fits 5/5 on my shelf.');
    await inTemporaryFolder(async (folder) => {
      writeFileSync(join(folder, 'shelf.png'), picture(2));
      await shopper.addPhoto(join(folder, 'shelf.png'));
      await shopper.send();
    });

    await shopper.see('[part~=own] [part~=body]', /Fits 5\/5 on my shelf\./);
    const saved = (await savedReviews(shop, product)).map(({ rating, body, photos }) => [rating, body, photos.length]);
    assert.deepEqual(saved, [[4, 'Fits 5/5 on my shelf.', 1]]);
  },

  async 'a shopper votes for a review'(shop, shopper) {
    const product = await productRated(shop, [5]);
    await visit(shop, shopper, product, tokenOf('Ada'));

    await shopper.click(`${LISTED} button`, /^Helpful/);

    await shopper.see('button[aria-pressed=true]', /^Helpful.*1/);
    assert.equal((await savedReviews(shop, product))[0].score, 1);
  },

  async 'a shopper replies to a review'(shop, shopper) {
    const product = await productRated(shop, [5]);
    await visit(shop, shopper, product, tokenOf('Ada'));

    await shopper.click(`${LISTED} button`, /^Reply$/);
    await shopper.type('I agree.');
    await shopper.send();

    await shopper.see('[part~=replies] [part~=body]', /I agree\./);
    assert.equal((await savedReviews(shop, product))[0].replyCount, 1);
  },

  async 'a buyer writes a verified review from a review link'(shop, shopper) {
    const product = await productRated(shop, []);
    const order = { reference: 'order-1', name: 'Grace Hopper', email: 'grace@example.com', productIds: [product.id] };
    await shopper.page.goto((await shop.send('POST', '/api/purchases', order)).reviewUrl);

    await shopper.review(5, 'Well packed.');
    await shopper.send();

    const saved = (await savedReviews(shop, product)).map(({ rating, body, verified }) => [rating, body, verified]);
    assert.deepEqual(saved, [[5, 'Well packed.', true]]);
  },

  async 'a module that failed to load is fetched again on the next click'(shop, shopper) {
    const { page } = shopper;
    let isDown = false;
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      isDown && /\.js\b/.test(request.url()) ? request.respond(UNAVAILABLE) : request.continue(),
    );
    await visit(shop, shopper, await productRated(shop, []), tokenOf('Ada'));

    isDown = true;
    await shopper.click('button', /^Write a review$/);
    await shopper.see('[role=alert], [role=status]', /[Tt]ry again/);
    isDown = false;
    await shopper.click('button', /^Write a review$/);

    await shopper.see('form textarea');
  },
};

await withShop((shop) =>
  withFirefox(async (browser) => {
    for (const [name, flow] of Object.entries(FLOWS)) {
      await inNewTab(browser, name, (page) => flow(shop, new Shopper(page)));
    }
  }),
);
