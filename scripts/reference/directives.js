// Reads the directive classes. docs/contributing.md describes the doc tags.
const ts = require('typescript');
const { features } = require('../sources');
const {
  byName,
  codeOf,
  describeMember,
  docOf,
  fileOf,
  hasTag,
  stringOf,
  tagsOf,
  unreadable,
} = require('./syntax');

const ATTRIBUTE_TAG = /^\{(text|expression|text or expression|call|marker)\} (\[)?([a-z-]+)\]? (.+)/;
const BINDING = /^(flag|[@&=<])\*?(\??)\s*(\w*)$/;

const kebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const localsIn = (text) => [...new Set(text.match(/(?<=`)\$\w+(?=`)/g))];

function readDirectives(source) {
  const folders = [...features()];
  return source
    .findAll(
      (node) => ts.isClassDeclaration(node) && node.members.some(({ name }) => name?.text === 'selector'),
    )
    .filter((node) => !ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.AbstractKeyword))
    .map((node) => ({
      ...readDirective(source, node),
      feature: folders.find(([, folder]) => fileOf(node).startsWith(`${folder}/`))?.[0],
    }))
    .sort(byName);
}

function readDirective(source, node) {
  const { checker, entriesOf, membersOf } = source;
  const instance = checker.getTypeAtLocation(node);
  const statics = checker.getTypeOfSymbol(instance.symbol);
  const staticValue = (name) => statics.getProperty(name)?.valueDeclaration.initializer;
  const selector = stringOf(staticValue('selector'));
  const name = /[\w-]+/.exec(selector)[0];
  const isElement = !selector.startsWith('[');
  const classes = lineage(checker, instance);
  const tags = (tag) => classes.flatMap((owner) => tagsOf(owner, tag).map((text) => [text, owner]));

  // A tag replaces the binding of its name, and a subclass's replaces that of its base.
  const attributes = uniqueByName([
    ...entriesOf(staticValue('bindings')).map((binding) => boundAttribute(checker, instance, binding)),
    ...tags('attribute').map(taggedAttribute),
  ]);
  const markup = tags('markup').map(([text]) => {
    const [, name, description] = /^(\S+) (.*)/.exec(text);
    return { name, description, locals: localsIn(description) };
  });
  return {
    name,
    isElement,
    title: isElement ? `<${name}>` : name,
    internal: hasTag(node, 'internal'),
    description: docOf(node).text,
    needs: entriesOf(staticValue('require')).flatMap(([, value]) => neededController(stringOf(value))),
    attributes: attributes.sort((a, b) => Number(b.name === name) - Number(a.name === name)),
    markup: uniqueByName(markup).sort(byName),
    methods: membersOf(instance)
      .filter(({ valueDeclaration }) => hasTag(valueDeclaration, 'public'))
      .map(describeMember),
  };
}

/** The declarations of a class and its bases, the furthest base first. */
function lineage(checker, type) {
  const [base] = checker.getBaseTypes(type.target ?? type);
  return [...(base ? lineage(checker, base) : []), type.symbol.valueDeclaration];
}

function uniqueByName(items) {
  return [...new Map(items.map((item) => [item.name, item])).values()];
}

function boundAttribute(checker, instance, [property, value]) {
  const [, sign, optional, attribute] = BINDING.exec(stringOf(value));
  const symbol = instance.getProperty(property);
  const declaration = symbol.valueDeclaration;
  const [, twoWay, description] = /^(Two-way: )?(.*)/.exec(docOf(declaration).text);
  const [call] = checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures();
  const given = sign === '&' && declaration.type && call?.parameters[0];
  const typed = given
    ? checker
        .getTypeOfSymbol(given)
        .getProperties()
        .map(({ name }) => name)
    : [];
  const kind = given ? 'call' : ({ '@': 'text', flag: 'flag' }[sign] ?? 'expression');
  const type = sign === '&' ? declaration.type?.type : declaration.type;
  return {
    name: kebabCase(attribute || property),
    kind: twoWay || sign === '=' ? `two-way ${kind}` : kind,
    required: sign !== 'flag' && !optional,
    type: kind === 'expression' && type && codeOf(type) !== 'unknown' ? codeOf(type) : undefined,
    description: description.replace(/^[a-z]/, (letter) => letter.toUpperCase()),
    // A plain `Locals` has no names, so the comment gives them.
    locals: given && !typed.length ? localsIn(description) : typed,
  };
}

function taggedAttribute([text, owner]) {
  const [, kind, optional, name, description] = ATTRIBUTE_TAG.exec(text) ?? [];
  if (!kind) throw unreadable(owner.name, `"@attribute {kind} name text", not "${text}",`);
  return { name, kind, required: !optional, description, locals: localsIn(description) };
}

/** What a `require` without `?` asks of the markup. */
function neededController(text) {
  if (text.includes('?')) return [];
  return [{ name: kebabCase(text.replaceAll('^', '')), around: text.startsWith('^') }];
}

module.exports = { readDirectives };
