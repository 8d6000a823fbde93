import type { OutputUnit } from '@cfworker/json-schema';
import { isObject } from '../../core/errors';
import { DefinitionError } from '../form/check-definition';
import type { FieldDefinition } from '../form/definition';
import { copyJson, isRecord, sameJson } from '../form/json';
import type { FormOptions } from '../form/texts';
import { SchemaDocument } from './document';
import { type PlacedProblem, toProblems } from './problems';
import { type Environment, nameless, toField } from './to-field';

/** The adapter from a JSON Schema: it gives the renderer a field, and says what is wrong with the model. */
export class SchemaForm {
  private readonly environment: Environment;
  private readonly top: FieldDefinition;
  private errors: OutputUnit[] = [];
  private snapshot: unknown;
  private version = 0;

  constructor(schema: unknown, refs: Record<string, unknown> | undefined, texts: () => FormOptions) {
    const document = new SchemaDocument(schema, refs ?? {});
    this.environment = { document, texts, version: () => this.version };
    this.top = nameless(this.environment, toField(this.environment, [document.root], { above: [] }));
  }

  /** A model that the schema's fields could not show is edited as JSON, so that nothing is hidden. */
  field(model: unknown): FieldDefinition {
    const { top } = this;
    const fits =
      model === undefined ||
      (top.type === 'group'
        ? model === null || isRecord(model)
        : top.type !== 'repeat' || Array.isArray(model));
    return fits ? top : nameless(this.environment, { type: 'json', label: top.label, adapted: {} });
  }

  /** Validates if anything in the model has changed, and returns whether it had. */
  update(given: unknown): boolean {
    const { type } = this.top;
    const model =
      given !== undefined ? given : type === 'repeat' ? NO_ITEMS : type === 'group' ? NO_PROPERTIES : null;
    if (this.version && sameJson(model, this.snapshot)) return false;
    this.version++;
    try {
      this.snapshot = copyJson(model);
    } catch {
      throw new DefinitionError(
        'form-too-large',
        'got a model that holds itself, or is not JSON. Give plain data.',
      );
    }
    this.errors = this.environment.document.errors(this.snapshot);
    return true;
  }

  problems(chosenAt: (path: string[]) => number | undefined): PlacedProblem[] {
    return toProblems(this.errors, chosenAt);
  }
}

const NO_ITEMS: unknown[] = [];
const NO_PROPERTIES = {};

/** What is watched of a schema: itself, its properties and its required names, and nothing deeper. */
export function schemaSurface(schema: unknown): unknown[] {
  if (!isObject(schema)) return [schema];
  return [
    schema,
    ...Object.values(schema),
    ...Object.values(schema.properties ?? {}),
    ...[schema.required].flat(),
  ] as unknown[];
}
