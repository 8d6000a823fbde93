import { Activiti, type FormProperty } from '../../../src/forms/activiti/activiti';

export const activiti = new Activiti();

/** Form data with every property spelled out, as the engine sends it. */
export const task = (...properties: FormProperty[]) => ({
  taskId: '42',
  processDefinitionId: 'leave:1:7',
  formProperties: properties.map((property) => ({
    name: null,
    type: 'string',
    value: null,
    readable: true,
    writable: true,
    required: false,
    datePattern: null,
    enumValues: [],
    ...property,
  })),
});

export const PEOPLE = [
  { id: 'lead', name: 'Team lead' },
  { id: '7', name: '<b>{{1+1}}</b>' },
];

/** The submitted values, by id. */
export const sent = (formData, model: object = activiti.toModel(formData)) =>
  Object.fromEntries(activiti.toSubmission(formData, model).properties.map(({ id, value }) => [id, value]));
