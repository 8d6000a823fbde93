import angular from 'angular';
import joinery from 'ng-joinery';

const serverDelay = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 900));

class DraftController {
  status = '';
  private version = 0;

  async save(): Promise<void> {
    await serverDelay();
    this.status = `Saved version ${++this.version}.`;
  }

  async publish(): Promise<void> {
    await serverDelay();
    if (!this.version) throw new Error('Save the draft first.');
    this.status = `Published version ${this.version}.`;
  }
}

export default angular
  .module('examples.behaviors.busy', [joinery])
  .controller('DraftController', DraftController).name;
