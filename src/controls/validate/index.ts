import { joinery, register } from '../../core';
import { Validate } from './validate';
import { ValidatorsProvider } from './validators';

export default register(joinery, Validate).provider('jnValidators', ValidatorsProvider).name;
export type { Rule, RuleContext, Validators, ValidatorsProvider } from './validators';
