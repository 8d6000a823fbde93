import type { Renderers } from '../../compose/render';
import { type Bindings, Directive, fill, Latest } from '../../core';
import { create } from '../../core/dom';
import { checkField, DefinitionError } from '../form/check-definition';
import { type FieldDefinition, type FormDefinition, type OptionSource } from '../form/definition';
import { copyJson, sameJson } from '../form/json';
import { decode, FileError, MAX_BYTES, parseDefinition, toDefinition } from './definition-file';
import { History } from './history';
import { draftOf, essentials, holdsFields, settingsFor, typeName } from './settings';
import { BUILDER_TEMPLATE } from './template';
import { builderOptions, type BuilderOptions } from './texts';

type Action = 'undo' | 'redo' | 'import' | 'export' | 'up' | 'down' | 'remove';

/** Lets people make a form: add, edit, remove and reorder fields, with a preview, undo, import and export. */
export class FormBuilder extends Directive {
  static readonly selector = 'jn-form-builder';
  static readonly template = BUILDER_TEMPLATE;
  static readonly bindings = {
    definition: '<',
    sources: '<?',
    onChange: '&?',
  } satisfies Bindings<FormBuilder>;

  /** Two-way: `{version, fields}`. Each change makes a new object; the one that was given is never changed. */
  definition?: FormDefinition | null;
  /** Functions that load options in the preview, by name. */
  sources?: Record<string, OptionSource>;
  /** Called after a person's change, with the definition as `$value`. */
  onChange?: (locals: { $value: FormDefinition }) => void;

  working: FormDefinition = { version: 1, fields: [] };
  preview?: FormDefinition;
  sample = {};
  selected?: FieldDefinition;
  expanded: FieldDefinition[] = [];
  settings?: FieldDefinition[];
  draft?: FieldDefinition;
  settingFault = '';
  newType = 'text';
  notice = '';
  noticeIsFault = false;

  private readonly reading = new Latest(this);
  private history = new History('');
  private published?: FormDefinition;
  private topic?: { field: FieldDefinition; key: string };

  get texts(): BuilderOptions {
    return this.options(builderOptions);
  }

  /** Every field, in document order. */
  private get all(): FieldDefinition[] {
    const walk = (fields: FieldDefinition['fields']): FieldDefinition[] =>
      Array.isArray(fields)
        ? (fields as FieldDefinition[]).flatMap((field) => [field, ...walk(field.fields)])
        : [];
    return walk(this.working.fields);
  }

  $onInit(): void {
    // The builder's own controls, and the preview's, are no part of a form around it.
    this.host.element.data('$formController', null);
    this.watchCollection(
      () => [this.definition, ...[this.definition?.fields].flat()],
      () => this.open(),
    );
    this.watch(
      () => this.selected,
      () => this.showSettings(),
    );
    this.onOptionsChange(() => this.showSettings());
  }

  typeName(type: string): string {
    return typeName(type, this.texts);
  }

  mayHold(parent: FieldDefinition | undefined, field: FieldDefinition): boolean {
    const siblings = (parent ? parent.fields : this.working.fields) as FieldDefinition[];
    return (!parent || holdsFields(parent)) && !hasTwin(siblings, field, field.key);
  }

  can(action: Action): boolean {
    const { selected, history } = this;
    if (action === 'undo' || action === 'redo') return action === 'undo' ? history.canUndo : history.canRedo;
    if (action === 'import' || action === 'export' || !selected)
      return action === 'import' || action === 'export';
    const siblings = this.siblingsOf(selected);
    return action === 'remove' || selected !== siblings.at(action === 'up' ? 0 : -1);
  }

  act(action: Action): void {
    if (!this.can(action)) return;
    if (action === 'import') return this.element.querySelector<HTMLElement>('[type=file]')?.click();
    if (action === 'export') return this.download();
    if (action === 'undo' || action === 'redo') {
      this.history[action]();
      this.load(
        JSON.parse(this.history.present) as FormDefinition,
        this.all.indexOf(this.selected as FieldDefinition),
      );
      return this.publish();
    }
    const siblings = this.siblingsOf(this.selected);
    const index = siblings.indexOf(this.selected as FieldDefinition);
    const [field] = siblings.splice(index, 1);
    if (action === 'remove') this.selected = siblings.at(Math.min(index, siblings.length - 1));
    else siblings.splice(index + (action === 'up' ? -1 : 1), 0, field);
    this.commit();
  }

