import { type Bindings, Directive } from 'ng-joinery';

/** Shows text in which backticks mark code. */
export class Prose extends Directive {
  static readonly selector = '[site-prose]';
  static readonly bindings = { text: '<siteProse' } satisfies Bindings<Prose>;

  text?: string;

  $onChanges(): void {
    const parts = (this.text ?? '')
      .split('`')
      .map((part, index) =>
        index % 2 ? Object.assign(document.createElement('code'), { textContent: part }) : part,
      );
    this.element.replaceChildren(...parts);
  }
}
