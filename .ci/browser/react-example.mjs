// @ts-check
// Compiles the React guide's example as it is written there, renders it on a server, and hydrates it in Firefox.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { inTemporaryFolder } from '../server.mjs';
import { inNewTab, withFirefox } from './firefox.mjs';
import { tokenOf, withShop } from './shop.mjs';
import { Shopper } from './shopper.mjs';

/** @typedef {import('puppeteer-core').Page} Page */

const EXAMPLE = ['first-reviews.ts', 'reviews.tsx', 'server.tsx', 'client.tsx', 'shopper-reviews.tsx'];

/** Returns the guide's code block that starts with this file name. @param {string} name */
function blockNamed(name) {
  const blocks = readFileSync('docs/guides/react.md', 'utf8').matchAll(/```tsx?\n(.*?)```/gs);
  const block = [...blocks].find(([, code]) => code.startsWith(`// ${name}\n`));
  assert.ok(block, `The guide has no ${name}`);
  return block[1];
}

/** Checks the types of every file in the folder, including the declarations. @param {string} folder */
function compile(folder) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    jsx: 'react-jsx',
    module: 'preserve',
    target: 'es2023',
    types: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  execFileSync('node_modules/.bin/tsc', ['--project', folder], { stdio: 'inherit' });
}

/** Compiles against the served types, first without React and then with it. @param {string} folder @param {string} vitrine */
async function compileExample(folder, vitrine) {
  const types = await fetch(`${vitrine}/widget.d.ts`);
  assert.equal(types.status, 200, '/widget.d.ts is not served');
  writeFileSync(join(folder, 'widget.d.ts'), await types.text());
  copyFileSync('.ci/browser/types/dom.ts', join(folder, 'dom.ts'));
  compile(folder);

  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  copyFileSync('.ci/browser/types/jsx.tsx', join(folder, 'jsx.tsx'));
  for (const name of EXAMPLE) writeFileSync(join(folder, name), blockNamed(name));
  compile(folder);
}

/** Bundles with React's development build, which is the one that reports mismatches.
 * @param {string} entry @param {'node' | 'browser'} platform */
async function bundle(entry, platform) {
  const outfile = `${entry}.cjs`;
  await build({
    entryPoints: [entry],
    outfile,
    platform,
    bundle: true,
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  return outfile;
}

/** @param {Page} page */
const widgetIsReady = (page) => page.waitForSelector('vitrine-reviews[data-state=ready]');

/** @param {Page} page */
const reactHasHydrated = (page) => page.waitForFunction(() => Reflect.get(window, 'hasCommitted'), { polling: 50 });

/** Stands in for React's developer tools, which React tells of each commit, and advertises if they are missing. */
function watchCommits() {
  const onCommitFiberRoot = () => Reflect.set(window, 'hasCommitted', true);
  const hook = { supportsFiber: true, checkDCE() {}, inject: () => 1, onCommitFiberRoot };
  Reflect.set(window, '__REACT_DEVTOOLS_GLOBAL_HOOK__', hook);
}

/** @typedef {(page: Page, shop: import('./shop.mjs').Shop, url: string, client: string) => Promise<void>} Load */

/** The two orders in which the page's scripts can run. @type {Record<string, Load>} */
const ORDERS = {
  async 'after the widget is ready'(page, shop, url, client) {
    shop.publish('/client.js', '');
    await page.goto(url);
    await widgetIsReady(page);
    await page.addScriptTag({ type: 'module', url: shop.publish('/late-client.js', client) });
  },

  async 'before the widget has loaded'(page, shop, url, client) {
    shop.publish('/client.js', client);
    const widget = `${shop.vitrine}/widget.js`;
    await page.setRequestInterception(true);
    page.on('request', (request) => request.url() === widget || request.continue());
    const release = page.waitForRequest(widget).then((held) => reactHasHydrated(page).finally(() => held.continue()));
    await Promise.all([page.goto(url), release]);
  },
};

/** @param {Page} page @param {() => Promise<void>} load */
async function checkHydration(page, load) {
  /** @type {string[]} */
  const logged = [];
  // React marks its work for the profiler with console.timeStamp, which prints nothing.
  page.on('console', (message) => String(message.type()) === 'timeStamp' || logged.push(message.text()));
  await page.evaluateOnNewDocument(watchCommits);

  await load();

  await Promise.all([widgetIsReady(page), reactHasHydrated(page)]);
  await new Shopper(page).see('[part~=body]', /A deep, even glaze\./);
  assert.deepEqual(logged, []);
}

await withShop((shop) =>
  inTemporaryFolder(async (folder) => {
    await compileExample(folder, shop.vitrine);
    const { id, handle } = await shop.send('POST', '/api/products', { title: 'Celadon vase' });
    const review = { rating: 5, title: 'Lovely', body: 'A deep, even glaze.' };
    await shop.send('POST', `/api/products/${id}/comments`, review, tokenOf('Ada'));

    const { productPage } = createRequire(import.meta.url)(await bundle(join(folder, 'server.tsx'), 'node'));
    const html = await productPage(shop.vitrine, handle);
    assert.match(html, /<vitrine-reviews [^>]*><article>.*A deep, even glaze\..*<\/vitrine-reviews>/);
    const url = shop.publish('/vase', html);
    const client = readFileSync(await bundle(join(folder, 'client.tsx'), 'browser'), 'utf8');

    await withFirefox(async (browser) => {
      for (const [order, load] of Object.entries(ORDERS)) {
        await inNewTab(browser, `the React example hydrates ${order}`, (page) =>
          checkHydration(page, () => load(page, shop, url, client)),
        );
      }
    });
  }),
);
