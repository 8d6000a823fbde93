import { IdDirective } from './id-directive';

/** Gives its element an id that is unique in the page, under a short name that is unique in the template. */
export class Id extends IdDirective {
  static readonly selector = '[jn-id]';

  currentId = '';

  constructor() {
    super();
    const written = 'id' in this.attrs;
    let name = '';
    const update = (id: string): void => {
      if (id === this.currentId) return;
      this.currentId = id;
      if (!written) this.attrs.$set('id', id);
      this.namespace.changed(name);
    };
    if (written) this.follow('id', (id) => void update(id));
    this.follow('jnId', (text) => {
      name = text.trim();
      if (!name) return undefined;
      const generate = (): void => update(written ? this.currentId : this.namespace.generate(name));
      generate();
      const undo = [this.namespace.follow(name, generate), this.namespace.declare(name, this)];
      return () => undo.forEach((step) => step());
    });
  }
}
