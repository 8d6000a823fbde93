import { isObject } from '../../core/errors';
import type { BranchMemory } from './branch-memory';
import type { FieldDefinition } from './definition';
import type { EditSession } from './edit-session';
import { copyJson } from './json';

interface DefaultedField {
  readonly definition: FieldDefinition;
  readonly model: unknown;
  readonly holder: unknown;
  readonly value: unknown;
  readonly form: { readonly session: EditSession; readonly readonly?: boolean };
  readonly parent?: { readonly memory?: BranchMemory; readonly parent?: unknown };
  store(value: unknown): void;
}

/** Fills in a field's default, once for each model, and the blank value that a schema asks for. */
export class FieldDefaults {
  /** The session in which the default was applied. */
  appliedIn?: EditSession;

  constructor(
    private readonly field: DefaultedField,
    private readonly key: string,
  ) {}

  /** Runs in every digest. A value from the field's `bind` takes the place of the default. */
  apply(boundValue: unknown): void {
    const { field } = this;
    const { definition, form, parent } = field;
    const { adapted } = definition;
    if (adapted?.waits && field.holder === undefined) {
      // Apply the default again if the object around the field is created again.
      if (!parent?.memory?.edited.has(this.key)) this.appliedIn = undefined;
    } else if (this.appliedIn !== form.session) {
      this.appliedIn = form.session;
      if (definition.bind && boundValue !== undefined) field.store(boundValue);
      else if (definition.default !== undefined && this.mayWrite && field.value === undefined)
        this.fill(definition.default);
    }
    if (!form.session.hasStarted || adapted?.blank === undefined || field.value !== undefined) return;
    // Nobody could have entered a value here.
    if (form.readonly || definition.disabled === true) return;
    if (isObject(field.holder) || (field.model === undefined && !parent?.parent)) this.fill(adapted.blank);
  }

  private get mayWrite(): boolean {
    const { definition, form, holder } = this.field;
    // To a schema, `null` is a value.
    const isAbsent = definition.adapted ? holder === undefined : holder == null;
    return !form.readonly && (isAbsent || Object.isExtensible(holder));
  }

  private fill(value: unknown): void {
    this.field.store(value instanceof Date ? new Date(value) : copyJson(value));
    this.field.parent?.memory?.noteFilled(this.key, value);
  }
}
