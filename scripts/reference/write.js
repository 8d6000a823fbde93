// Usage: node scripts/reference/write.js [--record]. Writes the reference; with the flag, the API record too.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../sources');
const { readApi } = require('./api');
const { referencePage } = require('./markdown');
const { apiRecord, describeChanges } = require('./record');

const api = readApi();
fs.writeFileSync(path.join(ROOT, 'docs/reference.md'), referencePage(api));

if (process.argv.includes('--record')) {
  const file = path.join(ROOT, 'test/public-api.txt');
  const record = apiRecord(api);
  process.stdout.write(describeChanges(fs.readFileSync(file, 'utf8'), record));
  fs.writeFileSync(file, record);
}
