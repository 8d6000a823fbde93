import { mockedApplication } from './application';

describe('under ngMock, outside the document,', () => {
  const app = mockedApplication([
    '$compileProvider',
    'jnValidatorsProvider',
    ($compileProvider, jnValidatorsProvider) => {
      $compileProvider.component('helloCard', { template: '<b>Hello</b>' });
      $compileProvider.component('lateCard', { templateUrl: 'late.html' });
      jnValidatorsProvider.add('unique', [
        '$http',
        ($http) => ({
          async: true,
          validate: (name) => $http.get(`/free/${name}`).then(({ data }) => data.free),
        }),
      ]);
    },
  ]);
  const { compile, find, all, texts } = app;
  const people = () => [{ name: 'Bo' }, { name: 'Ada' }];

  it('a tab loads its template', () => {
    compile('<jn-tabs><jn-tab label="A">a</jn-tab><jn-tab label="B" src="b.html"></jn-tab></jn-tabs>');
    app.reply('GET', 'b.html', '<b>{{1 + 1}}</b>');
    all('[role=tab]')[1].click();
    app.get('$httpBackend').flush();
    expect(texts('b')).toEqual(['2']);
  });

  it('a panel loads its template', () => {
    compile('<jn-accordion><jn-panel label="A" src="a.html"></jn-panel></jn-accordion>');
    app.reply('GET', 'a.html', '<b>{{1 + 1}}</b>');
    find('[aria-expanded]').click();
    app.get('$httpBackend').flush();
    expect(texts('b')).toEqual(['2']);
  });

  it('a dialog opens and closes', () => {
    compile('<jn-dialog open="open" label="A"><b ng-click="$close()">Done</b></jn-dialog>', { open: true });
    app.get('$timeout').flush();
    find('b').click();
    expect(app.scope.open).toBeFalse();
  });

  it('jnDialog gives a result', () => {
    const done = jasmine.createSpy();
    compile('');
    const dialog = app.get('jnDialog').open({ component: 'helloCard', label: 'A', scope: app.scope });
    dialog.result.then(done);
    app.get('$timeout').flush();
    expect(document.querySelector('dialog[open] b')?.textContent).toBe('Hello');
    dialog.close(7);
    expect(done).toHaveBeenCalledOnceWith(7);
  });

  it('jn-confirm holds a click until the answer', () => {
    compile(`<button jn-confirm="'Sure?'" jn-confirm-yes="Do" ng-click="done = true">Go</button>`);
    find('button').click();
    expect(app.scope.done).toBeUndefined();
    [...document.querySelectorAll<HTMLElement>('dialog button')].find((b) => b.textContent === 'Do')!.click();
    app.get('$flushPendingTasks')(100);
    expect(app.scope.done).toBeTrue();
  });

  it('a menu item is chosen', () => {
    compile('<jn-menu label="A"><jn-menu-item on-select="save()">Save</jn-menu-item></jn-menu>', {
      save: jasmine.createSpy(),
    });
    find('button').click();
    find('[role=menuitem]').click();
    expect(app.scope.save).toHaveBeenCalledTimes(1);
  });

  it('a tooltip shows and hides after its delays', () => {
    const bubble = () => find('[role=tooltip]') ?? document.querySelector('[role=tooltip]');
    compile(`<button jn-tooltip="'Hint'">Go</button>`);
    app.point(find('button'), 'pointerover');
    app.point(find('button'), 'pointerenter');
    expect(bubble()).toBeNull();
    app.get('$timeout').flush();
    expect(bubble().textContent).toBe('Hint');
    app.point(find('button'), 'pointerout');
    app.get('$timeout').flush();
    expect(bubble()).toBeNull();
  });

  it('a list selects', () => {
    compile('<jn-list label="A" items="items" selected="one">{{$item.name}}</jn-list>', { items: people() });
    expect(texts('[role=option]')).toEqual(['Bo', 'Ada']);
    all('[role=option]')[1].click();
    expect(app.scope.one.name).toBe('Ada');
  });

  it('a tree shows its nodes', () => {
    compile('<jn-tree label="A" nodes="nodes"></jn-tree>', { nodes: [{ label: 'a' }, { label: 'b' }] });
    expect(texts('[role=treeitem]')).toEqual(['a', 'b']);
  });

  it('a table asks the server, and again after a search', () => {
    const load = () => app.get('$http').get('/people');
    app.reply('GET', '/people', { rows: people(), total: 2 });
    compile(
      '<jn-table label="A" load="load()" search="q"><jn-column field="name"><b>{{$value}}</b></jn-column></jn-table>',
      { load },
    );
    app.get('$httpBackend').flush();
    expect(texts('b')).toEqual(['Bo', 'Ada']);
    app.scope.$apply('q = "A"');
    app.reply('GET', '/people', { rows: people().slice(1), total: 1 });
    app.get('$timeout').flush();
    app.get('$httpBackend').flush();
    expect(texts('b')).toEqual(['Ada']);
  });

  it('an input with suggestions sets its model, and asks for none without the focus', () => {
    compile('<input ng-model="city" jn-suggest="search($query)">', { search: jasmine.createSpy() });
    app.type('Os');
    app.get('$flushPendingTasks')(1000);
    expect(app.scope.city).toBe('Os');
    expect(app.scope.search).not.toHaveBeenCalled();
  });

  it('a server rule asks after the debounce', () => {
    compile('<form name="form"><input name="who" ng-model="who" jn-validate="unique"></form>');
    app.type('Ada');
    app.reply('GET', '/free/Ada', { free: false });
    app.get('$timeout').flush();
    app.get('$httpBackend').flush();
    expect(app.scope.form.who.$error).toEqual({ unique: true });
  });

  it('jnMount shows a component whose template is requested', () => {
    compile('');
    app.reply('GET', 'late.html', '<b>Late</b>');
    app.get('jnMount')(app.element, 'lateCard', { scope: app.scope });
    app.get('$httpBackend').flush();
    expect(texts('b')).toEqual(['Late']);
  });

  it('a form fills its model', () => {
    compile('<form name="form"><jn-form fields="fields" model="model"></jn-form></form>', {
      fields: [{ key: 'name', label: 'Name', required: true }],
      model: {},
    });
    expect(app.scope.form.$valid).toBeFalse();
    app.type('Ada');
    expect([app.scope.model, app.scope.form.$valid]).toEqual([{ name: 'Ada' }, true]);
  });

  it('a file is uploaded', () => {
    compile('<jn-upload url="/files" on-success="done($response.data)"></jn-upload>', {
      done: jasmine.createSpy(),
    });
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['abc'], 'a.txt'));
    app.reply('POST', '/files', { id: 1 });
    find('jn-upload').dispatchEvent(new DragEvent('drop', { dataTransfer }));
    app.get('$httpBackend').flush();
    expect(app.scope.done).toHaveBeenCalledOnceWith({ id: 1 });
  });

  it('jn-await fetches', () => {
    app.reply('GET', '/name', { name: 'Ada' });
    compile('<jn-await src="/name"><b>{{$data.name}}</b></jn-await>');
    app.get('$httpBackend').flush();
    expect(texts('b')).toEqual(['Ada']);
  });

  it('jn-ready waits for a template', () => {
    app.reply('GET', 'a.html', 'a');
    compile(`<div jn-ready="ready()"><p ng-include="'a.html'"></p></div>`, { ready: jasmine.createSpy() });
    app.get('$timeout').flush();
    expect(app.scope.ready).not.toHaveBeenCalled();
    app.get('$httpBackend').flush();
    app.get('$timeout').flush();
    expect(app.scope.ready).toHaveBeenCalledTimes(1);
  });

  it('a plugin starts', () => {
    compile('<div jn-plugin="adapter"></div>', { adapter: { create: jasmine.createSpy() } });
    app.get('$timeout').flush();
    expect(app.scope.adapter.create).toHaveBeenCalledTimes(1);
  });
});
