/** The URL of a file of the site, under whatever base path the site is hosted. */
export function siteUrl(path: string): string {
  return new URL(`${document.documentElement.dataset.root}${path}`, location.href).href;
}
