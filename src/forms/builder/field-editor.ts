import { fill } from '../../core';
import { toText } from '../../core/text';
import { controlsOf, type Form } from '../../controls/models';
import { type FieldDefinition, typeOf } from '../form/definition';
import { copyJson, isRecord } from '../form/json';
import { describeError, forgetError } from '../../controls/messages';
import { parseSize } from '../../controls/upload/files';
import { checkDefinition, checkSettings } from './definition-checks';
import { type Draft, draftOf, isBlank, type RichSettings, richSettingsOf, savedValue } from './draft';
import { referableFields, childrenOf, duplicateKeyIn, holdsFields, parentOf } from './field-tree';
import { type KeyReference, referencesTo } from './key-references';
import { OptionValues } from './option-values';
import {
  applies,
  requiredSettings,
  settingsFor,
  TYPED_SETTINGS,
  type TypedSetting,
  valueControl,
} from './settings';
import type { BuilderOptions } from './texts';

/** What an editor needs of its builder. */
export interface EditorContext {
  readonly root: FieldDefinition;
  texts(): BuilderOptions;
  isRule(name: string): boolean;
  isType(type: string): boolean;
}

/** Edits one field through a draft, which may hold invalid settings; only valid ones reach the field. */
export class FieldEditor {
  readonly draft: Draft;
  settings: FieldDefinition[] = [];

  /** Why a setting of the draft was not applied, by its name. */
  private readonly errors = new Map<string, string>();
  /** Decided once, so that no control is swapped while a person types in it. */
  private readonly rich: RichSettings;
  private readonly original: FieldDefinition;
  /** Edits a repeat's `item`. It stays while the item is turned off, in case that is turned on again. */
  private itemEditor?: FieldEditor;
  /** Found before the key first changes: while it is typed, it may be the start of another field's key. */
  private references?: KeyReference[];
  private readonly optionValues: OptionValues;
  /** The setting that a person is typing, as it was before they began. */
  private beforeEdit?: { name: string; value: unknown };

  /** @param repeat The repeat whose `item` this field is. */
  constructor(
    private readonly context: EditorContext,
    readonly field: FieldDefinition,
    private readonly repeat?: FieldDefinition,
  ) {
    this.original = copyJson({ ...field, fields: undefined });
    this.rich = richSettingsOf(field);
    this.draft = draftOf(field, this.rich);
    this.optionValues = new OptionValues(context.root, field, this.draft, this.original);
    if (isRecord(field.item) && !this.rich.asJson.includes('item')) this.editItem(field.item);
    this.updateSettings();
  }

  /** Shows each error at the control of its setting, without setting for a blur. */
  showErrors(form: Form): void {
    for (const model of controlsOf(form)) {
      const text = this.errorAt(model.$name ?? '');
      if (!text) {
        forgetError(model, 'setting');
        continue;
      }
      describeError(model, 'setting', { text });
      model.$setValidity('setting', false);
      model.$setTouched();
    }
  }

  updateSettings(): void {
    const { field, draft, itemEditor, repeat } = this;
    const { root } = this.context;
    const referable = referableFields(root, repeat ?? parentOf(root, field), field);
    const conditionField = referable.find(({ key }) => isRecord(draft.shown) && key === draft.shown.field);
    itemEditor?.updateSettings();
    const around = {
      referable,
      conditionField,
      isItem: !!repeat,
      itemSettings: field.item && itemEditor?.settings,
    };
    this.settings = settingsFor(field, this.original, this.rich, around, this.context.texts());
  }

  /** Called when the focus moves: what was typed until then stays, even if the next text is refused. */
  beginEdit(): void {
    this.beforeEdit = undefined;
    this.optionValues.beginEdit();
    this.itemEditor?.beginEdit();
  }

  /** Applies the draft's setting at `path`, and retries the settings that had an error. */
  edit(path: string): void {
    const { draft, itemEditor } = this;
    const [name] = path.split('.');
    if (path === 'shown.field') delete (draft.shown as Draft).equals;
    if (name === 'item' && itemEditor) itemEditor.edit(path.slice('item.'.length));
    else {
      for (const setting of new Set([name, ...this.errors.keys()])) {
        if (setting === 'type') this.changeType();
        else if (setting === 'hasItem') this.toggleItem();
        else if (setting === name) this.applyTyped(name);
        else if (this.errors.has(setting)) this.applySetting(setting);
      }
    }
    this.updateSettings();
  }

  /** The fields whose conditions test this one for a value of the kind that it had before its type changed. */
  outdatedDependents(): FieldDefinition[] {
    const { field } = this;
    if (valueControl(field).type === valueControl(this.original).type) return [];
    return referencesTo(this.context.root, field)
      .filter(({ condition = {} }) => Object.keys(condition).some((key) => key !== 'field'))
      .map(({ owner }) => owner);
  }

