const added = new Set<string>();

/**
 * Gives a run block that adds a component's few rules to the page, in a way that a strict CSP allows.
 * Such a sheet comes after the application's own, so wrap a part of each selector in `:where()`:
 * a rule of the application with the plain selector then wins.
 */
export function addStyles(css: string): () => void {
  return () => {
    if (added.has(css)) return;
    added.add(css);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  };
}
