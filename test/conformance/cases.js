const { Validator } = require('@cfworker/json-schema');

/** The validator's own verdict, or nothing if it throws. It writes on its schemas, so it gets copies. */
function validatorVerdict(schema, data, refs = {}) {
  try {
    const validator = new Validator(structuredClone(schema), '7');
    for (const other of Object.values(refs)) validator.addSchema(structuredClone(other));
    return validator.validate(data).valid;
  } catch {
    return undefined;
  }
}

/** Whether `after` is `before` with, at most, more properties or items: all that defaults may do. */
function onlyGrew(before, after) {
  if (typeof before !== 'object' || !before || typeof after !== 'object' || !after) return before === after;
  return (
    Array.isArray(before) === Array.isArray(after) &&
    Object.keys(before).every((key) => Object.hasOwn(after, key) && onlyGrew(before[key], after[key]))
  );
}

/** Renders each case in turn, and gives the state of each form. */
function renderAll(page, cases, refs) {
  const given = cases.map(({ schema, data }) => JSON.stringify({ schema, model: data, refs }));
  return page.evaluate((all) => all.map((json) => window.conformance.show(json)), given);
}

/** How a form differs from its case, if it does. A refused schema never counts as agreeing. */
function differenceOf(form, { data, valid }) {
  if (form.errors.length) return form.errors[0].split('\n')[0];
  if (!form.shows) return 'nothing was rendered';
  if (!form.model || !onlyGrew(data, JSON.parse(form.model))) return `the data became ${form.model}`;
  return form.valid === valid
    ? undefined
    : `the form is ${form.valid ? 'valid' : 'invalid'} with ${form.model}`;
}

module.exports = { differenceOf, renderAll, validatorVerdict };
