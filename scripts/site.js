// Writes site/: the examples, the manual and the API, for any file server and any base path.
const path = require('node:path');
const { writeSite } = require('../demo/server/site/files');
const { ROOT } = require('./sources');

writeSite(path.join(ROOT, 'site')).then(
  (files) => console.log(`Wrote ${files.length} files to site/. Serve that folder, and open its index.html.`),
  (error) => {
    console.error(error.message);
    process.exitCode = 1;
  },
);
