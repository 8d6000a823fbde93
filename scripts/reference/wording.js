// The phrases that the reference and the editors' hover texts share.

const code = (text) => `\`${text}\``;

/** A directive's description, and what it needs around it. */
function summaryOf({ description, needs }) {
  const phrases = needs
    .filter(({ name }) => !description.includes(name))
    .map(({ name, around }) => `Needs ${code(name)} ${around ? 'around it' : 'on the same element'}.`);
  return [description, ...phrases].join(' ');
}

/** What an attribute takes, such as "call with `$value`, required". */
function takes(directive, { name, kind, type, locals, required }) {
  const parts = [kind, type && code(type), kind === 'call' && `with ${locals.map(code).join(', ')}`];
  return parts.filter(Boolean).join(' ') + (required && name !== directive.name ? ', required' : '');
}

function markupTitle({ name }) {
  return name === 'content' ? 'Content' : code(`jn-template="${name}"`);
}

module.exports = { code, markupTitle, summaryOf, takes };
