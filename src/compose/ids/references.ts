import { replaceTokens, splitWords } from '../../core/helpers/dom';
import { IdDirective } from './id-directive';

/** Keeps an attribute pointing at the ids that some short names stand for. */
abstract class Reference extends IdDirective {
  protected refer(attribute: string, write: (names: string[]) => void): void {
    this.observeText(attribute, (text) => {
      const names = splitWords(text);
      const update = (): void => write(names);
      const undo = names.map((name) => this.namespace.follow(name, update));
      update();
      return () => undo.forEach((step) => step());
    });
  }

  protected referInList(attribute: string, list: string): void {
    let ours: string[] = [];
    const write = (ids: string[]): void => {
      replaceTokens(this.element, list, ours, ids);
      ours = ids;
    };
    this.refer(attribute, (names) => write(names.map((name) => this.namespace.resolve(name, this.element))));
    // Interpolation in the author's own list writes the whole attribute again.
    const written = this.attrs.$normalize(list);
    if (written in this.attrs) this.attrs.$observe(written, () => write(ours));
  }
}

/**
 * Points a label at the element with this `jn-id`.
 * @attribute {text} jn-for The short name.
 */
export class For extends Reference {
  static readonly selector = '[jn-for]';

  constructor() {
    super();
    this.refer('jnFor', ([name]) => this.write('for', name && this.namespace.resolve(name, this.element)));
  }
}

/**
 * Gives a control a `name` equal to the id for this short name, unless it has a name already.
 * @attribute {text} jn-name The short name.
 */
export class Name extends Reference {
  static readonly selector = '[jn-name]';
  // Above ng-model, which reads the name in its constructor.
  static readonly priority = 2;

  constructor() {
    super();
    if ('name' in this.attrs) return;
    // Repeated radio buttons must share a name, so theirs may be that of an element around the rows.
    const lookup = this.attrs.type === 'radio' ? 'resolve' : 'ownId';
    this.refer('jnName', ([name]) => this.write('name', name && this.namespace[lookup](name, this.element)));
  }
}

/**
 * Adds the ids for these short names to `aria-labelledby`.
 * @attribute {text} jn-labelledby Short names, with spaces between.
 */
export class LabelledBy extends Reference {
  static readonly selector = '[jn-labelledby]';

  constructor() {
    super();
    this.referInList('jnLabelledby', 'aria-labelledby');
  }
}

/**
 * Adds the ids for these short names to `aria-describedby`.
 * @attribute {text} jn-describedby Short names, with spaces between.
 */
export class DescribedBy extends Reference {
  static readonly selector = '[jn-describedby]';

  constructor() {
    super();
    this.referInList('jnDescribedby', 'aria-describedby');
  }
}

/**
 * Adds the ids for these short names to `aria-controls`.
 * @attribute {text} jn-controls Short names, with spaces between.
 */
export class Controls extends Reference {
  static readonly selector = '[jn-controls]';

  constructor() {
    super();
    this.referInList('jnControls', 'aria-controls');
  }
}
