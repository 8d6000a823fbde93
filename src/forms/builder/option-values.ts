import type { FieldDefinition } from '../form/definition';
import { copyJson, isRecord, sameJson } from '../form/json';
import { toOptions } from '../form/option-list';
import { type Draft, savedOptions } from './draft';
import { referencesTo } from './key-references';

/** Replaces an option's value in a condition or a default. */
type Reference = (value: unknown) => void;

/** Keeps a field's default, and the conditions on the field, with an option whose value is edited. */
export class OptionValues {
  /** The saved value of each row of the draft's options. */
  private values: Map<Draft, unknown>;
  /** Found before a value first changes: while it is typed, it may be another option's value. */
  private readonly references = new Map<Draft, Reference[]>();

  constructor(
    private readonly root: FieldDefinition,
    private readonly field: FieldDefinition,
    private readonly draft: Draft,
    private readonly original: FieldDefinition,
  ) {
    this.values = this.readValues();
  }

  beginEdit(): void {
    this.references.clear();
    for (const [row, value] of this.readValues()) if (value !== undefined) this.values.set(row, value);
  }

  /** Runs after the field's options were saved. */
  updateReferences(): void {
    const before = this.values;
    const defaultBefore = copyJson(this.field.default);
    this.values = this.readValues();
    for (const [row, old] of before) {
      const value = this.values.get(row);
      // Nothing names a new option, though its first letters may be the value of a removed one.
      if (old === undefined) this.references.set(row, []);
      if (old === undefined || sameJson(old, value)) continue;
      const isShared = [...before].some(([other, its]) => other !== row && sameJson(its, old));
      if (!this.values.has(row)) {
        if (!isShared) this.removeFromDefault(old);
      } else if (value === undefined) {
        // The row is blank until its new value is typed.
        this.values.set(row, old);
      } else {
        if (!this.references.has(row)) this.references.set(row, isShared ? [] : this.findReferences(old));
        this.references.get(row)?.forEach((replace) => replace(copyJson(value)));
      }
    }
    if (!sameJson(defaultBefore, this.field.default)) this.draft.default = copyJson(this.field.default);
  }

  private readValues(): Map<Draft, unknown> {
    const rows = Array.isArray(this.draft.options) ? this.draft.options.filter(isRecord) : [];
    const saved = savedOptions(rows, this.original.options);
    return new Map(rows.map((row, index) => [row, toOptions(saved[index]).at(0)?.value]));
  }

  private findReferences(value: unknown): Reference[] {
    const conditions = referencesTo(this.root, this.field).flatMap(({ condition }) =>
      condition ? [condition] : [],
    );
    return [
      ...placesOf(value, this.field, 'default'),
      ...conditions.flatMap((one) =>
        ['equals', 'notEquals', 'in'].flatMap((key) => placesOf(value, one, key)),
      ),
    ];
  }

  private removeFromDefault(value: unknown): void {
    const { field } = this;
    if (sameJson(field.default, value)) field.default = undefined;
    else if (Array.isArray(field.default))
      field.default = field.default.filter((one) => !sameJson(one, value));
  }
}

/** Where `holder[key]` is the value, or is a list that has it. */
function placesOf(value: unknown, holder: object, key: string): Reference[] {
  const held: unknown = Reflect.get(holder, key);
  if (sameJson(held, value)) return [(next) => Reflect.set(holder, key, next)];
  const list: unknown[] = Array.isArray(held) ? held : [];
  return list.flatMap((_, index) => placesOf(value, list, String(index)));
}
