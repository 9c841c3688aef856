import { contentsOf, titleOf, type Heading, type ReportedWall } from "./contents";
import { tags, type Markup } from "./markup";
import { toneOf, type Column, type Part } from "./parts";

/** No paper size is named, so the printer's own is used. The text is narrow enough for A4. */
const STYLE = tags`
@page { margin: 16mm 15mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt Arial, sans-serif } }
html { color: #242424; background: #fff; font: 9.5pt/1.35 "Segoe UI", Roboto, Arial, sans-serif; print-color-adjust: exact; -webkit-print-color-adjust: exact }
body { max-width: 180mm; margin: 0 auto; overflow-wrap: anywhere }
@media screen { body { padding: 16px } }
h1 { font-size: 16pt; margin: 0 }
h2 { font-size: 13pt; margin: 14pt 0 6pt; border-bottom: 1.5pt solid }
h3 { font-size: 11pt; margin: 13pt 0 4pt; color: #0f548c }
h4 { font-size: 9.5pt; margin: 11pt 0 0 }
h2, h3, h4, h3 + p, h4 + p { break-after: avoid }
.page { break-before: page }
p { margin: 3pt 0 }
table { width: 100%; margin: 4pt 0; border-collapse: collapse; table-layout: fixed; font-size: 8.5pt }
th, td { padding: 1.5pt 4pt; border-bottom: 0.5pt solid #ccc; text-align: left; vertical-align: top; white-space: pre-line }
th { background: #eef3f9 }
tr, figure, .verdict, .short { break-inside: avoid }
.number { text-align: right }
.number + :not(.number) { padding-left: 10pt }
figure { margin: 0 }
svg { display: block; max-width: 100%; height: auto; margin: 0 auto }
figcaption { font-size: 8.5pt; color: #555 }
.verdict { padding: 6pt 8pt; border-left: 4pt solid }
.verdict b { display: block; font-size: 13pt }
.good { color: #0b5a0b; background: #e7f5e7 }
.bad { color: #9c0006; background: #ffdfe2 }
td.bad { font-weight: bold }
.open { color: #6b4700; background: #fff2cc }
`;

/** A table with no more rows than this is kept on one page. */
const SHORT = 8;
/** The characters of a name that fit above a page. */
const LONGEST_HEAD = 60;

function cell({ kind }: Column, text: string): Markup {
  const style = kind === "status" ? text && toneOf(text) : kind;
  return style ? tags`<td class="${style}">${text}</td>` : tags`<td>${text}</td>`;
}

function written(part: Part): Markup {
  switch (part.kind) {
    case "heading":
      return tags`<h${part.level}${part.startsPage && tags` class="page"`}>${part.text}</h${part.level}>\n`;
    case "text":
      return tags`<p>${part.text}</p>\n`;
    case "verdict":
      return tags`<p class="verdict ${toneOf(part.status)}"><b>Verdict: ${part.status}</b> ${part.text}</p>\n`;
    case "figure":
      return tags`<figure>${part.svg}<figcaption>${part.caption}</figcaption></figure>\n`;
    case "table": {
      const heads = part.columns.map(
        ({ title, share, kind }) => tags`<th class="${kind}" style="width:${share}%">${title}</th>`,
      );
      const rows = part.rows.map(
        (row) => tags`<tr>${row.map((text, i) => cell(part.columns[i], text))}</tr>\n`,
      );
      return tags`<table${rows.length <= SHORT && tags` class="short"`}><thead><tr>${heads}</tr></thead><tbody>\n${rows}</tbody></table>\n`;
    }
  }
}

/** Every character is escaped, so that no name can end the string or the style sheet. */
const cssString = (text: string): Markup => ({
  markup: `"${[...text].map((sign) => `\\${sign.codePointAt(0)?.toString(16)} `).join("")}"`,
});

/** The parts from one new page to the next, with the project and their first heading at the top of each printed page. */
function chaptersOf(head: Heading, parts: readonly Part[]): { style: Markup; body: Markup }[] {
  const starts = [...parts.keys()].filter(
    (i) => i === 0 || (parts[i].kind === "heading" && parts[i].startsPage),
  );
  return starts.map((start, k) => {
    const own = parts.slice(start, starts[k + 1]);
    const [name] = own.flatMap((part) => (part.kind === "heading" && part.level === 2 ? part.text : []));
    const title = [head.project.trim(), name]
      .filter(Boolean)
      .map((text) => text.slice(0, LONGEST_HEAD))
      .join(": ");
    return {
      style: tags`@page part${k} { @top-left { content: ${cssString(title)}; font: 8pt Arial, sans-serif } }\n`,
      body: tags`<div style="page:part${k}">\n${own.map(written)}</div>\n`,
    };
  });
}

/** One page that needs nothing else, and that may run and fetch nothing. */
export function htmlOf(head: Heading, walls: readonly ReportedWall[]): string {
  const chapters = chaptersOf(head, contentsOf(head, walls));
  return tags`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titleOf(head)}</title>
<style>${STYLE}${chapters.map(({ style }) => style)}</style>
</head>
<body><main>
${chapters.map(({ body }) => body)}</main></body>
</html>
`.markup;
}
