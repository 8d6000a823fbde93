import { joinery, register } from '../../core';
import { Calendar } from './calendar';
import { DateInput } from './date-input';

export default register(joinery, Calendar, DateInput).name;
export type { Calendar, DateInput };
