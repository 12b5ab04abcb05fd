// @ts-check
// Keeps one JSON-LD node in the page's head for each product that a visit shows.
import { h } from './dom.js';

/** @type {Map<Visit, { json: string, id: string | null }>} */
const offeredNodes = new Map();
/** @type {HTMLElement[]} */
let writtenNodes = [];
/** @type {{ createScript(text: string): string } | undefined} */
let trustedTypesPolicy;

/** Trusted Types guard the text of every script element, also of one that only holds data.
 * @param {string} json */
function trusted(json) {
  try {
    trustedTypesPolicy ??= Reflect.get(window, 'trustedTypes')?.createPolicy('vitrine', { createScript: String });
  } catch {
    // The page's policy does not name ours.
  }
  return trustedTypesPolicy?.createScript(json) ?? json;
}

/** Of two elements that show one product, the one with a `structured-data-id` counts. */
function writeNodes() {
  /** @type {Map<string, { json: string, id: string | null }>} */
  const byProduct = new Map();
  for (const [{ subjectId }, offer] of offeredNodes) if (!byProduct.get(subjectId)?.id) byProduct.set(subjectId, offer);
  writtenNodes.forEach((script) => script.remove());
  writtenNodes = [...byProduct].map(([productId, { json, id }]) => {
    const node = JSON.parse(json);
    node['@id'] =
      id || new URL(node.url ? '#product' : `#${productId}`, node.url ?? location.origin + location.pathname).href;
    const text = trusted(JSON.stringify(node).replaceAll('<', '\\u003c'));
    return Object.assign(h('script', { type: 'application/ld+json' }), { text });
  });
  document.head.append(...writtenNodes);
}

/** @param {Visit} visit @param {string} [json] without it, the visit's node is removed */
export function setStructuredData(visit, json) {
  if (json) offeredNodes.set(visit, { json, id: visit.host.getAttribute('structured-data-id') });
  if (json || offeredNodes.delete(visit)) writeNodes();
}
