import angular from 'angular';
import joinery from 'ng-joinery';

interface Draft {
  title: string;
  text: string;
}

class DraftsController {
  drafts: Draft[] = [
    { title: 'Draft 1', text: 'Thank you for your order.' },
    { title: 'Draft 2', text: 'Your parcel has left our warehouse.' },
  ];
  current?: Draft;

  private count = this.drafts.length;

  add(): void {
    this.current = { title: `Draft ${++this.count}`, text: '' };
    this.drafts.push(this.current);
  }

  remove(draft: Draft): void {
    this.drafts = this.drafts.filter((other) => other !== draft);
  }
}

export default angular
  .module('examples.tabs.closable', [joinery])
  .controller('DraftsController', DraftsController).name;
