// @ts-check
// After an upgrade, an open page gets its lazy modules from the newer release. So each is served with its own copy of all
// that it imports, and the arguments of its exported functions may gain fields but never change.

/** @type {Record<string, number>} */
const failedImports = {};

/** A browser can remember that a URL failed, so each new attempt has a URL of its own.
 * @param {string} name @returns {Promise<any>} */
export async function lazy(name) {
  const attempt = failedImports[name] ?? 0;
  try {
    return await import(new URL(`${name}.js${attempt ? `?attempt=${attempt}` : ''}`, import.meta.url).href);
  } catch (error) {
    failedImports[name] = attempt + 1;
    throw error;
  }
}
