// Everything is sized in rem, so the screen shows the printed page, enlarged.
// A sheet is 190 by 258 mm: what A4 and Letter both have inside margins of 10 mm.
export const STYLE = `
@page { margin: 10mm; @bottom-right { content: counter(page) " of " counter(pages); font: 7pt Helvetica, Arial, sans-serif; } }
* { box-sizing: border-box; margin: 0; padding: 0; }
html { font: 100%/1.2 Helvetica, Arial, "Liberation Sans", sans-serif; color: #22222a; background: #fff; color-scheme: light; print-color-adjust: exact; }
body { overflow-wrap: anywhere; }
a { color: #0b559a; }
abbr { text-decoration: none; }
small, .hint { font-size: 0.88rem; font-weight: 400; color: #50505a; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

header { display: flex; gap: 2rem; justify-content: space-between; align-items: end; padding-bottom: 0.4rem; border-bottom: 0.2rem solid #1f3a5f; }
h1, .patient { font-size: 2rem; font-weight: 700; line-height: 1.1; color: #1f3a5f; }
h2 { font-size: 1.35rem; }
h2 .detail { font-weight: 400; }
.long { font-size: 1rem; }
h1:has(.long), .patient:has(.long), h2:has(.long) { font-size: 1rem; }
.notice { flex: none; text-align: right; }
.flag { margin-top: 0.4rem; padding: 0.2rem 0.6rem; border: 0.18rem solid #a31515; color: #a31515; font-weight: 700; }
.conditions { margin-top: 0.35rem; font-size: 1.1rem; font-weight: 700; }
.more { max-width: 18rem; }
.doubt { color: #a31515; }
h3 { margin: 0.7rem 0 0.25rem; font-size: 1.1rem; color: #1f3a5f; break-after: avoid; }
h4 { font-size: 1rem; text-align: center; }

table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; line-height: 1.12; overflow-wrap: normal; }
table + table { margin-top: 0.45rem; }
th, td { padding: 0 0.25rem; text-align: right; }
td { white-space: nowrap; }
th:first-child { width: 100%; text-align: left; }
tbody th { font-weight: 400; }
tbody tr:nth-child(even) { background: #f1f3f6; }
thead th { border-bottom: 0.08rem solid #22222a; vertical-align: bottom; }
thead th + th { font-size: 0.88rem; font-weight: 400; }
tr { break-inside: avoid; }

figure svg { display: block; width: 100%; }
figcaption { font-size: 0.88rem; line-height: 1.18; color: #3c3c46; }
.top { display: grid; grid-template-columns: minmax(0, 1fr) 15.5rem; gap: 1.2rem; }
.anatomy, .heart { display: flex; flex: 1; flex-direction: column; }
.panel small { white-space: nowrap; }
.changes, .warnings { padding-left: 1.1rem; }
.changes li + li { margin-top: 0.2rem; }
.results { display: flex; gap: 1.2rem; }
.results > div { flex: 1 1 auto; }
.results th { white-space: nowrap; }
.results td { min-width: 3.1rem; }
.waves { break-inside: avoid; }
.waves > h3 { float: left; margin: 0.7rem 1.5rem 0 0; }
.legend { display: flex; flex-wrap: wrap; column-gap: 1.2rem; align-items: baseline; padding-top: 0.8rem; list-style: none; }
.sample { width: 2.6rem; height: 0.65rem; margin-right: 0.35rem; }
.plots { clear: both; display: grid; gap: 1rem; margin-top: 0.35rem; }
.plots.small, .plots.flat { grid-template-columns: repeat(4, minmax(0, 1fr)); }
.plots.large { grid-template-columns: repeat(2, minmax(0, 1fr)); }
.plots figure { break-inside: avoid; }
.plots.large figcaption p { margin-top: 0.25rem; }
.remark { display: grid; grid-template-columns: 6rem minmax(0, 1fr); align-items: baseline; margin-top: 0.5rem; }
.remark h3 { margin: 0; }
.notes { white-space: pre-wrap; }
.page > .notes, .page > .warnings { font-size: 1.25rem; line-height: 1.35; }
.outcome { margin-top: 0.3rem; }
.actions { columns: 2; list-style: none; }
.trends, .flowsheet table { break-inside: avoid; }
.flowsheet { overflow-x: auto; }
.flowsheet table { width: auto; }
.flowsheet th:first-child { width: 14rem; }
.flowsheet td { width: 7rem; }
.overview th, .overview td { padding: 0.15rem 0.35rem; }
.overview tbody th { overflow-wrap: anywhere; }
.overview td { min-width: 3.6rem; }
.overview thead small { display: block; }

@media screen {
  html { background: #e4e6ea; }
  nav, .page { max-width: 76rem; margin: 1.5rem auto; }
  .page { padding: 2rem 2.4rem; background: #fff; box-shadow: 0 1px 5px #0003; }
  details { margin-top: 1rem; }
  summary { cursor: pointer; padding: 0.3rem 0; color: #0b559a; }
  .overview a { display: inline-block; min-width: 1.5rem; padding: 0.2rem 0; }
}
@media screen and (max-width: 78rem) {
  nav { padding: 0 1rem; }
  .page { padding: 1rem; }
  .results { flex-wrap: wrap; }
}
@media screen and (max-width: 52rem) {
  .panel { max-width: 26rem; }
  header, .top { display: block; }
  .notice { margin-top: 0.4rem; text-align: left; }
  .results th { white-space: normal; }
  .plots.small, .plots.flat, .plots.large { grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr)); }
  .overview { overflow-x: auto; }
  .overview tbody th { min-width: 9rem; }
}
@media print {
  html { font-size: 7.5pt; }
  nav, details:not([open]) { display: none; }
  details { break-before: page; }
  .page { width: 190mm; max-width: 100%; margin: 0 auto; }
  .page + .page { break-before: page; }
  /* The heart gives up height when the rest needs it. */
  .sheet { display: flex; flex-direction: column; min-height: 258mm; }
  .sheet.dense { zoom: 0.94; min-height: 274mm; }
  .dense table, .dense small { line-height: 1; }
  .top { flex: 1; max-height: 102mm; }
  .dense .top { max-height: 112mm; }
  .heart .lengthy { display: none; }
  .heart > div { position: relative; flex: 1; min-height: 45mm; }
  .heart svg { position: absolute; height: 100%; }
}
`;
