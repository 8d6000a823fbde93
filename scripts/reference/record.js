// The record of the public API: a line for each subject, as `subject: fact, fact`.
const fs = require('node:fs');
const path = require('node:path');
const manifest = require('../../package.json');
const { ROOT } = require('../sources');

const HEADING = '# What users may rely on. Written by `npm run reference:record`.';

const line = (subject, facts = []) => (facts.length ? `${subject}: ${facts.join(', ')}` : subject);
const sortedNames = (items) => items.map((item) => item.name ?? item).sort();

function directiveLines({ title, feature, needs, attributes, markup, methods }) {
  const facts = [`in ${feature}`, ...methods.map(({ name }) => `${name}()`).sort()];
  return [
    line(title, [...facts, ...needs.map(({ name }) => `needs ${name}`)]),
    ...attributes
      .map(({ name, kind, required, locals }) =>
        line(`${title} [${name}]`, [kind, required ? 'required' : 'optional', ...sortedNames(locals)]),
      )
      .sort(),
    ...markup.map(({ name, locals }) => line(`${title} markup ${name}`, sortedNames(locals))),
  ];
}

/** Another test keeps that page equal to the source. */
function errorCodes() {
  const page = fs.readFileSync(path.join(ROOT, 'docs/errors.md'), 'utf8');
  return [...new Set(page.match(/(?<=^\|\s*`)[a-z\d-]+(?=`\s*\|)/gm))].sort();
}

function apiRecord({ directives, services, options, properties, entries }) {
  const lines = [
    HEADING,
    ...directives.flatMap(directiveLines),
    ...services.map(({ name, members }) => line(`service ${name}`, sortedNames(members))),
    ...options.map(({ name, values }) => line(`options ${name}`, sortedNames(values))),
    ...sortedNames(properties).map((name) => `css ${name}`),
    ...errorCodes().map((code) => `error ${code}`),
    ...Object.keys(manifest.exports).map((subpath) => `package ${subpath}`),
    ...entries.flatMap(({ name: entry, exports }) => [
      entry,
      ...exports.map(({ name, kind, members }) => line(`${entry} ${kind} ${name}`, sortedNames(members))),
    ]),
  ];
  return `${lines.join('\n')}\n`;
}

function factsIn(record) {
  return record.split(/\r?\n/).flatMap((text) => {
    const [subject, facts] = text.split(': ');
    return [subject, ...(facts?.split(', ') ?? []).map((fact) => `${subject}: ${fact}`)];
  });
}

/** What has changed since `recorded`, as a message; empty when nothing has. */
function describeChanges(recorded, current) {
  const [before, now] = [recorded, current].map((record) => new Set(factsIn(record)));
  const section = (heading, facts, others) => {
    const lines = [...facts].filter((fact) => !others.has(fact)).map((fact) => `  ${fact}\n`);
    return lines.length ? `${heading}\n${lines.join('')}` : '';
  };
  return (
    section(
      'Removed or changed. This breaks the promise to users: put it back, or release a major version.',
      before,
      now,
    ) + section('Added. Once recorded, users may rely on it.', now, before)
  );
}

module.exports = { apiRecord, describeChanges };
