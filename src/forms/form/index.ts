import '../../compose/render';
import { joinery, register } from '../../core';
import '../../controls/decimal';
import '../../controls/field';
import '../../controls/suggest';
import '../../controls/upload';
import '../../controls/validate';
import { addBuiltInTypes } from './built-in-types';
import { GeneratedForm } from './form';
import { OptionsControl } from './options-control';

export default register(joinery, GeneratedForm, OptionsControl).config([
  'jnRenderersProvider',
  addBuiltInTypes,
]).name;
export type { Condition, FieldDefinition, FormDefinition, Option, OptionSource } from './definition';
export type { Leaf as FieldHandle } from './leaf';
