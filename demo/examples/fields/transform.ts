import angular from 'angular';
import joinery from 'ng-joinery';

const capitalizeFirst = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

export default angular
  .module('examples.fields.transform', [joinery])
  .filter('capitalizeFirst', () => capitalizeFirst).name;
