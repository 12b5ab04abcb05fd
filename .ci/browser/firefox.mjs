// @ts-check
// Drives Debian's Firefox over WebDriver BiDi, and keeps its traffic on the loopback interface.
import { createServer } from 'node:http';
import puppeteer from 'puppeteer-core';
import { listening } from './shop.mjs';

/** @typedef {import('puppeteer-core').Browser} Browser */
/** @typedef {import('puppeteer-core').Page} Page */

const PATIENCE_MS = 20_000;

const NO_BACKGROUND_TRAFFIC = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

/** Sends every request that is not for the loopback interface to a proxy. @param {URL} proxy */
const through = ({ hostname, port }) => ({
  'network.proxy.type': 1,
  'network.proxy.http': hostname,
  'network.proxy.http_port': Number(port),
  'network.proxy.ssl': hostname,
  'network.proxy.ssl_port': Number(port),
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
});

/** Runs Firefox for as long as the work takes. @param {(browser: Browser) => Promise<void>} work */
export function withFirefox(work) {
  // A later Firefox may have a service that the preferences above do not turn off. This proxy forwards nothing.
  const proxy = createServer((_, response) => response.writeHead(403).end());
  return listening(proxy, async (url) => {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: '/usr/bin/firefox-esr',
      timeout: 3 * PATIENCE_MS,
      defaultViewport: { width: 1100, height: 900 },
      // Without this variable, a release build ignores `services.settings.server`.
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
      extraPrefsFirefox: { ...NO_BACKGROUND_TRAFFIC, ...through(new URL(url)), 'intl.accept_languages': 'en' },
    });
    try {
      await work(browser);
    } finally {
      await browser.close();
    }
  });
}

/**
 * Runs one named check in a tab with an empty cache and storage. A failure is printed and fails the process, and the
 * checks after it still run. An error that a page does not catch is a failure too.
 * @param {Browser} browser @param {string} name @param {(page: Page) => Promise<void>} check
 */
export async function inNewTab(browser, name, check) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    /** @type {unknown[]} */
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error));
    await check(page);
    if (uncaught.length > 0) throw new AggregateError(uncaught, 'The page threw');
    console.log(`Firefox: ${name}`);
  } catch (error) {
    console.error(`FAILED in Firefox: ${name}\n`, error);
    process.exitCode = 1;
  } finally {
    await context.close();
  }
}
