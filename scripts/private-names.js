const fs = require('node:fs');
const ts = require('typescript');

const isThis = (node) => node?.kind === ts.SyntaxKind.ThisKeyword;
const isPrivate = (node) => !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
const isMember = (node) => ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);

/** The names in this node that may be those of properties which are not private: of other objects, or in a text. */
function publicNamesIn(node) {
  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return node.text.match(/[\w$]+/g) ?? [];
  if (ts.isPropertyAccessExpression(node)) return isThis(node.expression) ? [] : [node.name.text];
  if (ts.isBindingElement(node))
    return isThis(node.parent.parent.initializer) ? [] : [(node.propertyName ?? node.name).text];
  const isKey = ts.isObjectLiteralExpression(node.parent) || ts.isTypeElement(node) || isMember(node);
  return isKey && !isPrivate(node) ? [node.name?.text] : [];
}

/**
 * A pattern for the private members that a minifier may rename in a script of these files: those whose name they
 * use only on `this`. So no template, binding or other object can depend on it.
 */
function privateNamesIn(files) {
  const privateNames = new Set();
  const publicNames = new Set();
  const visit = (node) => {
    if (isMember(node) && isPrivate(node) && node.name) privateNames.add(node.name.text);
    for (const name of publicNamesIn(node)) publicNames.add(name);
    ts.forEachChild(node, visit);
  };
  for (const file of files) {
    const source = ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
    ts.forEachChild(source, visit);
  }
  const safe = [...privateNames].filter((name) => /^\w+$/.test(name) && !publicNames.has(name));
  return new RegExp(`^(${safe.join('|')})$`);
}

module.exports = { privateNamesIn };
