// Splits Markdown into sections, and gives their markup and their text.
const { Marked, marked } = require('marked');
const { codeBlock, each, escape } = require('./html');

const parsed = new Map();

/** The words of some tokens, without their marks. */
function textOf(tokens) {
  const text = (token) => {
    if (token.type === 'table') return token.rows.map((row) => `${rowText(row)} `).join('');
    if (token.type === 'html') return '';
    const children = token.items ?? token.tokens;
    const isBlock = /^(paragraph|list_item|code|heading)$/.test(token.type);
    return (children ? textOf(children) : (token.text ?? '')) + (isBlock ? ' ' : '');
  };
  return tokens.map(text).join('');
}

const rowText = (cells) =>
  cells
    .map((cell) => textOf(cell.tokens))
    .filter(Boolean)
    .join(' · ');

/** The name in code that a table's row starts with, if it does. */
const rowName = ([{ tokens }]) => (tokens[0]?.type === 'codespan' ? tokens[0].text : undefined);

/** The anchor that GitHub gives a heading, so that one link works in both places. */
const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function split(markdown) {
  const sections = [];
  const uses = new Map();
  for (const token of marked.lexer(markdown)) {
    if (token.type === 'heading') {
      const title = textOf(token.tokens);
      const anchor = anchorOf(title);
      const count = uses.get(anchor) ?? 0;
      uses.set(anchor, count + 1);
      const id = count ? `${anchor}-${count}` : anchor;
      sections.push({ id, title, depth: token.depth, heading: token.tokens, body: [] });
    } else sections.at(-1)?.body.push(token);
  }
  return sections;
}

/** One `{id, title, depth, heading, body}` for each heading. The last two are tokens. */
function sectionsOf(markdown) {
  if (!parsed.has(markdown)) parsed.set(markdown, split(markdown));
  return parsed.get(markdown);
}

/** `urlFor` turns a link's target into a URL, or into nothing. `rowId` may give a table's row an id. */
function renderer(section, urlFor, rowId) {
  return {
    code: ({ text, lang }) => codeBlock(text, lang?.split(' ')[0] ?? ''),
    link({ href, tokens }) {
      const url = urlFor(href);
      const text = this.parser.parseInline(tokens);
      return url ? `<a href="${escape(url)}">${text}</a>` : text;
    },
    image: ({ href, text }) => `<img src="${escape(urlFor(href))}" alt="${escape(text)}" />`,
    table({ header, rows }) {
      const cell = ({ tokens, header: isHeader }) => {
        const tag = isHeader && tokens.length ? 'th' : 'td';
        return `<${tag}>${this.parser.parseInline(tokens)}</${tag}>`;
      };
      const row = (cells) => {
        const id = rowId?.(cells);
        return `<tr${id ? ` id="${escape(id)}"` : ''}>${each(cells, cell)}</tr>`;
      };
      return `<div class="site-table" tabindex="0" role="group" aria-label="${escape(section.title)}">
        <table><thead>${row(header)}</thead><tbody>${each(rows, row)}</tbody></table>
      </div>`;
    },
  };
}

function renderSection(section, urlFor) {
  const { id, depth, title, heading, body, rowId } = section;
  const markdown = new Marked({ renderer: renderer(section, urlFor, rowId) });
  const titleMarkup = heading ? markdown.parser([{ type: 'text', tokens: heading }]) : escape(title);
  return `<h${depth} id="${escape(id)}">${titleMarkup.replace(/<\/?p>/g, '')}</h${depth}>\n${markdown.parser(body)}`;
}

/** The targets of all links and images. */
function linksOf({ heading = [], body }) {
  const targets = [];
  marked.walkTokens([...heading, ...body], ({ href }) => href && targets.push(href));
  return targets;
}

module.exports = { linksOf, renderSection, rowName, rowText, sectionsOf, textOf };
