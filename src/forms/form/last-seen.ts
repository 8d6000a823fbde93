interface WatchedField {
  readonly holder: unknown;
  readonly value: unknown;
  readonly form: { readonly edits: { readonly latest?: unknown } };
}

/** Notices when the application loads data into part of a model, as a `$resource` or a new array of rows does. */
export class LastSeen {
  private isKnown = false;
  private holder: unknown;
  private value: unknown;

  constructor(private readonly field: WatchedField) {}

  /** Whether code has just replaced the field's value or its holder. Such a value is not left over from before. */
  get isReplacedByCode(): boolean {
    const { form, holder, value } = this.field;
    return this.isKnown && !form.edits.latest && (holder !== this.holder || !Object.is(value, this.value));
  }

  /** Most fields never lose a value by themselves, so they are spared the reading in each digest. */
  update(mayLoseValue: boolean): void {
    this.isKnown = mayLoseValue;
    if (!mayLoseValue) return;
    this.holder = this.field.holder;
    this.value = this.field.value;
  }
}
