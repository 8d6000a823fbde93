import { joinery } from '../form-setup.js';

export default {
  title: 'Forms of required text fields, from a list and from a schema',
  contenders: {
    'list, 300': joinery('fields', 300),
    'list, 3,000': joinery('fields', 3000),
    'schema, 300': joinery('schema', 300),
    'schema, 3,000': joinery('schema', 3000),
  },
};