  /** Adds a field inside the selected group, else after the selected field. */
  add(): void {
    const { selected, newType: type, texts } = this;
    const keys = new Set(this.all.map(({ key }) => key));
    let count = 1;
    while (keys.has(`${type}${count}`)) count++;
    const field = { key: `${type}${count}`, type, label: this.typeName(type), ...essentials(type, texts) };
    const siblings = holdsFields(selected)
      ? (selected?.fields as FieldDefinition[])
      : this.siblingsOf(selected);
    siblings.splice(siblings.indexOf(selected as FieldDefinition) + 1 || siblings.length, 0, field);
    this.selected = field;
    this.expanded = this.all.filter(holdsFields);
    this.commit();
  }

  /** Takes one setting from the draft, unless that would make the field invalid. */
  edit(path: string): void {
    const { selected: field, draft, texts } = this;
    if (!field || !draft) return;
    const key = path.split('.')[0] as keyof FieldDefinition;
    const value =
      key !== 'default' && ([null, '', false] as unknown[]).includes(draft[key])
        ? undefined
        : copyJson(draft[key]);
    const next = { ...(key === 'type' ? essentials(draft.type ?? '', texts) : {}), ...field, [key]: value };
    try {
      checkField(next, field.label ?? texts.fields);
      this.settingFault =
        key === 'key' && hasTwin(this.siblingsOf(field), field, value)
          ? fill(texts.takenKey, { key: value })
          : '';
    } catch (error) {
      this.settingFault = (error as Error).message;
    }
    if (this.settingFault || (key === 'type' && !value)) return;
    Object.assign(field, next);
    draft.options ??= copyJson(field.options);
    if (this.topic?.field !== field || this.topic.key !== path) this.topic = { field, key: path };
    this.commit(this.topic);
  }

  commit(topic?: unknown): void {
    this.history.push(this.toJson(), topic);
    this.notice = '';
    this.publish();
  }

  /** The definition as it is exported. */
  toJson(): string {
    return `${JSON.stringify(copyJson(this.working), null, 2)}\n`;
  }

  importPicked(picker: HTMLInputElement): void {
    const file = picker.files?.item(0);
    picker.value = '';
    if (file) this.importFile(file);
  }

  /** A file that cannot be used gets a message, and leaves the work as it was. */
  importFile(file: File): void {
    const read = async (): Promise<FormDefinition> => {
      if (file.size > MAX_BYTES) throw new FileError('tooLarge');
      return parseDefinition(decode(new Uint8Array(await file.arrayBuffer())), (type) => this.isType(type));
    };
    const tell = (text: string, values: object, isFault: boolean): void => {
      this.notice = fill(text, { name: file.name, ...values });
      this.noticeIsFault = isFault;
    };
    this.reading.run(
      read,
      (definition) => {
        this.load(definition, -1);
        this.commit();
        tell(this.texts.imported, {}, false);
      },
      (error) => {
        if (error instanceof FileError) tell(this.texts[error.reason], error.place, true);
        else tell(this.texts.notDefinition, { problem: (error as Error).message }, true);
      },
    );
  }

  private isType(type: string): boolean {
    return this.inject<Renderers>('jnRenderers').has('field', type);
  }

  private siblingsOf(field: FieldDefinition | undefined): FieldDefinition[] {
    const lists = this.all.map(({ fields }) => fields).filter(Array.isArray) as FieldDefinition[][];
    return lists.find((fields) => fields.includes(field as FieldDefinition)) ?? this.working.fields;
  }

  /** Takes a definition from the caller, unless it is the one that was just handed to them. */
  private open(): void {
    const { definition } = this;
    if (definition && definition === this.published && sameJson(definition, JSON.parse(this.history.present)))
      return;
    try {
      this.load(copyJson(toDefinition(definition ?? [], (type) => this.isType(type))), -1);
    } catch (error) {
      throw error instanceof DefinitionError ? this.error(error.code, error.message) : error;
    } finally {
      this.history = new History(this.toJson());
      this.preview = copyJson(this.working);
    }
  }

  private load(definition: FormDefinition, selectedAt: number): void {
    this.working = definition;
    this.expanded = this.all.filter(holdsFields);
    this.selected = this.all[selectedAt];
  }

  private showSettings(): void {
    const { selected } = this;
    this.settingFault = '';
    this.draft = selected && draftOf(selected);
    this.settings = selected && settingsFor(selected, this.texts);
  }

  private publish(): void {
    const $value = (this.published = copyJson(this.working));
    this.preview = copyJson(this.working);
    this.assign('definition', $value);
    this.onChange?.({ $value });
  }

  private download(): void {
    const href = URL.createObjectURL(new Blob([this.toJson()], { type: 'application/json' }));
    create('a', { href, download: 'form.json' }).click();
    URL.revokeObjectURL(href);
  }
}

function hasTwin(siblings: FieldDefinition[], field: FieldDefinition, key: unknown): boolean {
  return key !== undefined && siblings.some((other) => other !== field && other.key === key);
}
