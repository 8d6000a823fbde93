const { validatorVerdict } = require('./cases');

/** What a person might try, by the input's type, until its error goes. */
const ATTEMPTS = {
  text: ['Ada Lovelace', 'ada@example.com', 'ada', '12345', 'A'],
  email: ['ada@example.com'],
  url: ['https://example.com/'],
  number: ['3', '42', '1000', '0'],
  date: ['2024-02-29'],
  time: ['13:30'],
  'datetime-local': ['2024-02-29T13:30'],
};

/** Adds a row to every list, and uses every control. Returns how many there were, and what went wrong. */
async function fillIn(page, schema) {
  await page.evaluate((json) => window.conformance.show(json), JSON.stringify({ schema }));
  const unused = page.locator(
    'jn-form :is(input, select, textarea, [data-action=add]):not([data-used], :disabled):visible',
  );
  let controls = 0;
  for (; (await unused.count()) && controls < 500; controls++) {
    const control = await unused.first().elementHandle();
    await control.evaluate((element) => element.toggleAttribute('data-used', true));
    await use(page, control);
  }
  const { valid, model = 'null', errors } = await page.evaluate(() => window.conformance.state());
  const data = JSON.parse(model);
  const unreached = missingFrom(data, schema);
  const fault =
    errors[0] ??
    (!valid || !validatorVerdict(schema, data) ? `not valid with ${model}` : undefined) ??
    (unreached.length ? `no control wrote ${unreached.join(', ')}` : undefined);
  return { controls, fault };
}

async function use(page, control) {
  const type = await control.evaluate((element) => element.type);
  if (type === 'button') return control.click();
  if (type === 'checkbox') return control.check();
  if (type === 'select-one') return control.selectOption({ index: 1 });
  for (const text of ATTEMPTS[type] ?? ATTEMPTS.text) {
    await control.fill(text);
    await page.keyboard.press('Tab');
    if (await control.evaluate((element) => element.classList.contains('ng-valid'))) break;
  }
  return undefined;
}

/** The properties and items of a schema that have no value. */
function missingFrom(value, { properties = {}, items }, path = '') {
  if (value === undefined) return [path];
  return [
    ...Object.entries(properties).flatMap(([name, inner]) =>
      missingFrom(value[name], inner, `${path}/${name}`),
    ),
    ...(items ? missingFrom(value[0], items, `${path}/0`) : []),
  ];
}

module.exports = { fillIn };
