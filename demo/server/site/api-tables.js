// The part of the API reference that belongs on a feature's page.
const { directiveSection, optionTable, serviceSection } = require('../../../scripts/reference/markdown');
const { sectionsOf } = require('./markdown');

let api;

/** Reading takes seconds, so it happens once, and only for a page that needs it. */
const readApiOnce = () => (api ??= require('../../../scripts/reference/api').readApi());

const optionSection = ({ name, values }) => [
  `### Options of \`${name}\``,
  `Set these under \`${name}\`, in [\`jn-defaults\` or \`jnConfigProvider\`](configuration.md).`,
  optionTable(values),
];

/** The sections for the entries, services and groups of options that the feature's `api` names. */
function apiSections(feature) {
  if (!feature.api?.length) return [];
  const { directives, services, options } = readApiOnce();
  const blocksOf = (name) => {
    const blocks = [
      ...directives.filter((one) => one.feature === name).flatMap(directiveSection),
      ...services.filter((one) => one.name === name).flatMap(serviceSection),
      ...options.filter((one) => one.name === name).flatMap(optionSection),
    ];
    if (blocks.length) return blocks;
    throw new Error(`demo/examples/${feature.name}/page.json names "${name}", which the API lacks.`);
  };
  const markdown = ['## API', ...feature.api.flatMap(blocksOf)].filter(Boolean).join('\n\n');
  return sectionsOf(markdown).map((section) => ({
    ...section,
    id: section.depth === 2 ? 'api-tables' : `api-${section.id}`,
    file: 'docs/reference.md',
  }));
}

module.exports = { apiSections };
