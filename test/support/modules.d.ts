// Modules that runner/bundle.js makes up for each run.

declare module 'specs:flags' {
  const flags: Record<'jquery' | 'animate' | 'aria' | 'minify' | 'firefox', boolean>;
  export default flags;
}

declare module 'specs:examples' {
  const examples: Record<string, (() => { html: string; ts?: string; css?: string }) | undefined>;
  export default examples;
}
