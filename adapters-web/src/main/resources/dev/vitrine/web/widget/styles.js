// @ts-check
// The styles that all elements share. Colours are mixed from the page's own text colour.

import { sheet } from './dom.js';

/** @param {number} i */
const starPoints = (i) =>
  [
    [10, 2],
    [12.6, 7.3],
    [18.5, 8.1],
    [14.2, 12.2],
    [15.3, 18],
    [10, 15.2],
    [4.7, 18],
    [5.8, 12.2],
    [1.5, 8.1],
    [7.4, 7.3],
    [10, 2],
  ]
    .map(([x, y]) => `${x + 20 * i}% ${y * 5}%`)
    .concat(`${10 + 20 * i}% 0`);
const FIVE_STARS = [0, 1, 2, 3, 4].flatMap((i) => [`${10 + 20 * i}% 0`, ...starPoints(i)]).join();

/** Black or white, whichever is readable on the text colour. */
const CONTRAST = `rgb(from currentColor ${'clamp(0, (140 - g) * 999, 255) '.repeat(3)})`;

export const BASE = sheet(`
:host { display: block; }
:host([hidden]) { display: none; }
.root { all: initial; display: block; font: inherit; line-height: 1.5; color: inherit; overflow-wrap: anywhere;
  --line: var(--vitrine-line, color-mix(in srgb, currentColor 16%, transparent));
  --tint: var(--vitrine-tint, color-mix(in srgb, currentColor 5%, transparent));
  --star: var(--vitrine-star, #e09a1a); --radius: var(--vitrine-radius, .625em); }
* { box-sizing: border-box; margin: 0; }
ul { padding: 0; list-style: none; }
:focus-visible { outline: 2px solid; outline-offset: 2px; }
[tabindex="-1"]:not(button) { outline: 0; }
slot[hidden] { display: none; }
.muted { color: color-mix(in srgb, currentColor 80%, transparent); font-size: .875em; }
.offscreen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.stars { display: inline-block; flex: none; width: 5.5em; height: 1.1em; vertical-align: -.17em; clip-path: polygon(${FIVE_STARS}); forced-color-adjust: none;
  background: linear-gradient(to var(--end, right), var(--star) calc(var(--rating) * 20%), color-mix(in srgb, currentColor 22%, transparent) 0); }
.stars:dir(rtl) { --end: left; }
button, input, select, textarea { font: inherit; color: inherit; background: none; border: 0; padding: 0; }
button { cursor: pointer; }
button:disabled { opacity: .5; }
option { color: CanvasText; background: Canvas; }
.button, .control { min-height: 2.75em; max-width: 100%; padding: .5em 1em; border: 1px solid color-mix(in srgb, currentColor 35%, transparent); border-radius: var(--radius); font-size: .9375em; }
.button { display: inline-grid; place-items: center; color: inherit; font-weight: 600; text-decoration: none; cursor: pointer; }
.button:hover, .button[aria-pressed=true] { border-color: currentColor; background: var(--tint); }
@supports (color: ${CONTRAST}) {
  .primary, .primary:hover { color: var(--vitrine-accent, currentColor); background: currentColor; border-color: currentColor; }
  .primary > span { color: ${CONTRAST}; }
}
select.control { appearance: none; padding-inline-end: 2.2em; background: no-repeat var(--end, right) 1em center / .65em .36em conic-gradient(from -42deg at 50% 100%, currentColor 84deg, transparent 0); }
select:dir(rtl) { --end: left; }
:is(p, h2, span, b, time):not([dir]) { unicode-bidi: plaintext; }
:is(p, h2):dir(rtl) { text-align: right; }
.problem { display: flex; flex-wrap: wrap; gap: .5em 1em; align-items: center; margin: .75em 0; }
.byline { display: flex; gap: .7em; align-items: start; }
.avatar { display: grid; flex: none; place-items: center; width: 2.4em; height: 2.4em; border-radius: 50%; background: color-mix(in srgb, var(--star) 24%, transparent); font-weight: 600; }
.mark { font-size: .8125em; }
.verified::before { content: "✓ "; }
.title { font-weight: 600; }
.body { max-width: 75ch; white-space: pre-wrap; }
.folded { display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 5; }
.heading { font-size: 1.375em; line-height: 1.25; }
.row { display: flex; flex-wrap: wrap; gap: .5em; align-items: center; }
.row.marks { gap: 0 .6em; }
.row:empty { display: none; }
.thumb { flex: none; width: 4.5em; height: 4.5em; overflow: hidden; border-radius: var(--radius); background: var(--placeholder, var(--tint)); }
.thumb :is(span, img, canvas) { display: block; width: 100%; height: 100%; object-fit: cover; }
`);
