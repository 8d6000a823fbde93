// What surrounds a page's content: the document, the header and the navigation.
const { each, escape, rootOf } = require('./html');

const CSP = "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'";

const SITE_ASSETS = ['site.css', 'angular.js', 'joinery.js', 'site.js'];

/** `assets` are files of assets/ beside the site's own. The policy is in the page, since a file server sends none. */
function documentOf({ path, title }, body, assets = []) {
  const root = rootOf(path);
  const tag = (file) =>
    file.endsWith('.css')
      ? `<link rel="stylesheet" href="${root}assets/${file}" />`
      : `<script src="${root}assets/${file}"></script>`;
  return `<!doctype html>
<html lang="en" ng-csp data-root="${root}">
<head>
<meta charset="utf-8" />
<meta http-equiv="Content-Security-Policy" content="${CSP}" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escape(title)} · Joinery</title>
<link rel="icon" href="${root}assets/logo.svg" />
${each([...SITE_ASSETS, ...assets], tag)}
</head>
<body>
${body}
</body>
</html>
`;
}

/** Under the heading "Moving from", a guide needs only the library's name. */
const shortTitle = ({ title }) => escape(title.replace(/^Moving from /, ''));

function navigation(pages, current) {
  const link = (page) =>
    `<li><a href="${rootOf(current.path)}${page.path}"${page === current ? ' aria-current="page"' : ''}>${shortTitle(page)}</a></li>`;
  const group = (name, index) => `<p class="site-eyebrow" id="site-group-${index}">${name}</p>
    <ul aria-labelledby="site-group-${index}">${each(
      pages.filter((page) => page.group === name),
      link,
    )}</ul>`;
  const groups = [...new Set(pages.map((page) => page.group))];
  return `<nav class="site-nav" id="site-nav" aria-label="Documentation">${each(groups, group)}</nav>`;
}

function neighbors(pages, current) {
  const index = pages.indexOf(current);
  const link = (page, rel, caption) =>
    page
      ? `<a rel="${rel}" href="${rootOf(current.path)}${page.path}"><small>${caption}</small> ${escape(page.title)}</a>`
      : '';
  return `<nav class="site-pager" aria-label="Neighboring pages">
    ${link(pages[index - 1], 'prev', 'Previous')} ${link(pages[index + 1], 'next', 'Next')}
  </nav>`;
}

/** A page of the navigation, with the header above it. */
function framed(pages, page, content, assets) {
  const root = rootOf(page.path);
  const body = `<header class="site-header" data-site-app>
  <a class="site-skip" href="#site-content">Skip to content</a>
  <site-menu-button></site-menu-button>
  <a class="site-brand" href="${root}index.html"><img src="${root}assets/logo.svg" alt="" width="26" height="26" />Joinery</a>
  <site-search></site-search>
  <site-theme-switch></site-theme-switch>
</header>
<div class="site-columns">
${navigation(pages, page)}
<main class="site-main" id="site-content">
${content}
${neighbors(pages, page)}
</main>
</div>`;
  return documentOf(page, body, assets);
}

module.exports = { CSP, documentOf, framed };
