import DOMPurify from 'dompurify';
import { splitWords } from '../../core/helpers/dom';
import { emphasisToTags } from './emphasis';
import { nodesIn, parseInert, serialize, unwrap } from './markup';
import { adaptPasted } from './pasted';
import { tokensToText } from './tokens';

/** Formatting only: nothing that runs, takes input, or could pose as part of the page. */
const RULES = {
  ALLOWED_TAGS: splitWords(`a abbr address article b bdi bdo big blockquote br caption center cite code col
    colgroup dd del dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt
    ruby s samp section small span strike strong sub sup table tbody td tfoot th thead time tr tt u ul var wbr`),
  ALLOWED_ATTR:
    splitWords(`align alt border cellpadding cellspacing cite colspan datetime dir height href lang
    rel reversed rowspan scope span src start target title type valign value width`),
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
  RETURN_DOM: true as const,
};

// An instance of our own, so that an application's hooks and ours never meet.
let purifier: typeof DOMPurify | undefined;

/** An element, in a document of its own, whose children are the cleaned markup. */
export function clean(html: string): HTMLElement {
  return purify(parseInert(html));
}

export function cleanHtml(html: string): string {
  return serialize(clean(html));
}

export function cleanPasted(html: string): HTMLElement {
  // A parser drops the tags of rows and cells that are in no table, and so runs their texts together.
  const isBareRows = /<t[rdh]\b/i.test(html) && !/<table\b/i.test(html);
  const parsed = parseInert(isBareRows ? `<table>${html}</table>` : html.trim());
  adaptPasted(parsed);
  const root = purify(parsed);
  for (const span of root.querySelectorAll('span')) if (!span.hasAttributes()) unwrap(span);
  return root;
}

function purify(root: HTMLElement): HTMLElement {
  // DOMPurify removes a whole element that holds both a comment and a `<` in its text.
  for (const node of nodesIn(root, NodeFilter.SHOW_COMMENT | NodeFilter.SHOW_PROCESSING_INSTRUCTION))
    node.remove();
  tokensToText(root);
  emphasisToTags(root);
  for (const span of root.querySelectorAll('span[data-style]'))
    if (span.attributes.length === 1) unwrap(span);
  // A link may open a new tab, but must reach neither a frame of the page nor its opener.
  for (const link of root.querySelectorAll('[target], [rel]')) {
    if (link.getAttribute('target') !== '_blank') link.removeAttribute('target');
    if (/\bopener\b/i.test(link.getAttribute('rel') ?? '')) link.removeAttribute('rel');
  }
  purifier ??= DOMPurify(window);
  return purifier.sanitize(root, RULES) as HTMLElement;
}
