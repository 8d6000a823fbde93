import { fill } from '../../core';
import { toText } from '../../core/text';
import { controlsOf, type Form } from '../../controls/models';
import { type FieldDefinition, typeOf } from '../form/definition';
import { copyJson, isRecord } from '../form/json';
import { describeError, forgetError } from '../../controls/messages';
import { parseSize } from '../../controls/upload/files';
import { checkDefinition, checkSettings } from './definition-file';
import { type Draft, draftOf, isBlank, type RichSettings, richSettingsOf, savedValue } from './draft';
import {
  absoluteKey,
  answersAround,
  childrenOf,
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

/** What an editor needs of its builder. */
export interface EditorContext {
  readonly root: FieldDefinition;
  texts(): BuilderOptions;
  isRule(name: string): boolean;
  isType(type: string): boolean;
}

/** Edits one field through a draft, which may hold for a while what the field must not. */
export class FieldEditor {
  readonly draft: Draft;
  settings: FieldDefinition[] = [];

  /** Why a setting of the draft has not been taken, by its name. */
  private readonly faults = new Map<string, string>();
  /** Decided once, so that no control is swapped while a person types in it. */
  private readonly rich: RichSettings;
  private readonly original: FieldDefinition;
  /** Edits a repeat's `item`. It stays while the item is turned off, in case that is turned on again. */
  private itemEditor?: FieldEditor;

  /** @param repeat The repeat whose `item` this field is. */
  constructor(
    private readonly context: EditorContext,
    private readonly field: FieldDefinition,
    private readonly repeat?: FieldDefinition,
  ) {
    this.original = copyJson({ ...field, fields: undefined });
    this.rich = richSettingsOf(field);
    this.draft = draftOf(field, this.rich);
    if (isRecord(field.item) && !this.rich.asJson.includes('item')) this.editItem(field.item);
    this.describe();
  }

  /** Puts each fault at its control, at once. */
  showFaults(form: Form): void {
    for (const model of controlsOf(form)) {
      const text = this.faultAt(model.$name ?? '');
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
    const { field, draft, itemEditor, repeat } = this;
    const { root } = this.context;
    const answers = answersAround(root, repeat ?? parentOf(root, field), field);
    const subject = answers.find(({ key }) => isRecord(draft.shown) && key === draft.shown.field);
    itemEditor?.describe();
    const around = { answers, subject, isItem: !!repeat, itemSettings: field.item && itemEditor?.settings };
    this.settings = settingsFor(field, this.original, this.rich, around, this.context.texts());
  }

  /** Takes the setting at `path` from the draft, and any that was waiting for it. */
  edit(path: string): void {
    const { draft, itemEditor } = this;
    const [name] = path.split('.');
    if (path === 'shown.field') delete (draft.shown as Draft).equals;
    if (name === 'item' && itemEditor) itemEditor.edit(path.slice('item.'.length));
    else {
      for (const waiting of new Set([name, ...this.faults.keys()])) {
        if (waiting === 'type') this.changeType();
        else if (waiting === 'hasItem') this.toggleItem();
        else if (waiting === name || this.faults.has(waiting)) this.take(waiting);
      }
    }
    this.describe();
  }

  private faultAt(path: string): string | undefined {
    if (path.startsWith('item.')) return this.itemEditor?.faultAt(path.slice('item.'.length));
    return this.faults.get(path === `messages.${this.repeatedMessage()}.error` ? 'messages' : path);
  }

  /** The index of the first message that is for the same error as one before it. */
  private repeatedMessage(): number {
    const { messages } = this.draft;
    const errors = Array.isArray(messages) ? messages.map((row: Draft | null) => row?.error) : [];
    return errors.findIndex((error, index) => !isBlank(error) && errors.indexOf(error) < index);
  }

  private take(name: string): void {
    const { field, draft } = this;
    const { root } = this.context;
    const isJson = this.rich.asJson.includes(name);
    const next = {
      ...field,
      [name]: isJson ? copyJson(draft[name]) : savedValue(name, draft[name], this.original),
    };
    const fault = this.faultOf(name, next);
    if (fault) return void this.faults.set(name, fault);
    this.faults.delete(name);
    const [before, absolute] = [field.key, absoluteKey(root, field)];
    Object.assign(field, next);
    if (name !== 'key' || typeof before !== 'string' || typeof next.key !== 'string') return;
    followKey(neighborsIn(root, parentOf(root, field)), before, next.key);
    followKey(fieldsUnder(root), absolute, absoluteKey(root, field));
  }

  /** Why the field cannot become `next` through a change to this setting. */
  private faultOf(name: string, next: FieldDefinition): string | undefined {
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
    if (name === 'messages' && this.repeatedMessage() >= 0) return texts.repeatedMessage;
    if (name === 'validate') {
      const rulesOf = ({ validate }: FieldDefinition): string[] => validate?.match(/[^\s,]+/g) ?? [];
      const rule = rulesOf(next).find((one) => !context.isRule(one) && !rulesOf(this.original).includes(one));
      return rule && fill(texts.unknownRule, { name: rule });
    }
    const key = name === 'key' ? clashIn(root, parentOf(root, field), field, next) : undefined;
    return key === undefined ? undefined : fill(texts.takenKey, { key });
  }

  /** Settings that the new type lacks leave the field. The draft keeps them, in case the type is changed back. */
  private changeType(): void {
    const { field, draft } = this;
    const type = toText(draft.type);
    if (!type) return;
    const [oldType, was] = [typeOf(field), valueControl(field).type];
    this.take('type');
    if (this.faults.has('type')) return;
    draft.options ??= essentials(type, this.context.texts()).options;
    if (valueControl(draft).type !== was) {
      for (const name of ['default', 'min', 'max'] as const) draft[name] = field[name] = undefined;
    }
    const names = Object.keys(TYPED_SETTINGS) as TypedSetting[];
    for (const name of names) {
      // A type of the application's own may read any setting.
      if (applies(name, type) || (!applies(name, oldType) && name !== 'options')) continue;
      field[name] = undefined;
      this.faults.delete(name);
    }
    for (const name of names) if (applies(name, type) && field[name] === undefined) this.take(name);
  }

  /** Makes each row of a repeat one value, or a group of fields again. */
  private toggleItem(): void {
    const { field, draft } = this;
    this.faults.delete('hasItem');
    if (!draft.hasItem) Object.assign(field, { item: undefined, fields: childrenOf(field) });
    else if (!holdsFields(field)) return;
    else if (childrenOf(field).length) this.faults.set('hasItem', this.context.texts().holdsFields);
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
