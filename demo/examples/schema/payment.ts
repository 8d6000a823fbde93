import angular from 'angular';
import joinery from 'ng-joinery';

const address = {
  type: 'object',
  required: ['street', 'city'],
  properties: { street: { type: 'string', title: 'Street' }, city: { type: 'string', title: 'City' } },
};

class PaymentController {
  refs = { 'https://example.com/address.json': address };
  account = { payment: { iban: 'PT50' } };
  schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    required: ['payment'],
    properties: {
      payment: {
        title: 'payment',
        oneOf: [
          {
            title: 'Direct debit',
            required: ['iban'],
            properties: { iban: { type: 'string', title: 'IBAN', minLength: 15 } },
          },
          {
            title: 'Invoice',
            required: ['address'],
            properties: { address: { $ref: 'https://example.com/address.json', title: 'Billing address' } },
          },
        ],
      },
    },
  };
}

export default angular
  .module('examples.schema.payment', [joinery])
  .controller('PaymentController', PaymentController).name;
