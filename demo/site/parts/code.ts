import { type Bindings, Directive } from 'ng-joinery';
import Prism from 'prismjs';
import 'prismjs/components/prism-typescript';
import 'prismjs/components/prism-json';

Prism.manual = true;

const NOTICE_MS = 2000;

/** Highlighted source with a copy button. The extension of `name` gives the language. */
export class Code extends Directive {
  static readonly selector = 'site-code';
  static readonly bindings = { name: '@', text: '<' } satisfies Bindings<Code>;
  static readonly template = `
    <button type="button" class="site-copy" aria-live="polite" ng-click="$ctrl.copy()">{{ $ctrl.caption }}</button>
    <pre tabindex="0" role="group" aria-label="{{ $ctrl.name }}"><code></code></pre>`;

  name!: string;
  text!: string;
  caption = 'Copy';

  $postLink(): void {
    const language = this.name.split('.').pop() ?? '';
    const grammar = Prism.languages[language] ?? Prism.languages.plain;
    const [code] = this.element.getElementsByTagName('code');
    code.innerHTML = Prism.highlight(this.text.trimEnd(), grammar, language);
  }

  copy(): void {
    navigator.clipboard.writeText(this.text).then(
      () => this.announce('Copied'),
      () => this.announce('Copy was refused'),
    );
  }

  private announce(caption: string): void {
    this.digest.run(() => (this.caption = caption));
    this.timeout(() => (this.caption = 'Copy'), NOTICE_MS);
  }
}
