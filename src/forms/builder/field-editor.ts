import { fill } from '../../core';
import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import { controlsOf, type Form } from '../controls';
import { type FieldDefinition, typeOf } from '../form/definition';
import { copyJson, isRecord } from '../form/json';
import { toOptions } from '../form/option-list';
import { describeError, forgetError } from '../messages';
import { checkSettings } from './definition-file';
import {
  absoluteKey,
  clashIn,
  fieldsUnder,
  followKey,
  holdsFields,
  neighborsIn,
  parentOf,
} from './field-tree';
import {
  applies,
  essentials,
  settingsFor,
  TYPED_SETTINGS,
  type TypedSetting,
  valueControl,
} from './settings';
import type { BuilderOptions } from './texts';

type Settings = Record<string, unknown>;

const isBlank = (value: unknown): boolean => value == null || value === '';

/** Edits one field through a draft, which may hold for a while what the field must not. */
export class FieldEditor {
  readonly draft: Settings;
  settings: FieldDefinition[] = [];

  /** Why a setting of the draft has not been taken, by its name. */
  private readonly faults = new Map<string, string>();
  /** Decided once, so that no control is swapped while a person types in it. */
  private readonly asJson: string[];

  constructor(
    private readonly root: FieldDefinition,
    private readonly field: FieldDefinition,
    private readonly texts: () => BuilderOptions,
  ) {
    const draft = (this.draft = copyJson<Settings>({ ...field, fields: undefined, type: typeOf(field) }));
    if (Array.isArray(draft.options)) draft.options = toOptions(draft.options);
    const { shown } = draft;
    const isPlain = isRecord(shown) && Object.keys(shown).every((key) => key === 'field' || key === 'equals');
    const isRich = {
      key: isObject(draft.key),
      required: isObject(draft.required),
      disabled: isObject(draft.disabled),
      options: typeof draft.options === 'string',
      shown:
        shown != null && (!isPlain || shown.equals === false || ('equals' in shown && isBlank(shown.equals))),
    };
    this.asJson = Object.entries(isRich).flatMap(([name, rich]) => (rich ? [name] : []));
    this.describe();
  }

  /** Puts each fault at its control, at once. */
  showFaults(form: Form): void {
    for (const model of controlsOf(form)) {
      const text = this.faults.get(model.$name ?? '');
      if (!text) {
        forgetError(model, 'setting');
        continue;
      }
      describeError(model, 'setting', { text });
      model.$setValidity('setting', false);
      model.$setTouched();
    }
  }

  describe(): void {
    const { root, field, draft } = this;
    const others = neighborsIn(root, parentOf(root, field)).filter(
      (other) => other !== field && typeof other.key === 'string' && !holdsFields(other),
    );
    const subject = others.find(({ key }) => isRecord(draft.shown) && key === draft.shown.field);
    this.settings = settingsFor(field, this.asJson, others, subject, this.texts());
  }

  /** Takes the setting at `path` from the draft, and any that was waiting for it. */
  edit(path: string): void {
    const { draft } = this;
    const [name] = path.split('.');
    if (path === 'shown.field') delete (draft.shown as Settings).equals;
    for (const waiting of new Set([name, ...this.faults.keys()])) {
      if (waiting === 'type') this.changeType();
      else if (waiting === name || this.faults.has(waiting)) this.take(waiting);
    }
    this.describe();
  }

  private take(name: string): void {
    const { root, field } = this;
    const texts = this.texts();
    const next = { ...field, [name]: this.valueOf(name) };
    this.faults.delete(name);
    try {
      checkSettings(next, '');
    } catch {
      // A group may have no key, but a repeat needs one.
      const text = name === 'key' || name === 'type' ? texts.badKey : texts.badSetting;
      return void this.faults.set(name, text);
    }
    const key = name === 'key' ? clashIn(root, parentOf(root, field), field, next) : undefined;
    if (key !== undefined) return void this.faults.set(name, fill(texts.takenKey, { key }));
    const [before, absolute] = [field.key, absoluteKey(root, field)];
    Object.assign(field, next);
    if (name !== 'key' || typeof before !== 'string' || typeof next.key !== 'string') return;
    followKey(neighborsIn(root, parentOf(root, field)), before, next.key);
    followKey(fieldsUnder(root), absolute, absoluteKey(root, field));
  }

  /** Settings that the new type lacks leave the field. The draft keeps them, in case the type is changed back. */
  private changeType(): void {
    const { field, draft } = this;
    const type = toText(draft.type);
    if (!type) return;
    const was = valueControl(field).type;
    this.take('type');
    if (this.faults.has('type')) return;
    draft.options ??= essentials(type, this.texts()).options;
    if (valueControl(draft).type !== was) {
      for (const name of ['default', 'min', 'max'] as const) draft[name] = field[name] = undefined;
    }
    const names = Object.keys(TYPED_SETTINGS) as TypedSetting[];
    for (const name of names) {
      field[name] = undefined;
      this.faults.delete(name);
    }
    for (const name of names) if (applies(name, type)) this.take(name);
  }

  /** A setting as it is saved. Nothing stands for the usual. */
  private valueOf(name: string): unknown {
    const value = copyJson(this.draft[name]);
    if (this.asJson.includes(name)) return value;
    if (name === 'options' && Array.isArray(value)) {
      return (value as Settings[])
        .filter((option) => option.value === null || !isBlank(option.value) || !isBlank(option.label))
        .map((option) => ({
          ...option,
          value: option.value === undefined || option.value === '' ? option.label : option.value,
          label: isBlank(option.label) ? toText(option.value) : option.label,
        }));
    }
    if (name === 'shown' && isRecord(value))
      return isBlank(value.field) ? undefined : isBlank(value.equals) ? { field: value.field } : value;
    return isBlank(value) || (value === false && name !== 'default') ? undefined : value;
  }
}
