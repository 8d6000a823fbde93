import { fill } from '../../core';
import { create } from '../../core/helpers/dom';
import { DefinitionError, MAX_DEPTH, MAX_FIELDS } from './check-definition';
import { nativeTypeOf } from './definition';
import { type BranchField, followBranches } from './follow-branches';
import { type BuiltField, plannedFields } from './planned-fields';
import type { FormOptions } from './texts';

/** What a person's changes act on. */
export interface EditedForm {
  readonly model: unknown;
  readonly root: (BranchField & BuiltField) | undefined;
  readonly texts: FormOptions;
  /** For a schema: validates the model as it is now, and names its errors. */
  readonly schema?: { update(): void; errors(): { key: string; path: readonly string[] }[] };
}

interface EditedField extends BranchField {
  readonly path: readonly string[];
  readonly required: boolean;
  store(value: unknown): void;
}

/** Keeps a person's changes within the form's limits, and lets a schema's branches follow them. */
export class Edits {
  /** The field that a person has changed in the current digest. */
  latest?: BranchField;

  private notice?: HTMLElement;

  constructor(private readonly current: () => EditedForm) {}

  /** Whether the form can show the change that was just made. If not, undoes it and says why after `place`. */
  allows(place: Element, undo: () => void): boolean {
    const { root, model, schema, texts } = this.current();
    try {
      schema?.update();
      if (root) plannedFields(root, model);
      return true;
    } catch (error) {
      // Any other fault is reported by the field that has it, in the next digest.
      if (!(error instanceof DefinitionError) || error.code !== 'form-too-large') return true;
      undo();
      const isDeep = error.message.includes(`${MAX_DEPTH} levels`);
      const limit = isDeep ? MAX_DEPTH : MAX_FIELDS;
      this.refuse(place, fill(isDeep ? texts.tooDeep : texts.tooLarge, { limit }));
      return false;
    }
  }

  /** Shows why a change was refused. The form's validity stays as it was. */
  refuse(place: Element, reason: string): void {
    this.clearNotice();
    this.notice = create('div', { class: 'jn-message', 'data-state': 'error', role: 'alert' }, reason);
    place.after(this.notice);
  }

  endDigest(): void {
    this.latest = undefined;
  }

  clearNotice(): void {
    this.notice?.remove();
  }

  /** Whether a person is changing this field, or one inside it, in the current digest. */
  includes(field: BranchField): boolean {
    let edited = this.latest;
    while (edited && edited !== field) edited = edited.parent;
    return !!edited;
  }

  /** After a change was allowed: lets the fields of a schema's branches follow it. */
  complete(edited: EditedField): void {
    const { root, model, schema } = this.current();
    this.latest = edited;
    this.clearNotice();
    if (!root || !schema) return;
    const consequences = (): string[] => {
      schema.update();
      return [
        ...schema.errors().map(({ key, path }) => JSON.stringify([key, path])),
        ...plannedFields(root, model),
      ];
    };
    try {
      followBranches(root, edited, { update: () => schema.update(), consequences });
      removeForbiddenFalse(edited, schema);
    } catch (error) {
      // The next check of the form reports it.
      if (!(error instanceof DefinitionError)) throw error;
    }
  }
}

/** A checkbox cannot be emptied, so unticking removes its property if the schema forbids having it. */
function removeForbiddenFalse(field: EditedField, schema: NonNullable<EditedForm['schema']>): void {
  if (
    nativeTypeOf(field.type) !== 'checkbox' ||
    field.value !== false ||
    field.required ||
    field.slot ||
    field.index !== undefined
  )
    return;
  const count = (): number => {
    schema.update();
    return schema
      .errors()
      .filter(
        ({ key, path }) =>
          /^(invalid|notAllowed|maxItems)$/.test(key) && path.every((step, at) => step === field.path[at]),
      ).length;
  };
  const withIt = count();
  if (!withIt) return;
  field.store(undefined);
  if (count() >= withIt) field.store(false);
}
