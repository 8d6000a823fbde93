const { resolve } = require('./routes');
const { startDemo } = require('./server');
const { siteFiles } = require('./site/files');

const DEFAULT_PORT = 4200;

async function main() {
  const port = Number(process.env.PORT || DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Error(`PORT is "${process.env.PORT}". Give a number from 0 to 65535.`);
  }
  // A build that fails should do so here, not as a blank page.
  await resolve('/assets/site.js', siteFiles());
  const { url } = await startDemo({ port });
  console.log(`The Joinery site is at ${url}/`);
}

main().catch((error) => {
  console.error(
    error.code === 'EADDRINUSE' ? `Port ${error.port} is in use. Set PORT to another.` : error.message,
  );
  process.exitCode = 1;
});
