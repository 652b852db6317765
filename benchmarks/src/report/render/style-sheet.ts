/** The page's styles. Faster is blue-green and slower is orange-red, which most colour-blind readers can tell apart. */
export const STYLE_SHEET = `
:root {
  color-scheme: light dark;
  --page: #ffffff; --panel: #f4f6f8; --text: #1b1f24; --quiet: #4b535d; --rule: #d3d9df; --accent: #0a58b8;
  --best: #8fdcc8; --good: #d5f2e9; --even: #f0f2f4; --poor: #fde8cf; --bad: #f9bfae;
  --keyword: #8a2bb0; --literal: #0b6b4f; --warning: #b35c00;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #12161b; --panel: #1c222a; --text: #e9edf2; --quiet: #bcc5cf; --rule: #38414c; --accent: #82b8ff;
    --best: #0f5446; --good: #16362f; --even: #20262e; --poor: #43301a; --bad: #6b2a1f;
    --keyword: #d9a6f5; --literal: #7fdcb9; --warning: #f0a850;
  }
}
* { box-sizing: border-box }
[hidden] { display: none !important }
html { scroll-padding-top: 6rem; -webkit-text-size-adjust: 100% }
body {
  max-width: 76rem; margin: 0 auto; padding: 1.25rem 1.5rem 4rem; background: var(--page); color: var(--text);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: break-word;
}
h1 { margin: 0; font-size: 1.75rem; line-height: 1.2 }
h2 { margin: 3rem 0 .5rem; padding-bottom: .25rem; border-bottom: 2px solid var(--rule); font-size: 1.4rem }
h3 { margin: 2.25rem 0 .25rem; font-size: 1.15rem }
p, ul { max-width: 60rem; margin: .6rem 0 }
li { margin: .3rem 0 }
a { color: var(--accent) }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px }
small, .aside, .comment { color: var(--quiet) }
.aside { margin: .25rem 0 0; font-size: .9rem }
.lead { margin: 1rem 0 0; font-size: 1.3rem; font-weight: 700; line-height: 1.3 }
.warning { padding: .5rem .75rem; border-left: 4px solid var(--warning); background: var(--panel) }
.engine { width: fit-content; margin-top: 1rem; padding: 0 .6rem; border: 1px solid var(--rule); border-radius: 1rem; font-size: .8rem }

nav { display: flex; flex-wrap: wrap; gap: .25rem 1.1rem; margin: 1.5rem 0 .5rem; font-size: .9rem }
nav a { padding: .15rem 0 }
#filters {
  position: sticky; top: 0; z-index: 2; display: flex; flex-wrap: wrap; align-items: center; gap: .25rem 1rem; padding: .5rem 0;
  border-bottom: 1px solid var(--rule); background: var(--page); font-size: .9rem;
}
#chooser { display: flex; flex-wrap: wrap; gap: .6rem 1.25rem; padding: .75rem; border-radius: .5rem; background: var(--panel) }
#chooser label { display: block; font-size: .85rem; font-weight: 600 }
#filters [role=status] { flex-basis: 100%; font-weight: 600 }
#filters div { display: flex; align-items: center; gap: .4rem; min-width: 0 }
select {
  min-width: 0; max-width: 100%; padding: .35rem; border: 1px solid var(--quiet); border-radius: .35rem;
  background: var(--page); color: inherit; font: inherit;
}
#chooser [role=status] { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }

figure { min-width: 0; margin: 1rem 0 }
figcaption { margin-bottom: .35rem; font-size: .9rem; font-weight: 600 }
.chart { display: inline-block; width: min(100%, 23.5rem); margin: .75rem .5rem 0 0; vertical-align: bottom }
.chart svg { display: block; width: 100%; height: auto }
.chart [fill="#fff"] { fill: var(--page) }
.frame { overflow-x: auto }
table { border-collapse: separate; border-spacing: 0; font-size: .9rem; line-height: 1.3 }
th, td { padding: .35rem .7rem; border-bottom: 1px solid var(--rule); text-align: left }
thead th { border-bottom-width: 2px; vertical-align: bottom }
tbody th { font-weight: 400 }
small { display: block; font-size: .75rem }
.prose td, .prose tbody th { min-width: 5rem; max-width: 34rem; vertical-align: top }
.prose tbody th { font-weight: 600 }
.prose td { overflow-wrap: anywhere }
.prose small { font-size: .8rem; font-weight: 400 }
.figures td, .figures thead th + th { min-width: 7.5rem; text-align: center }
.figures td { padding-inline: .25rem; border-left: 2px solid var(--page); font-variant-numeric: tabular-nums }
.figures tr > :first-child { position: sticky; left: 0; min-width: 12rem; max-width: 26rem; background: var(--page) }
.best { background: var(--best) }
.good { background: var(--good) }
.even { background: var(--even) }
.poor { background: var(--poor) }
.bad { background: var(--bad) }

code { font: .875em ui-monospace, Menlo, Consolas, monospace }
pre { margin: .5rem 0; padding: .6rem .8rem; overflow-x: auto; border-radius: .5rem; background: var(--panel); line-height: 1.4 }
.listings { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(36rem, 100%), 1fr)); gap: 0 1rem }
.listings figure { display: flex; flex-direction: column; margin: .5rem 0 }
.listings pre { flex: 1; margin: 0; font-size: .9rem }
.keyword { color: var(--keyword) }
.literal { color: var(--literal) }

@media (min-width: 78rem) {
  [data-workload] > [data-engine] { display: flow-root }
  .chart { float: right; clear: right; margin: 1rem 0 0 1rem }
  figure:has(.frame) { display: flow-root }
  figure:has(thead th:nth-child(6)) { clear: right }
}
@media (max-width: 40rem) {
  body { padding: 1rem .75rem 3rem }
  h1 { font-size: 1.35rem }
  .lead { font-size: 1.15rem }
  #opening pre { white-space: pre-wrap }
  table { font-size: .8rem }
  th, td { padding: .3rem .35rem }
  small { font-size: .7rem }
  .figures { font-size: .75rem }
  .figures th, .figures td { padding: .3rem .15rem }
  .figures td, .figures thead th + th { min-width: 3.5rem }
  .figures tr > :first-child { min-width: 5rem; max-width: 8rem }
  #filters div { flex: 1; flex-direction: column; align-items: stretch; gap: 0; font-size: .8rem }
  select { font-size: 1rem }
  #chooser div { flex: 1 1 8rem; min-width: 0 }
  #chooser select { width: 100% }
  .prose, .prose tbody, .prose tr, .prose tbody th, .prose td { display: block; max-width: none }
  .prose thead { display: none }
  .prose tr { padding: .4rem 0; border-bottom: 1px solid var(--rule) }
  .prose tbody th, .prose td { padding: .1rem .35rem; border: 0 }
  .prose td::before { content: attr(data-head) ": "; color: var(--quiet) }
  .prose td small { display: inline }
}
@media (forced-colors: active) {
  .chart svg { color: CanvasText }
}
@media print {
  nav, form { display: none }
  figure { break-inside: avoid }
}
`
