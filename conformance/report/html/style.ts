export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f4f5f7; --line: #dcdfe4; --ink: #1b2029; --faint: #5f6877; --link: #0b57c4;
  --good: #1a7440; --good-wash: #cdeed8; --bad: #b92226; --bad-wash: #fde6e5;
  --warn: #7a5200; --warn-wash: #fdeebb;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171c; --panel: #1e232b; --line: #333a45; --ink: #e4e8ee; --faint: #98a2b1; --link: #82b4ff;
    --good: #6fd397; --good-wash: #17442a; --bad: #ff918b; --bad-wash: #43201f;
    --warn: #f0c862; --warn-wash: #433510;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  margin: 0; padding: 20px 20px 40px;
  background: var(--page); color: var(--ink); font: 14px/1.4 system-ui, sans-serif;
}
a { color: var(--link); }
:focus-visible { outline: 2px solid var(--link); outline-offset: -1px; }

h1 { margin: 0; padding: 10px 16px; border-radius: 8px; font-size: 20px; }
h1.ok { background: var(--good-wash); color: var(--good); }
h1.not-ok { background: var(--bad-wash); color: var(--bad); }
h2 { margin: 20px 0 6px; font-size: 15px; overflow-wrap: anywhere; }
h3 { margin: 0; font-size: 14px; }
header p { margin: 8px 0 16px; }
header p, .legend, output, .places, dt, .zero, small { color: var(--faint); }

article {
  margin: 12px 0; padding: 12px 16px;
  border: 1px solid var(--line); border-left: 4px solid var(--bad); border-radius: 8px;
}
article h2 { margin-top: 0; }
dl { display: grid; grid-template-columns: 96px 1fr; gap: 2px 10px; margin: 4px 0 0; line-height: 20px; }
dd { margin: 0; font: 13px/20px ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
mark { padding-inline: 1px; border-bottom: 2px solid; background: var(--warn-wash); color: var(--bad); font-weight: bold; }

table { border-spacing: 0; font-size: 13px; line-height: 18px; }
th, td { border-bottom: 1px solid var(--line); font-weight: normal; }
thead th { background: var(--panel); font-weight: 600; }
.totals { margin: 16px 0; font-variant-numeric: tabular-nums; }
.totals :is(th, td) { padding: 2px 14px; text-align: right; }
.totals :is(th, td):nth-child(-n + 2) { text-align: left; }
.alarm { background: var(--bad-wash); color: var(--bad); font-weight: bold; }

.fold { margin: 10px 0; }
.fold > summary { padding: 8px 12px; border-radius: 6px; background: var(--panel); font-weight: 600; }
summary, .grid [data-case] tr:first-child { cursor: pointer; }
form, .legend { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 14px; margin: 10px 0; }
input, select {
  padding: 5px 8px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--page); color: inherit; font: inherit;
}
input { width: 260px; }

.grid thead { position: sticky; top: 0; z-index: 1; }
.grid thead th { padding: 6px 0; vertical-align: bottom; }
.grid thead span { writing-mode: vertical-rl; rotate: 180deg; white-space: nowrap; font-size: 12px; }
.grid th:first-child { width: 600px; padding: 2px 8px; text-align: left; }
.grid td { width: 26px; min-width: 26px; padding: 2px 0; border-left: 1px solid var(--line); text-align: center; }
.grid tbody:is(:hover, :focus-within, :has([open])) th { background: var(--panel); }
.grid .section th { padding-top: 14px; }
/* Keeps a row that gets the focus from hiding under the sticky head. */
.grid summary { padding-left: 1em; text-indent: -1em; overflow-wrap: anywhere; scroll-margin-top: 170px; }
summary b { font-weight: 600; }

.pass { color: var(--good); }
.mended { background: var(--good-wash); color: var(--good); }
.fail { background: var(--bad-wash); color: var(--bad); }
.expected-failure, .expected-harm { background: var(--warn-wash); color: var(--warn); }
.unexpected-failure, .harm { background: var(--bad); color: var(--page); font-weight: bold; }
.unexpected-pass { background: var(--warn); color: var(--page); font-weight: bold; }
.skip, .absent { color: var(--faint); }
.badge { white-space: nowrap; }
.badge i {
  display: inline-block; min-width: 26px; border: 1px solid var(--line); border-radius: 4px;
  font-style: normal; text-align: center;
}

tbody:not(:has([open])) .notes { display: none; }
.grid .notes td { border-left: 0; background: var(--panel); text-align: left; }
.notes ul { display: grid; gap: 10px; margin: 0; padding: 10px 22px; list-style: none; contain: inline-size; }
.places { margin-left: 8px; }
`;
