import { readKey, writeKey } from '../../interaction/paths';
import { type FieldDefinition, pathOf } from './definition';
import type { EditSession } from './edit-session';
import { copyJson, isRecord, sameJson } from './json';

/** The name of the property that a schema's field shows, unless the schema forbids that property. */
export function allowedName(field: FieldDefinition): string | undefined {
  return field.adapted?.isForbidden ? undefined : pathOf(field).at(0);
}

/** What the form remembers of one object while a schema's conditions change its fields. */
export class BranchMemory {
  /** The names that have had a field. */
  readonly shown = new Set<string>();
  /** The names whose value a person has changed. */
  readonly edited = new Set<string>();
  /** The values that the form wrote by itself, such as defaults. */
  readonly filled = new Map<string, unknown>();
  /** The values that left the model with their field. */
  readonly removed = new Map<string, unknown>();

  private holder: unknown;
  private session?: EditSession;

  /** Forgets everything if the session or the object changed, and returns whether it did. A copy is no change. */
  follow(holder: unknown, session: EditSession): boolean {
    const isAnother =
      session !== this.session ||
      (holder !== this.holder &&
        isRecord(holder) &&
        isRecord(this.holder) &&
        !sameJson(holder, copyJson(this.holder)));
    this.holder = holder;
    this.session = session;
    if (isAnother) for (const list of [this.shown, this.edited, this.filled, this.removed]) list.clear();
    return isAnother;
  }

  /** Accepts `holder` as the same object, since choosing a variant replaces it with a new one. */
  keep(holder: unknown): void {
    this.holder = holder;
  }

  noteFilled(name: string, value: unknown): void {
    this.filled.set(name, value);
    this.edited.delete(name);
  }

  /** Whether all that is left in the object is what the form itself wrote. */
  holdsOnlyFilled(holder: unknown): boolean {
    return isRecord(holder) && Object.entries(holder).every(([name, value]) => this.isUntouched(name, value));
  }

  /** Notes which fields show, and puts their removed values back. Returns whether there were any. */
  show(fields: readonly FieldDefinition[], holder: unknown): boolean {
    let hasRestored = false;
    for (const name of fields.map(allowedName)) {
      if (name === undefined) continue;
      this.shown.add(name);
      if (!this.removed.has(name) || !isRecord(holder)) continue;
      if (readKey(holder, name) === undefined) {
        writeKey(holder, name, this.removed.get(name));
        hasRestored = true;
      }
      this.removed.delete(name);
    }
    return hasRestored;
  }

  /** Whether a property is as the form left it: with the form's own value, or with none. */
  isUntouched(name: string, value: unknown): boolean {
    return !this.edited.has(name) && (value === undefined || sameJson(value, this.filled.get(name)));
  }
}
