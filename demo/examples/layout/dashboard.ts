import angular from 'angular';
import joinery, { type LayoutNode } from 'ng-joinery';

class DashboardController {
  notes: LayoutNode[] = [{ component: 'note-card', bindings: { text: 'The oak arrives on Friday.' } }];
  page = {
    rows: [
      {
        columns: [
          { component: 'stat-card', span: { xs: 6, sm: 3 }, bindings: { label: 'Orders', value: 42 } },
          { component: 'stat-card', span: { xs: 6, sm: 3 }, bindings: { label: 'Late', value: 3 } },
          { component: 'stat-card', bindings: { label: 'Hours booked', value: 1280 } },
        ],
      },
      {
        columns: [
          {
            component: 'task-card',
            span: 6,
            bindings: { tasks: ['Sharpen the chisels', 'Order hinges', 'Oil the bench'] },
          },
          { rows: this.notes },
        ],
      },
    ],
  };

  addNote(): void {
    this.notes.push({ component: 'note-card', bindings: { text: `Note ${this.notes.length + 1}` } });
  }
}

export default angular
  .module('examples.layout.dashboard', [joinery])
  .controller('DashboardController', DashboardController)
  .component('statCard', {
    bindings: { label: '@', value: '<' },
    template: `<div class="card">
      <div class="muted">{{$ctrl.label}}</div>
      <strong>{{$ctrl.value | number}}</strong>
    </div>`,
  })
  .component('taskCard', {
    bindings: { tasks: '<' },
    template: `<div class="card stack">
      <label ng-repeat="task in $ctrl.tasks"><input type="checkbox"> {{task}}</label>
    </div>`,
  })
  .component('noteCard', { bindings: { text: '@' }, template: '<div class="card">{{$ctrl.text}}</div>' })
  .name;
