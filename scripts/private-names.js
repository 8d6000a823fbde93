const fs = require('node:fs');
const path = require('node:path');
const { SRC } = require('./sources');

const DECLARATION = /\bprivate (?:readonly |get )?(\w+)/g;

/**
 * The private members that a minifier may rename: those whose name the source never mentions except after
 * `private` or `this.`. So no template, binding or other object can depend on it.
 */
function privateNames() {
  const source = fs
    .readdirSync(SRC, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => fs.readFileSync(path.join(SRC, file), 'utf8'))
    .join('\n');
  const otherWords = new Set(
    source
      .replace(DECLARATION, '')
      .replace(/\bthis\.\w+/g, '')
      .match(/\w+/g),
  );
  const declared = new Set([...source.matchAll(DECLARATION)].map(([, name]) => name));
  return [...declared].filter((name) => !otherWords.has(name));
}

module.exports = { privateNames };
