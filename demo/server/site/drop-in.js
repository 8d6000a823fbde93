// The application of demo/ui-bootstrap, and the page that shows it. A frame keeps Bootstrap's styles to themselves.
const fs = require('node:fs');
const path = require('node:path');
const { DEMO, dropInScript } = require('./assets');
const { sourceTabs } = require('./html');
const { framed } = require('./shell');

const FOLDER = path.join(DEMO, 'ui-bootstrap');
const BOOTSTRAP = ['css/bootstrap.min.css', 'fonts/glyphicons-halflings-regular.woff2'];

const read = (name) => fs.readFileSync(path.join(FOLDER, name), 'utf8');

const dropInFiles = () => [
  ...fs.readdirSync(FOLDER).map((name) => [`ui-bootstrap/${name}`, () => read(name)]),
  ...BOOTSTRAP.map((name) => [
    `ui-bootstrap/${name}`,
    () => fs.readFileSync(require.resolve(`bootstrap/dist/${name}`)),
  ]),
  ['ui-bootstrap/angular-csp.css', () => fs.readFileSync(require.resolve('angular/angular-csp.css'))],
  ['ui-bootstrap/joinery-ui-bootstrap.min.js', dropInScript],
];

function dropInPage(pages, page) {
  const sources = ['index.html', 'app.js', 'rename.html'].map((name) => ({ name, text: read(name) }));
  const content = `<p class="site-eyebrow">${page.group}</p>
    <h1>${page.title}</h1>
    <p class="site-lead">This is plain UI Bootstrap markup with Bootstrap 3's stylesheet. Only the script
      differs: <code>joinery-ui-bootstrap.min.js</code>, or <code>ng-joinery/ui-bootstrap</code> for a bundler.
      <a href="manual/from-ui-bootstrap.html">The guide</a> says how to make the swap, and what differs.</p>
    <div class="site-heading">
      <h2 id="example-components">Every component</h2>
      <a href="ui-bootstrap/index.html" aria-describedby="example-components">Open alone</a>
    </div>
    <div class="site-panel">
      <iframe class="site-frame" src="ui-bootstrap/index.html" title="UI Bootstrap's components on the drop-in"></iframe>
      ${sourceTabs('the application', sources)}
    </div>`;
  return framed(pages, page, content);
}

module.exports = { dropInFiles, dropInPage };
