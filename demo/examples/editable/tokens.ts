import angular from 'angular';
import joinery from 'ng-joinery';

class LetterController {
  customer = { name: 'Ada Lovelace' };
  order = 'A-1042';
  letter = {
    subject: 'Order {{order}} is on its way',
    body: '<p>Dear {{customer}},</p><p>Your hinges left our workshop <b>today</b>.</p>',
  };
}

export default angular
  .module('examples.editable.tokens', [joinery])
  .controller('LetterController', LetterController).name;
