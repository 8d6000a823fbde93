// The small pieces of markup that the pages share.
const path = require('node:path');
const Prism = require('prismjs');
const loadLanguages = require('prismjs/components/');

loadLanguages(['typescript', 'json', 'bash', 'diff']);

const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Text in which backticks mark code. */
const prose = (text) => escape(text).replace(/`([^`]*)`/g, '<code>$1</code>');

const each = (items, markupOf) => items.map(markupOf).join('\n');

/** The way from a page up to the site's folder. Every URL starts with it, so any base path will do. */
const rootOf = (page) => '../'.repeat(page.split('/').length - 1) || './';

function codeBlock(text, language, label = 'Code') {
  const grammar = Prism.languages[language] ?? Prism.languages.plain;
  return `<div class="site-code" ng-non-bindable>
    <button type="button" class="site-copy" aria-live="polite">Copy</button>
    <pre tabindex="0" role="group" aria-label="${escape(label)}"><code>${Prism.highlight(text.trimEnd(), grammar, language)}</code></pre>
  </div>`;
}

/** A tab for each `{name, text}`. The extension of the name gives the language. */
function sourceTabs(label, sources) {
  const tab = ({ name, text }) =>
    `<jn-tab label="${escape(name)}">${codeBlock(text, path.extname(name).slice(1), name)}</jn-tab>`;
  return `<div data-site-app ng-cloak>
    <jn-tabs class="site-sources" label="Source of ${escape(label)}">${each(sources, tab)}</jn-tabs>
  </div>`;
}

module.exports = { codeBlock, each, escape, prose, rootOf, sourceTabs };
