import { IdDirective } from './id-directive';

/**
 * Gives its element an id that is unique in the page, under a short name that is unique in the template.
 * @attribute {text} jn-id The short name.
 */
export class Id extends IdDirective {
  static readonly selector = '[jn-id]';

  currentId = '';

  private name = '';
  private writtenId = '';
  private readonly hasOwnId = 'id' in this.attrs;

  constructor() {
    super();
    const update = (): void => this.update();
    if (this.hasOwnId) {
      this.observeText('id', (id) => {
        this.writtenId = id;
        return undefined;
      });
      // Interpolation writes the attribute even when it yields nothing.
      this.attrs.$observe('id', update);
    }
    this.observeText('jnId', (text) => {
      const name = text.trim();
      this.name = name;
      const undo = name ? [this.namespace.follow(name, update), this.namespace.declare(name, this)] : [];
      update();
      return () => undo.forEach((step) => step());
    });
  }

  private update(): void {
    const { name, namespace } = this;
    const id = this.writtenId || (name && namespace.generate(name, this));
    // Not through `attrs`, where it would replace the author's interpolation.
    if (this.hasOwnId) this.element.id = id;
    if (id === this.currentId) return;
    this.currentId = id;
    if (!this.hasOwnId) this.write('id', id || undefined);
    namespace.changed(name);
  }
}
