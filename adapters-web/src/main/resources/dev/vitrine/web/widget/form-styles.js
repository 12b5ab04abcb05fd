// @ts-check
import { sheet } from './dom.js';

export const FORM_STYLES = sheet(`
.form { display: grid; gap: 1em; margin: 1em 0; padding: 1.1em; border: 1px solid var(--line); border-radius: var(--radius); }
:host([own]) .form { margin: 0; padding: 0; border: 0; }
.field { display: grid; gap: .3em; min-width: 0; padding: 0; border: 0; }
.label { padding: 0; font-size: .875em; font-weight: 600; }
.form .control { width: 100%; font-size: max(1em, 16px); resize: vertical; }
.picker { position: relative; width: 240px; height: 48px; border-radius: var(--radius); }
.picker:has(:focus-visible) { outline: 2px solid; }
.picker .stars { width: 100%; height: 100%; }
.halves { position: absolute; inset: 0; display: flex; }
.halves input { flex: 1; height: 100%; margin: 0; appearance: none; opacity: 0; cursor: pointer; }
.halves:has([value="1.5"]) input:first-child { flex: 2; }
.button:has(input:focus-visible) { outline: 2px solid; outline-offset: 2px; }
.chosen { position: relative; }
.remove { position: absolute; inset-block-start: 2px; inset-inline-end: 2px; width: 24px; height: 24px; border-radius: 50%; background: #111; color: #fff; line-height: 1; }
.form[aria-busy] .primary { opacity: .6; cursor: progress; }
.progress progress { flex: 1; accent-color: var(--star); }
.error:empty { display: none; }
.error { padding: .5em .8em; border-inline-start: 3px solid #d64535; background: var(--tint); }
`);
