// The markup of the pages that are made from the examples and the manual.
const { apiSections } = require('./api-tables');
const { each, escape, prose, rootOf, sourceTabs } = require('./html');
const { targetOf } = require('./links');
const { renderSection } = require('./markdown');
const { documentOf, framed } = require('./shell');

const STAND_IN_NOTE = `<p class="site-note">No server is involved here: a stand-in in this page answers the
  example's requests to <code>/api</code>, and forgets everything when you reload.</p>`;

const mentions = ({ sources }, text) => sources.some((source) => source.text.includes(text));

/** With `realApi`, the stand-in is left out, and requests reach the server. */
function featureAssets(feature, { realApi }) {
  const asksServer = feature.examples.some((one) => mentions(one, '/api/') || mentions(one, '/examples/'));
  const own = [`features/${feature.name}.css`, `features/${feature.name}.js`];
  return asksServer && !realApi ? ['stand-in.js', ...own] : own;
}

function manualText(pages, page, sections) {
  const urlFor = (section) => (link) => {
    const { url, external } = targetOf(pages, section.file, link);
    return url && !external ? rootOf(page.path) + url : url;
  };
  return `<div class="site-manual">${each(sections, (one) => renderSection(one, urlFor(one)))}</div>`;
}

/** `rows` has, by caption, the `{id, title}` of each link. */
function contents(rows) {
  const chip = ({ id, title }) => `<a href="#${escape(id)}">${prose(title)}</a>`;
  const row = ([caption, links]) =>
    `<p class="site-eyebrow">${caption}</p><div class="site-chips">${each(links, chip)}</div>`;
  const filled = Object.entries(rows).filter(([, links]) => links.length);
  if (filled.flatMap(([, links]) => links).length < 3) return '';
  return `<nav class="site-contents" aria-label="On this page">${each(filled, row)}</nav>`;
}

const atDepth = (depth, sections) => sections.filter((section) => section.depth === depth);

const liveExample = ({ name }) => `<div data-site-app><site-live name="${name}"></site-live></div>`;

const aboutExample = (example, { realApi }) =>
  `<p class="site-blurb">${prose(example.blurb)}</p>${mentions(example, '/api/') && !realApi ? STAND_IN_NOTE : ''}`;

function featurePage(pages, page, options) {
  const api = apiSections(page);
  const example = (one) => `<section>
    <div class="site-heading">
      <h2 id="example-${one.name}">${prose(one.title)}</h2>
      <a href="../examples/${page.name}/${one.name}.html" aria-describedby="example-${one.name}">Open alone</a>
    </div>
    ${aboutExample(one, options)}
    <div class="site-panel">${liveExample(one)}${sourceTabs(one.title, one.sources)}</div>
  </section>`;
  const content = `<p class="site-eyebrow">${page.group}</p>
    <h1>${escape(page.title)}</h1>
    <p class="site-lead">${prose(page.intro)}</p>
    ${contents({
      Examples: page.examples.map(({ name, title }) => ({ id: `example-${name}`, title })),
      Guide: atDepth(2, page.sections).map(({ id, title }, index) => ({
        id,
        title: index ? title : 'Basics',
      })),
      API: atDepth(3, api),
    })}
    ${each(page.examples, example)}
    ${each(
      [page.sections, api].filter((sections) => sections.length),
      (sections) => manualText(pages, page, sections),
    )}`;
  return framed(pages, page, content, featureAssets(page, options));
}

/** One example with nothing around it. */
function alonePage(path, feature, example, options) {
  const body = `<main class="site-main site-alone">
    <h1 class="site-eyebrow"><a href="${rootOf(path)}${feature.path}">${escape(feature.title)}</a></h1>
    <h2>${prose(example.title)}</h2>
    ${aboutExample(example, options)}
    <div class="site-panel">${liveExample(example)}</div>
  </main>`;
  return documentOf(
    { path, title: example.title.replaceAll('`', '') },
    body,
    featureAssets(feature, options),
  );
}

/** Cards for the features that show a part of this page's Markdown file. */
function movedSections(pages, page) {
  const features = pages.filter(
    (other) => other !== page && other.sections[0]?.file === page.sections[0].file,
  );
  const card = ({ path, title, intro }) =>
    `<li><h2><a href="${rootOf(page.path)}${path}">${escape(title)}</a></h2><p>${prose(intro)}</p></li>`;
  return features.length ? `<ul class="site-cards">${each(features, card)}</ul>` : '';
}

function manualPage(pages, page) {
  const [first, ...rest] = page.sections;
  const content = `<p class="site-eyebrow">${page.group}</p>
    ${manualText(pages, page, [first])}
    ${movedSections(pages, page)}
    ${contents({ Contents: atDepth(2, rest) })}
    ${manualText(pages, page, rest)}`;
  return framed(pages, page, content);
}

function howPage(pages, page) {
  const questionsOf = (feature) =>
    (feature.examples ?? []).flatMap(({ name, questions }) =>
      questions.map(
        (text) => `<li><a href="${feature.path}#example-${name}">
          <span>...${prose(text)}?</span> <span class="badge">${escape(feature.title)}</span>
        </a></li>`,
      ),
    );
  const section = (group) => {
    const questions = pages.filter((other) => other.group === group).flatMap(questionsOf);
    if (!questions.length) return '';
    return `<h2>${group}</h2><ul class="site-panel site-questions">${questions.join('\n')}</ul>`;
  };
  const content = `<h1>How do I...?</h1>
    <p class="site-lead">Each question leads to a working example and its source.</p>
    ${each([...new Set(pages.map(({ group }) => group))], section)}`;
  return framed(pages, page, content);
}

function missingPage(path) {
  const body = `<main class="site-main site-alone">
    <h1>Not found</h1>
    <p class="site-lead">No page has this address. Start from <a href="${rootOf(path)}">the overview</a>.</p>
  </main>`;
  return documentOf({ path, title: 'Not found' }, body);
}

module.exports = { alonePage, featurePage, howPage, manualPage, missingPage };
