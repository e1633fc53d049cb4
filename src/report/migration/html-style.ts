// The page has no script: `:target` picks the section to show, and `:checked` the theme.
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#ffffff, #15171c);
  --panel: light-dark(#f5f6f8, #1d2027);
  --rule: light-dark(#d9dde3, #323742);
  --text: light-dark(#1c2128, #dfe3ea);
  --faint: light-dark(#5d6672, #959eac);
  --kotlin: light-dark(#6b3fe0, #b49bff);
  --java: light-dark(#b85a00, #f0a455);
  --good: light-dark(#17702f, #7ccf8d);
  --bad: light-dark(#bd2130, #ff8b8b);
  --number: light-dark(#0a58b8, #7db8ff);
  --mark: light-dark(#fff6d6, #383118);
}
:root:has(#light:checked) { color-scheme: light; }
:root:has(#dark:checked) { color-scheme: dark; }
* { box-sizing: border-box; }
body {
  margin: 0; display: grid; grid-template-columns: 17rem minmax(0, 1fr);
  background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif;
}
a { color: var(--kotlin); text-decoration: none; }
a:hover { text-decoration: underline; }
h1 { font-size: 1.5rem; margin: 0 0 0.75rem; overflow-wrap: anywhere; }
h2 { font-size: 1.05rem; margin: 1.75rem 0 0.5rem; }
code, pre, .code tbody { font: 12px/1.55 ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
small, .faint { color: var(--faint); }

nav {
  position: sticky; top: 0; height: 100vh; overflow: auto; padding: 1rem 0.75rem;
  background: var(--panel); border-right: 1px solid var(--rule);
}
nav strong { display: block; padding: 0 0.5rem; font-size: 1.2rem; }
nav fieldset { border: 0; margin: 0 0 0.75rem; padding: 0.25rem; color: var(--faint); font-size: 12px; }
nav a { display: flex; gap: 0.5rem; padding: 0.15rem 0.5rem; border-radius: 4px; color: inherit; }
nav a:hover { background: var(--rule); text-decoration: none; }
nav a span:first-child { flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
nav p { margin: 0.9rem 0.5rem 0.1rem; color: var(--faint); font-size: 12px; overflow-wrap: anywhere; }

main { padding: 1.5rem 2rem; }
section { scroll-margin-top: 100vh; }
section:not(:target, #overview), main:has(:target) #overview:not(:target) { display: none; }
.bar { display: flex; height: 0.75rem; border-radius: 6px; overflow: hidden; background: var(--kotlin); }
.bar div { background: var(--java); }
.java { color: var(--java); }
.kotlin { color: var(--kotlin); }
.ready, .added { color: var(--good); }
.error, .removed { color: var(--bad); }
.note, .suggestion { color: var(--java); }
.rule { padding: 0.1rem 0.45rem; border: 1px solid var(--rule); border-radius: 1rem; white-space: nowrap; }
pre { margin: 0.4rem 0 1.25rem; padding: 0.6rem 0.8rem; background: var(--panel); white-space: pre-wrap; }

table { border-collapse: collapse; width: 100%; }
.files th, .files td { padding: 0.3rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: right; }
.files :is(th, td):first-child { padding-left: 0; text-align: left; overflow-wrap: anywhere; }
.code { table-layout: fixed; margin-top: 1rem; border: 1px solid var(--rule); }
.code .numbers { width: 3rem; }
.code thead th { position: sticky; top: 0; padding: 0.35rem 0; background: var(--panel); text-align: left; }
.code tbody th { padding-right: 0.75rem; color: var(--faint); font-weight: 400; text-align: right; user-select: none; }
.code tbody :is(th, td) { vertical-align: top; }
.code th:nth-child(3) { border-left: 1px solid var(--rule); }
.code td { white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; }
.code .gap { background: var(--panel); }
.marked, .remark { background: var(--mark); }
.code .remark td { padding-bottom: 0.3rem; font-family: system-ui, sans-serif; white-space: normal; }
.hljs-keyword, .hljs-literal { color: var(--kotlin); }
.hljs-string { color: var(--good); }
.hljs-subst { color: var(--text); }
.hljs-number, .hljs-title, .hljs-type { color: var(--number); }
.hljs-meta { color: var(--java); }
.hljs-comment { color: var(--faint); }

@media (max-width: 50rem) {
  body { display: block; }
  nav { position: static; height: auto; max-height: 35vh; }
  main { padding: 1rem; }
}
`;