  private errorAt(path: string): string | undefined {
    if (path.startsWith('item.')) return this.itemEditor?.errorAt(path.slice('item.'.length));
    return this.errors.get(path === `messages.${this.repeatedMessageIndex()}.error` ? 'messages' : path);
  }

  /** The index of the first message that is for the same error as one before it. */
  private repeatedMessageIndex(): number {
    const { messages } = this.draft;
    const errors = Array.isArray(messages) ? messages.map((row: Draft | null) => row?.error) : [];
    return errors.findIndex((error, index) => !isBlank(error) && errors.indexOf(error) < index);
  }

  /** Each keystroke is applied, so a refused text would otherwise leave its last valid beginning in the field. */
  private applyTyped(name: string): void {
    if (this.beforeEdit?.name !== name) this.beforeEdit = { name, value: (this.field as Draft)[name] };
    this.applySetting(name);
    if (this.errors.has(name)) this.save(name, this.beforeEdit.value);
    else if (name === 'options') this.optionValues.updateReferences();
  }

  private applySetting(name: string): void {
    const { field, draft } = this;
    const isJson = this.rich.asJson.includes(name);
    const value = isJson ? copyJson(draft[name]) : savedValue(name, draft[name], this.original);
    const error = this.findError(name, { ...field, [name]: value });
    if (error) {
      this.errors.set(name, error);
      return;
    }
    this.errors.delete(name);
    this.save(name, value);
  }

  private save(name: string, value: unknown): void {
    const { field } = this;
    if (name === 'key') this.references ??= referencesTo(this.context.root, field);
    Object.assign(field, { [name]: value });
    if (name === 'key' && typeof value === 'string')
      this.references?.forEach((reference) => reference.update());
  }

  /** Why the field cannot become `next` through a change to this setting. */
  private findError(name: string, next: FieldDefinition): string | undefined {
    const { context, field } = this;
    const { root } = context;
    const texts = context.texts();
    try {
      checkSettings(next, '', !!this.repeat);
      if (name === 'item') checkDefinition([next], (type) => context.isType(type));
    } catch {
      // A group may have no key, but a repeat needs one.
      return name === 'key' || name === 'type' ? texts.badKey : texts.badSetting;
    }
    if (name === 'maxSize' && next.maxSize != null && parseSize(next.maxSize) === undefined)
      return texts.badSize;
    if (name === 'messages' && this.repeatedMessageIndex() >= 0) return texts.repeatedMessage;
    if (name === 'validate') {
      const rulesOf = ({ validate }: FieldDefinition): string[] => validate?.match(/[^\s,]+/g) ?? [];
      const rule = rulesOf(next).find((one) => !context.isRule(one) && !rulesOf(this.original).includes(one));
      return rule && fill(texts.unknownRule, { name: rule });
    }
    const key = name === 'key' ? duplicateKeyIn(root, parentOf(root, field), field, next) : undefined;
    return key === undefined ? undefined : fill(texts.takenKey, { key });
  }

  /** Settings that the new type lacks leave the field. The draft keeps them, in case the type is changed back. */
  private changeType(): void {
    const { field, draft } = this;
    const type = toText(draft.type);
    if (!type) return;
    const oldType = typeOf(field);
    const oldValueType = valueControl(field).type;
    this.applySetting('type');
    if (this.errors.has('type')) return;
    draft.options ??= requiredSettings(type, this.context.texts()).options;
    if (valueControl(draft).type !== oldValueType) {
      for (const name of ['default', 'min', 'max'] as const) draft[name] = field[name] = undefined;
    }
    const names = Object.keys(TYPED_SETTINGS) as TypedSetting[];
    for (const name of names) {
      // A type of the application's own may read any setting.
      if (applies(name, type) || (!applies(name, oldType) && name !== 'options')) continue;
      field[name] = undefined;
      this.errors.delete(name);
    }
    for (const name of names) if (applies(name, type) && field[name] === undefined) this.applySetting(name);
  }

  /** Makes each row of a repeat one value, or a group of fields again. */
  private toggleItem(): void {
    const { field, draft } = this;
    this.errors.delete('hasItem');
    if (!draft.hasItem) Object.assign(field, { item: undefined, fields: childrenOf(field) });
    else if (!holdsFields(field)) return;
    else if (childrenOf(field).length) this.errors.set('hasItem', this.context.texts().holdsFields);
    else {
      const isJson = this.rich.asJson.includes('item');
      const item = isJson
        ? copyJson(this.original.item)
        : (this.itemEditor ?? this.editItem({ type: 'text' })).field;
      if (isJson) draft.item = copyJson(item);
      Object.assign(field, { item, fields: undefined });
    }
  }

  private editItem(item: FieldDefinition): FieldEditor {
    this.itemEditor = new FieldEditor(this.context, item, this.field);
    this.draft.item = this.itemEditor.draft;
    return this.itemEditor;
  }
}
