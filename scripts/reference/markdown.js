// The text of docs/reference.md.
const { features, LAYERS } = require('../sources');
const { code, markupTitle, summaryOf, takes } = require('./wording');

const INTRO = `<!-- Written by \`npm run reference\` from the doc comments in src. Edit those. -->

# API reference

[Services](#services) · [Options and texts](#options-and-texts) · [CSS properties](#css-properties) · [Exports](#exports) · [Errors](errors.md)`;

const KINDS = [
  ['text', 'Plain text, which may hold `{{ }}`'],
  ['expression', 'An AngularJS expression: quote a string, as in `"\'orders\'"`'],
  ['flag', 'Nothing, for true, or an expression'],
  ['two-way', 'An expression that the directive also writes to'],
  ['call', 'An expression that the directive runs, with the locals listed'],
  ['marker', 'Nothing'],
];

/** Leaves out a column that is empty, and a table that is. */
function table(headings, rows) {
  if (!rows.length) return '';
  const line = (cells) => {
    const kept = cells.filter((_, column) => rows.some((row) => row[column]));
    return `| ${kept.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  };
  return [headings, headings.map(() => '-'), ...rows].map(line).join('\n');
}

const methodTable = (heading, methods) =>
  table(
    [heading, 'Does'],
    methods.map(({ call, description }) => [code(call), description]),
  );

function directiveSection(directive) {
  const { title, feature, attributes, markup, methods } = directive;
  return [
    `### ${code(title)}`,
    `${summaryOf(directive)} From ${code(`ng-joinery/${feature}`)}.`,
    table(
      ['Attribute', 'Takes', 'Meaning'],
      attributes.map((one) => [code(one.name), takes(directive, one), one.description]),
    ),
    table(
      ['Markup', 'Meaning'],
      markup.map((part) => [markupTitle(part), part.description]),
    ),
    methodTable('Through `ng-ref`', methods),
  ];
}

function serviceSection({ name, call, description, members }) {
  return [`### ${code(call ?? name)}`, description, methodTable('Member', members)];
}

const optionTable = (values) =>
  table(
    ['Name', 'Default', 'Meaning'],
    values.map((one) => [code(one.name), code(one.value), one.description]),
  );

function directiveSections(directives) {
  const folders = features();
  const layers = LAYERS.map((layer) => [
    layer[0].toUpperCase() + layer.slice(1),
    directives.filter(({ feature }) => folders.get(feature).split('/')[0] === layer),
  ]).filter(([, members]) => members.length);
  const link = ({ name, title }) => `[${code(title)}](#${name})`;
  return [
    table(
      ['Group', 'Directives'],
      layers.map(([layer, members]) => [layer, members.map(link).join(' ')]),
    ),
    table(['An attribute that takes', 'Holds'], KINDS),
    ...layers.flatMap(([layer, members]) => [`## ${layer}`, ...members.flatMap(directiveSection)]),
  ];
}

function referencePage({ directives, services, options, properties, entries }) {
  const exported = (exports, isType) =>
    exports
      .filter(({ kind }) => (kind === 'type') === isType)
      .map(({ name }) => code(name))
      .join(', ');
  const blocks = [
    INTRO,
    ...directiveSections(directives),
    '## Services',
    ...services.flatMap(serviceSection),
    '## Options and texts',
    'Set these under their group, in [`jn-defaults` or `jnConfigProvider`](configuration.md).',
    ...options.flatMap(({ name, values }) => [`### ${code(name)}`, optionTable(values)]),
    '## CSS properties',
    'See [Theming](configuration.md#theming). Any other `--jn-*` property is internal.',
    table(
      ['Property', 'Default'],
      properties.map(({ name, defaults }) => [code(name), defaults.map(code).join(' or ')]),
    ),
    '## Exports',
    "`ng-joinery` exports all of these. The default export of every entry is the module's name.",
    table(
      ['Entry', 'Values', 'Types'],
      entries.map(({ name, exports }) => [code(name), exported(exports, false), exported(exports, true)]),
    ),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

module.exports = { directiveSection, optionTable, referencePage, serviceSection };
