import { readFileSync } from "node:fs";
import { Marked } from "marked";

const PAGES = ["formulas", "lists", "words", "recipes", "tables"];

const STYLE = `
  :root { color-scheme: light dark; }
  body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 "Segoe UI", system-ui, sans-serif; }
  table { border-collapse: collapse; margin: 1rem 0; }
  th, td { border: 1px solid #8886; padding: 0.25rem 0.6rem; text-align: left; vertical-align: top; }
  pre { padding: 0.6rem; overflow: auto; background: #8882; }`;

/** The page behind the formulas' help links: the manual's reference pages, with the anchors that GitHub gives them. */
export function helpPage() {
  const renderer = {
    heading({ tokens, text, depth }) {
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const [, page, anchor] = /^(?:(\w+)\.md)?(?:#(.*))?$/.exec(href) ?? [];
      const text = this.parser.parseInline(tokens);
      const target = page && !PAGES.includes(page) ? null : (anchor ?? page);
      return target ? `<a href="#${target}">${text}</a>` : text;
    },
  };
  const marked = new Marked({ renderer });
  const body = PAGES.map(
    (page) => `<article id="${page}">${marked.parse(readFileSync(`docs/${page}.md`, "utf8"))}</article>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Allocate help</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
${body.join("\n").replace('<h1 id="formulas">', "<h1>")}
<footer><a href="notices.txt">Licences</a></footer>
</html>
`;
}
