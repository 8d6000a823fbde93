import type angular from 'angular';
import { JoineryError, show } from '../../core/errors';

export interface Comprehension {
  itemName: string;
  source: angular.ICompiledExpression;
  viewMapper: angular.ICompiledExpression;
  modelMapper: angular.ICompiledExpression;
}

/** The `uibTypeaheadParser` service. */
export class TypeaheadParser {
  static readonly $inject = ['$parse'];

  constructor(private readonly $parse: angular.IParseService) {}

  /** Reads `label for item in source`, or `value as label for item in source`. */
  parse(text: string): Comprehension {
    const [, mappers, itemName, source] = /^(.+?)\sfor\s+([$\w]+)\s+in\s(.+)$/s.exec(text) ?? [];
    if (!source) {
      throw new JoineryError(
        'bad-typeahead',
        `uib-typeahead cannot read ${show(text)}. Write "label for item in source" or "value as label for item in source".`,
      );
    }
    const [, value = mappers, label = mappers] = /^(.+?)\sas\s(.+)$/s.exec(mappers) ?? [];
    const { $parse } = this;
    return { itemName, source: $parse(source), viewMapper: $parse(label), modelMapper: $parse(value) };
  }
}
