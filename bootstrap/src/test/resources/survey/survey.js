// @ts-check
// Lists what a page can rely on in the running widget. Each fact is a line, as in docs/contracts/widget.txt.
import { TRIALS } from './behaviour.js';
import { partsOf, STATES, stylesOf } from './looks.js';
import { until } from './page.js';

/** @param {import('./page.js').Shop} shop */
export async function survey(shop) {
  const lines = new Set();
  for (const tag of Object.keys(TRIALS)) {
    if (!(await until(() => customElements.get(tag)))) continue;
    lines.add(`${tag} is an element`);
    for (const [fact, holds] of Object.entries(TRIALS[tag])) {
      if (await holds(tag, shop)) lines.add(`${tag} ${fact}`);
    }
    for (const reach of STATES[tag]) {
      const element = await reach(tag, shop);
      partsOf(element).forEach((name) => lines.add(`${tag} part ${name}`));
      stylesOf(element).forEach((name) => lines.add(`${tag} style ${name}`));
    }
  }
  return [...lines];
}
