// Modules that runner/bundle.js makes up for each run.

declare module 'specs:flags' {
  const flags: { jquery: boolean; animate: boolean; aria: boolean; minify: boolean };
  export default flags;
}

declare module 'specs:examples' {
  const examples: Record<string, (() => { html: string; ts?: string; css?: string }) | undefined>;
  export default examples;
}
