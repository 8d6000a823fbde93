import { joinery, register } from '../../core';
import { ErrorSummary } from './error-summary';
import { Field, joinField } from './field';
import { ControlMessages } from './messages';

export default register(joinery, Field, ControlMessages, ErrorSummary).directive('ngModel', joinField).name;
export type { Messages } from '../messages';
export type { Field };
