import angular from 'angular';
import joinery, { Directive, register } from 'ng-joinery';

class LabelScanner extends Directive {
  static readonly selector = 'label-scanner';
  static readonly template = '<button type="button" ng-click="$ctrl.scan()">Scan a label</button>';

  private serial = 100;

  scan(): void {
    const detail = { code: `OAK-${++this.serial}` };
    this.element.dispatchEvent(new CustomEvent('scanned', { detail, bubbles: true }));
  }
}

export default register(angular.module('examples.messages.events', [joinery]), LabelScanner).name;
