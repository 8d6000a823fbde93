import { isObject } from '../../core/errors';
import { bodyOf } from '../../core/helpers/replies';

const PAGE = /^\s*<(!doctype|!--|\?xml|html|head|body|meta|title|script|form)|<\/(html|body|form)>/i;

/** A `$resource` that got a text holds it letter by letter, under the keys 0, 1, 2... */
function textOfResource(body: unknown): string | undefined {
  if (!isObject(body) || Array.isArray(body) || typeof body[0] !== 'string' || body[0].length > 1)
    return undefined;
  let text = '';
  while (typeof body[text.length] === 'string' && body[text.length]) text += body[text.length] as string;
  return text;
}

/** The answer in a server rule's reply. A web page, such as a login page, holds none. */
export function readAnswer(reply: unknown): { readonly answer: unknown } | undefined {
  const body = bodyOf(reply);
  const answer = textOfResource(body) ?? body;
  if (typeof answer === 'string' && PAGE.test(answer)) return undefined;
  if (answer === reply) return { answer };
  // A server may say yes by its status alone, and may send a boolean as plain text.
  const text = typeof answer === 'string' ? answer.trim().toLowerCase() : undefined;
  if (answer == null || text === '' || text === 'ok' || text === 'true') return { answer: true };
  return { answer: text === 'false' ? false : answer };
}
