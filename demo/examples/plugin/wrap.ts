import angular from 'angular';
import joinery, { type Digest } from 'ng-joinery';

class ScreenController {
  static readonly $inject = ['jnDigest'];

  wide = false;

  private readonly query = matchMedia('(min-width: 800px)');
  private readonly read: () => void;

  constructor(digest: Digest) {
    this.read = digest.wrap(() => (this.wide = this.query.matches));
  }

  $onInit(): void {
    this.read();
    this.query.addEventListener('change', this.read);
  }

  $onDestroy(): void {
    this.query.removeEventListener('change', this.read);
  }
}

export default angular
  .module('examples.plugin.wrap', [joinery])
  .controller('ScreenController', ScreenController).name;
