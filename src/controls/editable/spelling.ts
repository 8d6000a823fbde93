import { escapeText, TAG } from './markup';

const CHARACTER = /&#?\w+;|\r\n?|[^]/gu;
const SELF_CLOSING = /\s*\/>$/;

/**
 * Remembers how stored HTML spells what a browser serializes differently, such as `&eacute;`, `\r\n` and `<br />`.
 * It restores only other spellings of the same characters, so it cannot bring back what cleaning removed.
 */
export class Spelling {
  /** The stored forms of each text between two tags, in their order, by the browser's form. */
  private readonly texts = new Map<string, string[]>();
  private readonly characters = new Map<string, string>();
  private readonly tags = new Map<string, string>();
  private readonly decoder = document.implementation.createHTMLDocument().createElement('textarea');

  constructor(stored: string) {
    const seen = new Set<string>();
    stored.split(TAG).forEach((part, index) => {
      if (index % 2) {
        const end = SELF_CLOSING.exec(part)?.[0];
        if (end && /^<(br|hr|img|col|wbr)\b/.test(part)) this.tags.set(part.replace(SELF_CLOSING, '>'), end);
        return;
      }
      for (const text of part.split(/<!--[^]*?-->/)) {
        if (text.includes('<')) continue;
        const serialized = this.browserForm(text);
        const forms = this.texts.get(serialized) ?? [];
        forms.push(text);
        this.texts.set(serialized, forms);
        for (const character of text.match(CHARACTER) ?? []) seen.add(character);
      }
    });
    for (const character of seen) {
      const serialized = this.browserForm(character);
      if (!this.characters.has(serialized)) this.characters.set(serialized, character);
    }
  }

  /** Puts the stored spellings back into the browser's markup. An edited text is respelled character by character. */
  restore(html: string): string {
    const counts = new Map<string, number>();
    const respell = (part: string, index: number): string => {
      if (index % 2) return part.slice(0, -1) + (this.tags.get(part) ?? part.slice(-1));
      const count = counts.get(part) ?? 0;
      counts.set(part, count + 1);
      return this.texts.get(part)?.[count] ?? this.respellEdited(part);
    };
    return html.split(TAG).map(respell).join('');
  }

  private respellEdited(text: string): string {
    const respelled = text.replace(CHARACTER, (character) => this.characters.get(character) ?? character);
    // A bare `&` may have joined the letters after it into an entity.
    return this.browserForm(respelled) === text ? respelled : text;
  }

  private browserForm(text: string): string {
    if (!/[&\r]/.test(text)) return escapeText(text);
    this.decoder.innerHTML = text;
    return escapeText(this.decoder.textContent);
  }
}
