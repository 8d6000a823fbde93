import { joinery, register } from '../../core';
import { Upload } from './upload';

export default register(joinery, Upload).name;
export type { Upload };
