import { joinery } from '../../core';
import '../form';
import { Activiti } from './activiti';

export default joinery.service('jnActiviti', Activiti).name;
export type { Activiti, ActivitiFormData, ActivitiSubmission } from './activiti';
