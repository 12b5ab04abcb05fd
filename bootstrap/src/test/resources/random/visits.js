// @ts-check
// Plays a single-page shop on a bad network. Every text names its product and its author, as in "about:jug by:ada 1-17",
// so a text that is shown or posted in the wrong place can be recognized. Shoppers' comments wait for approval, so only
// their authors may see them.

const STEPS = 150;
const LONGEST_WAIT_MS = 400;

/** @param {number} ms */
const sleep = (ms) =>
  new Promise((resolve) => {
    setTimeout(resolve, ms);
  });

/** Returns a function that picks from a list, by a Lehmer generator. @param {number} seed */
function picker(seed) {
  let state = seed * 7919;
  return /** @type {<T>(choices: T[]) => T} */ (
    (choices) => {
      state = (state * 48271) % 2147483647;
      return choices[state % choices.length];
    }
  );
}

/** Replaces fetch with one that can be slow, fail, or lose the answer to a request that arrived. */
function unreliableNetwork() {
  const network = { mode: 'good' };
  const real = fetch;
  window.fetch = async (...call) => {
    const { mode } = network;
    if (mode === 'down') throw new TypeError(mode);
    const response = await real(...call);
    if (mode === 'slow') await sleep(150);
    if (mode === 'lossy') throw new TypeError(mode);
    return response;
  };
  return network;
}

/** Returns what was shown in the wrong place.
 * @param {number} seed @param {string[]} products @param {Record<string, string[]>} tokens two for each shopper */
export async function run(seed, products, tokens) {
  await customElements.whenDefined('vitrine-reviews');
  const pick = picker(seed);
  const network = unreliableNetwork();
  const element = document.createElement('vitrine-reviews');
  const shadow = /** @type {ShadowRoot} */ (element.shadowRoot);
  const faults = new Set();
  let product = products[0];
  let shopper = 'ada';
  let step = 0;

  function check() {
    const typed = Array.from(shadow.querySelectorAll('textarea'), ({ value }) => value);
    const nodes = Array.from(document.querySelectorAll('script[type*=ld]'), ({ textContent }) => textContent);
    const bodies = Array.from(shadow.querySelectorAll('.body'), ({ textContent }) => textContent);
    for (const [text, kind, name] of [...bodies, ...typed, ...nodes].join(' ').matchAll(/(about|by):([a-z]+)/g)) {
      if (name !== (kind === 'about' ? product : shopper))
        faults.add(`step ${step}: ${text} for ${product} and ${shopper}`);
    }
    if (nodes.length > (element.isConnected ? 1 : 0)) faults.add(`step ${step}: ${nodes.length} JSON-LD nodes`);
  }

  /** @param {string} selector @returns {Promise<any>} */
  async function find(selector) {
    for (let waited = 0; waited < LONGEST_WAIT_MS && !shadow.querySelector(selector); waited += 10) await sleep(10);
    return shadow.querySelector(selector);
  }

  /** Writes a review, or a reply if the shopper has a review. */
  async function type() {
    if (!shopper || !element.isConnected || !(await find('.comment'))) return;
    const buttons = Array.from(shadow.querySelectorAll('button'));
    if (!shadow.querySelector('form'))
      buttons.find(({ textContent }) => /^(Write a review|Reply)$/.test(`${textContent}`))?.click();
    const body = await find('textarea');
    if (!body) return;
    body.form.querySelector('[type=radio]')?.click();
    body.value = `about:${product} by:${shopper} ${seed}-${step}`;
    body.dispatchEvent(new Event('input', { bubbles: true }));
  }

  const send = () => shadow.querySelector('form')?.requestSubmit();
  const giveToken = () => Object.assign(element, { token: shopper && pick(tokens[shopper]) });
  const actions = [
    type,
    send,
    () => type().then(send),
    () => type().then(send),
    giveToken,
    () => element.setAttribute('handle', (product = pick(products))),
    () => {
      shopper = pick(['', 'ada', 'ada', 'bo', 'bo']);
      giveToken();
    },
    () => (network.mode = pick(['good', 'good', 'good', 'slow', 'slow', 'down', 'lossy'])),
    () => {
      element.remove();
      check();
      document.body.append(element);
    },
    () => /** @type {HTMLElement | null} */ (shadow.querySelector('.problem button'))?.click(),
  ];

  new MutationObserver(check).observe(shadow, { childList: true, subtree: true });
  new MutationObserver(check).observe(document.head, { childList: true });
  element.setAttribute('handle', product);
  document.body.append(giveToken());
  for (; step < STEPS; step++) {
    await pick(actions)();
    check();
    await sleep(pick([0, 0, 15, 60]));
  }
  return [...faults];
}
