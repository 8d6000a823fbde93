import { joinery, register } from '../../core';
import { Step } from './step';
import { Steps } from './steps';

export default register(joinery, Steps, Step).name;
export type { Step, Steps };
