/** Text that stays text in HTML and SVG, also inside an attribute. What XML cannot hold is dropped. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "")
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function dataUrl(type: string, bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:${type};base64,${btoa(binary)}`;
}

/** The colours of every page, in light and dark. */
export const COLOURS = `
:root { color-scheme: light dark; --ink: #1d2330; --faint: #667085; --paper: #fff; --panel: #f2f4f8; --line: #d5dae3; --accent: #2f6fdd; --bad: #d1432f }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e8f0; --faint: #98a2b5; --paper: #14171e; --panel: #1e232d; --line: #353c4a; --accent: #6ea2ff; --bad: #ff8570 } }`;

const STYLE = `${COLOURS}
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 960px; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.6rem } h2 { font-size: 1.2rem; margin-top: 2.2rem } h3 { font-size: 1rem; margin: 1.5rem 0 .2rem; overflow-wrap: anywhere }
table { border-collapse: collapse } td, th { padding: .2rem .9rem .2rem 0; text-align: left } th, .faint { color: var(--faint); font-weight: 500 }
svg, audio { display: block; width: 100%; margin: .4rem 0 } svg { height: auto } svg[role=img] text { font: 12px system-ui, sans-serif; fill: var(--ink) } a { color: var(--accent) }
button { font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--line); border-radius: 6px; padding: .45rem .9rem; cursor: pointer }
button[aria-pressed=true] { background: var(--accent); color: var(--paper) } button:disabled { opacity: .45; cursor: default }`;

/** A page that needs no other file, in light and dark. `body` is markup. */
export function page(title: string, body: string, style = ""): string {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>${escapeMarkup(title)}</title><style>${STYLE}${style}</style>
<h1>${escapeMarkup(title)}</h1>
${body}
</html>
`;
}

/** The first row is the heading. */
export function table(rows: readonly (readonly (string | number)[])[]): string {
  const cells = (row: readonly (string | number)[], tag: string): string =>
    row.map((cell) => `<${tag}>${escapeMarkup(String(cell))}</${tag}>`).join("");
  return `<table>${rows.map((row, i) => `<tr>${cells(row, i === 0 ? "th" : "td")}</tr>`).join("\n")}</table>`;
}
