import angular from 'angular';
import joinery, { type RenderersProvider } from 'ng-joinery';

function addColor(renderers: RenderersProvider): void {
  renderers.add('field', { type: 'color', template: '<input type="color" ng-model="$field.value">' });
}

export default angular.module('examples.form.ownType', [joinery]).config(['jnRenderersProvider', addColor])
  .name;
