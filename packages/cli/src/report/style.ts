export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f5f1; --card: #fff; --line: #e3e1da; --ink: #1c1e21; --soft: #666a70;
  --block: #0d7d6c; --kept: #d7f2e8;
  --layout: #3f7fd9; --merging: #93bdf0; --fields: #a58ad8; --cuts: #eeb044; --dropped: #df7359;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #121417; --card: #1b1e23; --line: #2d3139; --ink: #e9eaec; --soft: #979da7;
    --block: #3ccfb0; --kept: #17443c;
  }
}
* { box-sizing: border-box; margin: 0; padding: 0; }
body {
  max-width: 66rem; margin: auto; padding: 2.25rem 1.5rem 3rem;
  background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 15px/1.55 Inter, system-ui, -apple-system, "Segoe UI", sans-serif;
}
main, .hits { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
h1 { margin: .5rem 0 1.25rem; font-size: clamp(1.4rem, 4vw, 2rem); line-height: 1.2; letter-spacing: -.02em; }
h2, summary { font-size: 1rem; font-weight: 600; }
small, .brand, .idle, dt { color: var(--soft); }
small { font-size: .8rem; }
li { list-style: none; }
.brand { font-size: .85rem; }
.brand b { margin-right: .5rem; color: var(--block); }
.card { padding: 1rem 1.25rem; background: var(--card); border: 1px solid var(--line); border-radius: 12px; }

.figures { display: flex; flex-wrap: wrap; gap: .75rem 3rem; margin-bottom: 1.5rem; color: var(--soft); font-size: .85rem; }
.figures b { display: block; color: var(--ink); font-size: 1.9rem; font-weight: 600; line-height: 1.15; letter-spacing: -.02em; }
.figures li:first-child b { color: var(--block); }

.charts { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 1rem; }
.bar { position: relative; display: flex; height: 2rem; margin: 1.9rem 0 .75rem; background: var(--page); }
.bar i { border-right: 1px solid var(--card); }
.limit { position: absolute; top: -1.4rem; bottom: -.25rem; padding: 0 .4rem; border-left: 2px solid; font-size: .75rem; font-weight: 600; white-space: nowrap; }
.limit.far { border-left: 0; border-right: 2px solid; }
.dot { display: inline-block; width: .65rem; height: .65rem; margin-right: .55rem; border-radius: 3px; }
i.block { background: var(--block); }
i.layout { background: var(--layout); }
i.merging { background: var(--merging); }
i.fieldsLeftOut { background: var(--fields); }
i.cuts { background: var(--cuts); }
i.hitsDropped { background: var(--dropped); }
i, mark { print-color-adjust: exact; }
table { width: 100%; border-collapse: collapse; font-size: .9rem; }
th { padding: .1rem 0; font-weight: inherit; text-align: left; }
th small { margin-left: .3rem; }
td { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.total { border-top: 1px solid var(--line); font-weight: 600; }
.columns { margin-top: .75rem; table-layout: fixed; }
.columns th { width: 42%; padding: .25rem .5rem .25rem 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.columns td:last-child { width: 3.6rem; }
.meter i { display: block; min-width: 2px; height: .65rem; background: var(--block); border-radius: 3px; }
.idle .meter i { background: var(--soft); opacity: .45; }

.notes { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .2rem 1.25rem; font-size: .9rem; }
.heading { display: flex; justify-content: space-between; align-items: baseline; margin: .6rem 0; }
.heading p { font-size: .85rem; }
.hits { gap: .6rem; }
.hits p { margin-top: .45rem; white-space: pre-wrap; }
.about { display: flex; flex-wrap: wrap; align-items: baseline; gap: .2rem .7rem; }
.rank { color: var(--soft); font-variant-numeric: tabular-nums; }
h3 { flex: 1 1 9rem; font-size: .95rem; font-weight: 600; }
.badge { padding: .05rem .6rem; border-radius: 1rem; background: var(--kept); font-size: .78rem; font-weight: 500; }
.cut .badge { background: color-mix(in srgb, var(--cuts) 28%, transparent); }
.dropped .badge { background: color-mix(in srgb, var(--dropped) 28%, transparent); }
.card.dropped { background: none; border-style: dashed; }
mark { padding: .1em 0; background: var(--kept); color: inherit; border-radius: 3px; }
del { color: var(--soft); text-decoration-color: color-mix(in srgb, var(--soft) 50%, transparent); }
summary { cursor: pointer; }
pre { margin-top: .75rem; font: .82rem/1.6 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap; }

@media (max-width: 44rem) {
  body { padding: 1.25rem .85rem 2rem; }
  .card { padding: .85rem 1rem; }
  .charts { grid-template-columns: minmax(0, 1fr); }
  .about small { order: 1; width: 100%; }
  .figures { display: grid; grid-template-columns: 1fr 1fr; gap: .75rem 1rem; }
}
`
