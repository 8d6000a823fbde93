// Turns the links of the Markdown files into links of the site.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../../../scripts/sources');

const EXTERNAL = /^([a-z][\w+.-]*:|\/\/)/i;
const SHOWN_BY_BROWSERS = /\.(json|png|jpg|svg|txt)$/;

/**
 * Where a link in the repository's file `from` leads. `url` is relative to the site's folder, unless `external`.
 * `copy` names a file of the repository that the site must have there. A link to a folder gets no `url`.
 */
function targetOf(pages, from, link) {
  if (EXTERNAL.test(link)) return { url: link, external: true };
  const [name, anchor] = link.split('#');
  const file = name ? path.posix.join(path.posix.dirname(from), name) : from;
  if (file === 'README.md') return { url: 'index.html' };

  const pageWith = (isWanted) =>
    pages.find(({ sections }) => sections.some((section) => section.file === file && isWanted(section)));
  const page = (anchor && pageWith(({ id }) => id === anchor)) || pageWith(({ isTitle }) => isTitle);
  if (page) return { url: anchor ? `${page.path}#${anchor}` : page.path };

  if (fs.statSync(path.join(ROOT, file), { throwIfNoEntry: false })?.isDirectory()) return {};
  // As text, since a file server would offer source code as a download, or not at all if its name has a leading dot.
  const copyName = file.replace(/(^|\/)\.+/g, '$1') + (SHOWN_BY_BROWSERS.test(file) ? '' : '.txt');
  return { url: `files/${copyName}`, copy: file };
}

module.exports = { targetOf };
