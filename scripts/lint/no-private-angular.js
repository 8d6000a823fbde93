const path = require('node:path');
const { SRC } = require('../sources');

/** An ESLint rule: AngularJS's private `$$` names appear only in src/internals. */
module.exports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    if (context.filename.startsWith(path.join(SRC, 'internals', path.sep))) return {};
    return {
      Program() {
        // Tokens, so that names in strings and templates count too. `$${name}` is one dollar sign and a placeholder.
        for (const { value, loc } of context.sourceCode.ast.tokens) {
          if (!/\$\$(?!\{)/.test(value)) continue;
          context.report({
            loc,
            message: 'Put this use of a private `$$` name behind a function in src/internals.',
          });
        }
      },
    };
  },
};
