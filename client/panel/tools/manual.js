// Turns each Markdown file of the manual into a page, which the panel shows and a browser can print.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

import { marked } from "marked";

/** LANGUAGE/PART.md in `folder` becomes manual.PART.LANGUAGE.html in `output`. */
export function writeManual(folder, output) {
  for (const language of readdirSync(folder)) {
    for (const file of readdirSync(join(folder, language))) {
      const path = join(folder, language, file);
      const name = `manual.${basename(file, ".md")}.${language}.html`;
      writeFileSync(join(output, name), pageOf(path, language));
    }
  }
}

function pageOf(path, language) {
  const tokens = marked.lexer(readFileSync(path, "utf8"));
  marked.walkTokens(tokens, ({ type, raw }) => {
    if (type === "link" || type === "image")
      throw new Error(`${path}: ${raw} leads to something that the server does not have`);
  });
  const [title, ...rest] = tokens;
  const sections = rest.filter(({ type, depth }) => type === "heading" && depth === 2);
  const idOf = (section) => `section-${sections.indexOf(section) + 1}`;
  const words = ({ text }) => marked.parseInline(text);
  const contents = sections.map((one) => `<li><a href="#${idOf(one)}">${words(one)}</a></li>`);
  const body = rest.map((token) => {
    if (!sections.includes(token)) return marked.parser([token]);
    const before = token === sections[0] ? `<nav><ol>${contents.join("")}</ol></nav>\n` : "";
    return `${before}<h2 id="${idOf(token)}">${words(token)}</h2>\n`;
  });
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${words(title)}</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="manual.css">
</head>
<body>
<main class="manual-text">
<h1>${words(title)}</h1>
${body.join("")}</main>
</body>
</html>
`;
}
