import angular from 'angular';
import joinery from 'ng-joinery';

const SCHEMA = `{
  "type": "object",
  "required": ["name", "loaves"],
  "properties": {
    "name": { "type": "string", "title": "Name" },
    "loaves": {
      "type": "integer", "title": "Loaves",
      "minimum": 1, "maximum": 12, "default": 2
    },
    "by": {
      "title": "Handover",
      "enum": ["pickup", "delivery"]
    }
  },
  "if": {
    "required": ["by"],
    "properties": { "by": { "const": "delivery" } }
  },
  "then": {
    "required": ["street"],
    "properties": {
      "street": { "type": "string", "title": "Street" }
    }
  }
}`;

interface Fault {
  message: string;
}

class PlaygroundController {
  static readonly $inject = ['schemaFault'];

  text = SCHEMA;
  schema: unknown = JSON.parse(SCHEMA);
  order = {};
  syntaxError = '';

  constructor(readonly fault: Fault) {}

  read(): void {
    this.syntaxError = '';
    try {
      this.schema = JSON.parse(this.text);
    } catch (error) {
      this.syntaxError = (error as Error).message;
    }
  }
}

/** A refused schema is reported like any other error. Here it belongs beside the editor. */
function showSchemaFaults(report: angular.IExceptionHandlerService, fault: Fault) {
  return (error: Error, cause?: string): void => {
    if (/^\[joinery:(bad-schema|unresolved-ref|form-too-large)]/.test(error.message))
      fault.message = error.message.split('\n')[0];
    else report(error, cause);
  };
}

export default angular
  .module('examples.schema.playground', [joinery])
  .factory('schemaFault', (): Fault => ({ message: '' }))
  .decorator('$exceptionHandler', ['$delegate', 'schemaFault', showSchemaFaults])
  .controller('PlaygroundController', PlaygroundController).name;
