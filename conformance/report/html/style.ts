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
  display: flex; flex-direction: column; height: 100vh; margin: 0;
  background: var(--page); color: var(--ink); font: 14px/1.4 system-ui, sans-serif;
}
a { color: var(--link); }

header { display: grid; gap: 10px; padding: 16px 20px 12px; }
header > * { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 16px; margin: 0; }
h1 { margin: 0; font-size: 20px; }
.verdict { padding: 3px 12px; border-radius: 6px; background: var(--bad-wash); color: var(--bad); }
.verdict.ok { background: var(--good-wash); color: var(--good); }
.scope, .legend, output { color: var(--faint); font-size: 13px; }
.broken { display: block; max-height: 20vh; overflow: auto; color: var(--bad); white-space: pre-wrap; }
.tallies { gap: 8px; padding: 0; list-style: none; color: var(--faint); font-size: 13px; }
.tallies li { padding: 5px 12px; border: 1px solid var(--line); border-radius: 6px; }
.tallies b { margin-right: 4px; color: var(--ink); }
input, select {
  padding: 5px 8px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--page); color: inherit; font: inherit;
}
input { width: 260px; }

main { flex: 1; min-height: 60vh; overflow: auto; border-top: 1px solid var(--line); }
table { width: 100%; border-spacing: 0; font-size: 13px; line-height: 18px; }
th, td { padding: 2px 0; border-bottom: 1px solid var(--line); font-weight: normal; }
td { min-width: 25px; text-align: center; }
tr > :first-child:is(th) {
  position: sticky; left: 0; width: 45%; padding: 2px 10px 2px 20px;
  border-right: 1px solid var(--line); text-align: left;
}
td:nth-child(odd), thead th:nth-child(odd), th[colspan] { border-right: 1px solid var(--line); }
thead { position: sticky; top: 0; z-index: 1; }
thead th, thead td { background: var(--panel); color: var(--faint); font-size: 11px; }
thead tr:first-child th { padding-top: 6px; color: var(--ink); font-weight: 600; }
thead th[colspan] { padding-inline: 2px; font-size: 10px; line-height: 13px; vertical-align: bottom; }
thead small { display: block; color: var(--faint); font-size: 9px; font-weight: normal; }
thead .emulated {
  background-image: repeating-linear-gradient(135deg, transparent 0 5px, var(--line) 5px 6px);
  font-style: italic;
}
tbody th { background: var(--page); }
tbody th div { display: flex; justify-content: space-between; gap: 8px; min-width: min(380px, 45vw); }
tbody th a { font-size: 11px; }
tbody tr:first-child { cursor: pointer; }
tbody:hover th, tbody:has([open]) th { background: var(--panel); }
tbody.section tr { cursor: auto; }
.section th, .section td { padding-block: 6px; background: var(--panel); font-size: 11px; font-weight: 600; }
h2 { margin: 0; font-size: 14px; }
summary { padding-left: 1em; text-indent: -1em; overflow-wrap: anywhere; }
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
.notes td { background: var(--panel); text-align: left; }
.notes ul {
  position: sticky; left: 0; display: grid; gap: 10px; max-width: 95vw;
  margin: 0; padding: 10px 20px 10px 34px; list-style: none; contain: inline-size;
}
.places { margin-left: 8px; }
.places, dt { color: var(--faint); }
dl { display: grid; grid-template-columns: 90px 1fr; gap: 1px 10px; margin: 4px 0 0 30px; }
dd { margin: 0; font: 12px/18px ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
`;
