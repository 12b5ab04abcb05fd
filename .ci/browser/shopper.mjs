// @ts-check
// What a shopper does and sees in <vitrine-reviews>. Things are found by their released part names and their labels.

/** @typedef {import('puppeteer-core').ElementHandle<HTMLElement>} Handle */

export class Shopper {
  /** @param {import('puppeteer-core').Page} page */
  constructor(page) {
    this.page = page;
  }

  /** Waits for a visible element whose text or label matches. An image must also have loaded.
   * @param {string} selector @param {RegExp} [words] */
  async see(selector, words = /^/) {
    const find = (/** @type {string} */ selector, /** @type {string} */ pattern) =>
      [...document.querySelectorAll('vitrine-reviews')]
        .flatMap((host) => [...(host.shadowRoot?.querySelectorAll(selector) ?? [])])
        .filter((each) => each.checkVisibility() && !(each instanceof HTMLImageElement && each.naturalWidth === 0))
        .find((each) =>
          [each.textContent, each.ariaLabel].some((text) => new RegExp(pattern).test(text?.trim() ?? '')),
        );
    return /** @type {Handle} */ (await this.#until(`${selector} with ${words}`, find, selector, words.source));
  }

  /** Waits until exactly this many elements match. @param {number} count @param {string} selector */
  async count(count, selector) {
    const matches = (/** @type {string} */ selector, /** @type {number} */ count) =>
      document.querySelector('vitrine-reviews')?.shadowRoot?.querySelectorAll(selector).length === count;
    await this.#until(`${count} of ${selector}`, matches, selector, count);
  }

  /** @param {string} selector @param {RegExp} [words] */
  async click(selector, words) {
    await (await this.see(selector, words)).click();
  }

  /** @param {string} text */
  async type(text) {
    await (await this.see('form textarea')).type(text);
  }

  /** Fills in the open review form, and does not send it. @param {number} rating @param {string} text */
  async review(rating, text) {
    await this.click(`form input[type=radio][value="${rating}"]`);
    await this.type(text);
  }

  /** @param {string} file */
  async addPhoto(file) {
    const input = await (await this.see('form')).$('input[type=file]');
    if (!input) throw new Error('The form has no field for photos');
    await input.uploadFile(file);
    await this.see('form [part~=chosen]');
  }

  /** Sends the open form, and waits for it to close. */
  async send() {
    await this.click('form button', /^Send$/);
    await this.count(0, 'form');
  }

  /** @param {string} expected @param {(...values: any[]) => unknown} condition @param {unknown[]} values */
  #until(expected, condition, ...values) {
    return this.page.waitForFunction(condition, { polling: 50 }, ...values).catch(async (cause) => {
      const shown = await this.page.evaluate(() => document.querySelector('vitrine-reviews')?.shadowRoot?.textContent);
      throw new Error(`Expected ${expected}, but the widget shows: ${shown}`, { cause });
    });
  }
}
