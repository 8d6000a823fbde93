import DOMPurify from 'dompurify';

/** Formatting only: nothing that runs, takes input, or could pose as part of the page. */
const RULES = {
  ALLOWED_TAGS:
    'a b blockquote br code del div em h1 h2 h3 h4 h5 h6 hr i img li mark ol p pre s span strike strong sub sup table tbody td tfoot th thead tr u ul'.split(
      ' ',
    ),
  ALLOWED_ATTR: 'alt colspan dir href lang rowspan src title'.split(' '),
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
};

// An instance of our own, so that an application's hooks and ours never meet.
let purifier: typeof DOMPurify | undefined;

export function cleanHtml(html: string): string {
  // Styles and handlers would be dropped anyway, but merely parsing them is reported under a strict CSP.
  const unstyled = html
    .replace(/<(\/?)style\b/gi, '<$1template')
    .replace(/<[a-z](?:=\s*"[^"]*"|[^>])*/gi, (tag) =>
      tag.replace(/\s(style|on[a-z]+)(?=\s*=)/gi, ' data-$1'),
    );
  return (purifier ??= DOMPurify(window)).sanitize(unstyled, RULES);
}
