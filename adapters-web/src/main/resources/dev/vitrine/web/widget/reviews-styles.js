// @ts-check
import { sheet } from './dom.js';

export const REVIEWS_STYLES = sheet(`
.root { container-type: inline-size; }
.header { justify-content: space-between; margin-bottom: 1em; }
.summary { display: flex; flex-wrap: wrap; gap: 1em 3em; align-items: center; padding: 1.25em 1.5em; border-radius: var(--radius); background: var(--tint); }
.average { font-size: 3em; font-weight: 700; line-height: 1.1; letter-spacing: -.03em; }
.histogram { flex: 1 1 13em; }
.bar { display: block; width: 100%; padding: .2em .5em; border-radius: .4em; font-size: .875em; }
.bar:hover, .bar[aria-pressed=true] { background: var(--line); }
.bar > span { display: grid; grid-template-columns: minmax(3.6em, auto) 1fr 3em; gap: .75em; align-items: center; text-align: start; white-space: nowrap; }
.meter { height: .55em; border-radius: 1em; background: var(--line); }
.meter::before { content: ""; display: block; width: var(--share); height: 100%; border-radius: inherit; background: var(--star); }
.bar:disabled { opacity: 1; cursor: default; background: none; }
.showcase { margin: 1.5em 0; }
.strip { display: flex; gap: .5em; margin: .25em -4px 0; padding: 4px; overflow: auto hidden; scrollbar-width: thin; }
.strip .thumb { width: 7em; height: 7em; }
.notice:not(:empty), .results:not(:empty) { margin: .75em 0; font-weight: 600; }
.unfold { justify-self: start; font-size: .875em; font-weight: 600; text-decoration: underline; }
.list[aria-busy] { opacity: .5; }
.tools { margin: 1.25em 0; }
.search { flex: 1 1 14em; min-width: 0; }
.comment { display: grid; gap: .6em 2em; padding: 1.4em 0 1em; border-top: 1px solid var(--line); }
.content { display: grid; gap: .4em; min-width: 0; align-content: start; }
.content > :empty { display: none; }
.shop, .status { padding: 0 .6em; border: 1px solid; border-radius: 1em; }
.actions { gap: 0 1.1em; }
.action { min-height: 2em; }
.action:hover, .action[aria-pressed=true] { text-decoration: underline; }
.action[aria-pressed=true] { font-weight: 700; }
.replies .comment { margin-top: .4em; padding: .2em 0; padding-inline-start: .9em; border: 0; border-inline-start: 2px solid var(--line); }
.replies .avatar { display: none; }
.replies .byline > div { display: flex; flex-wrap: wrap; gap: 0 .6em; }
.replies .comment { gap: 0; }
.tools > :not(.search) { flex: 0 1 auto; }
.own { margin: 1.25em 0; padding: 1em 1.25em .5em; border: 1px solid var(--line); border-radius: var(--radius); }
.own > ul > .comment { padding: .6em 0 0; border: 0; }
.footer { margin: .5em 0 1.25em; text-align: center; }
@container (max-width: 40em) {
  .search { flex: 1 1 50%; width: 0; }
  .tools > .button { order: 1; }
  .tools > select { max-width: 45%; }
}
@container (min-width: 40em) {
  :not(.replies) > .comment { grid-template-columns: 15em minmax(0, 1fr); }
  :not(.replies) > .comment > .content { grid-column: 2; }
}
`);
