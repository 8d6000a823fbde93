import { expectError, render, renderExample, settle, until, user } from '../../support';
import { drop, file, picture, uploader } from './uploader';

const CHOOSE = '.jn-dropzone button';
const button = (label) => `[aria-label="${label}"]`;

describe('jn-upload without a url', () => {
  it('only sets the model, and replaces a single file', async () => {
    const changed = jasmine.createSpy();
    const { scope, requests, add, view } = uploader('ng-required="true" ng-change="changed()"', { changed });
    expect(scope.form.$valid).toBeFalse();
    await user.chooseFiles(CHOOSE, [file('a.txt')]);
    await until(() => scope.files);
    add(file('<b>{{1+1}}'));
    expect(view.texts('.jn-file-text')).toEqual([jasmine.stringMatching(/^<b>{{1\+1}}\s*3 bytes$/)]);
    expect([scope.files.name, scope.form.$valid, requests]).toEqual(['<b>{{1+1}}', true, []]);
    expect(changed).toHaveBeenCalledTimes(2);
    await user.click(button('Remove <b>{{1+1}}'));
    expect(scope.form.files.$error).toEqual({ required: true });
    expect(document.activeElement).toBe(view.find(CHOOSE));
  });

  it('follows a model that is set, changed in place and cleared', () => {
    const { view, scope, notes } = uploader('multiple', { files: [{ name: 'old.pdf', size: 2048 }] });
    view.apply(() => scope.files.push(file('a.txt')));
    expect(notes()).toEqual(['2 kB', '3 bytes']);
    view.set({ files: null });
    expect([notes(), scope.form.$pristine]).toEqual([[], true]);
  });

  it('takes a pasted image, previews it, and frees the preview', async () => {
    const revoke = spyOn(URL, 'revokeObjectURL').and.callThrough();
    const { view, scope } = uploader();
    await user.click('.jn-dropzone span');
    await user.pasteImage(await picture());
    await until(() => scope.files);
    const image = view.find('img') as HTMLImageElement;
    await until(() => image.naturalWidth === 4);
    view.set({ files: null });
    expect(revoke).toHaveBeenCalledOnceWith(image.src);
  });

  it('commits on blur under ng-model-options', async () => {
    const { view, scope, add } = uploader(`ng-model-options="{updateOn: 'blur'}"`);
    view.find(CHOOSE).focus();
    add(file('a.txt'));
    await user.press('Tab');
    expect(scope.files).toBeUndefined();
    await user.press('Tab');
    expect([scope.files.name, scope.form.files.$touched]).toEqual(['a.txt', true]);
  });

  it('takes nothing while it, or its fieldset, is disabled', () => {
    const view = render(
      '<fieldset ng-disabled="all"><jn-upload ng-model="file" ng-disabled="one"></jn-upload></fieldset>',
    );
    for (const locks of [{ one: true }, { one: false, all: true }, { all: false }]) {
      expect(view.scope.file).toBeUndefined();
      view.set(locks);
      drop(view.find('jn-upload'), [file('a.txt')]);
    }
    expect(view.scope.file.name).toBe('a.txt');
  });

  it('is labelled by a field in a dialog, which a cancelled picker leaves open', async () => {
    const view = render(
      `<form name="form"><jn-dialog open="open" label="Apply"><jn-field label="CV" ng-if="shown">
        <jn-upload ng-model="cv" required></jn-upload></jn-field><button type="button">Next</button></jn-dialog></form>`,
      { open: true, shown: true },
    );
    await settle();
    await user.click('.jn-label');
    expect(document.activeElement).toBe(view.find(CHOOSE));
    expect(view.find('jn-upload').getAttribute('aria-labelledby')).toBe(view.find('.jn-label').id);
    view.find('[type=file]').dispatchEvent(new Event('cancel', { bubbles: true }));
    await user.press('Tab');
    expect([view.scope.open, view.text('.jn-message')]).toEqual([true, 'This field is required.']);
    view.set({ shown: false });
    expect(view.scope.form.$valid).toBeTrue();
  });

  it('names a max-size that is no size', () => {
    uploader('max-size="5 bananas"').add(file('a.txt'));
    expect(expectError('bad-size')).toContain('5 bananas');
  });
});

describe('jn-upload with a url', () => {
  it('sends through $http, with interceptors, the XSRF token and more fields', async () => {
    document.cookie = 'XSRF-TOKEN=secret';
    const sign = () => ({ request: (config) => ({ ...config, url: `${config.url}?signed` }) });
    const setup = (module) => module.config(['$httpProvider', (http) => void http.interceptors.push(sign)]);
    const { add, requests } = uploader(
      'url="target" method="PUT" field="doc" data="{album: 7, none: null}"',
      { target: '/in' },
      { setup },
    );
    add(file('a.txt'));
    await settle();
    document.cookie = 'XSRF-TOKEN=; max-age=0';
    const [{ method, url, headers, body }] = requests;
    expect([method, url, headers['X-XSRF-TOKEN']]).toEqual(['PUT', '/in?signed', 'secret']);
    expect([...body.keys()]).toEqual(['album', 'doc']);
  });

  it('never runs an interpolated url as an expression', async () => {
    const { add, requests } = uploader('url="/in/{{folder}}"', { folder: "o'brien" });
    add(file('a.txt'));
    await settle();
    expect(requests.map(({ url }) => url)).toEqual(["/in/o'brien"]);
  });

  it('tells each refused file why, and sends the rest', async () => {
    const { add, notes, log, scope } = uploader('url="/in" multiple accept=".txt, image/*" max-size="1 KB"');
    add(file('a.exe', 1, ''), file('big.txt', 1025), file('B.TXT', 1024));
    expect(notes()).toEqual([
      'This type of file is not accepted. Use .txt, image/*.',
      'This file is larger than 1 kB.',
      'Uploading',
    ]);
    expect(log).toEqual([
      ['a.exe', 'wrongType'],
      ['big.txt', 'tooLarge'],
    ]);
    expect(scope.files.map(({ name }) => name)).toEqual(['B.TXT']);
  });

  it('keeps its one file when the next is refused', () => {
    const { add, notes, scope } = uploader('max-size="limit"', { limit: 5 });
    add(file('a.txt'), file('b.txt'));
    expect(notes()[1]).toBe('Only one file is accepted.');
    add(file('c.txt', 6));
    expect(scope.files.name).toBe('a.txt');
  });

  it('sends a few at a time, with progress, and is pending until the last', async () => {
    const { view, add, notes, requests, scope, log } = uploader('url="/in" multiple concurrency="2"');
    add(file('a'), file('b'), file('c'));
    requests[0].upload.progress({ loaded: 1, total: 4 });
    expect(notes()).toEqual(['Uploading', 'Uploading', 'Waiting']);
    expect((view.find('progress') as HTMLProgressElement).value).toBe(25);
    requests[1].answer(200);
    expect(notes()).toEqual(['Uploading', 'Uploaded', 'Uploading']);
    expect(scope.form.$pending).toBeDefined();
    requests[2].answer(200);
    requests[0].answer(200);
    expect([log.map(([name]) => name), scope.form.$valid]).toEqual([['b', 'c', 'a'], true]);
  });

  it('cancels quietly, and retries after a cancel and a failure', async () => {
    const { add, notes, requests, scope, log } = uploader('url="/in"');
    add(file('a'));
    await user.click(button('Cancel a'));
    await until(() => requests[0].aborted);
    expect([notes(), scope.files, log]).toEqual([['Cancelled'], null, []]);
    await user.click(button('Retry a'));
    requests[1].answer(500);
    expect([notes(), scope.form.files.$error]).toEqual([['The upload failed.'], { upload: true }]);
    await user.click(button('Retry a'));
    requests[2].answer(200);
    expect(log).toEqual([
      ['a', 'failed'],
      ['a', 'ok'],
    ]);
  });

  it('holds back jn-submit until the file has arrived, in a repeated row', async () => {
    const view = render(
      `<form jn-submit="saved.push(row.id)" ng-repeat="row in rows">
        <jn-upload url="/api/uploads?delay={{row.delay}}" ng-model="row.file" on-success="saved.push('sent')"></jn-upload>
        <button class="save">Save</button></form>`,
      { rows: [{ id: 7, delay: 300 }], saved: [] },
    );
    drop(view.find('jn-upload'), [file('a')]);
    view.find('.save').click();
    await until(() => view.scope.saved.length === 2);
    expect(view.scope.saved).toEqual(['sent', 7]);
  });

  it('changes its texts with the language', () => {
    const { view, add, notes } = uploader('url="/in"');
    add(file('a'));
    view.apply(() => view.get('jnConfig').set({ upload: { choose: 'Datei wählen', uploading: 'Lädt' } }));
    expect([view.text(CHOOSE), notes()]).toEqual(['Datei wählen', ['Lädt']]);
  });

  it('aborts when destroyed, and calls nobody', async () => {
    const { view, add, requests, log } = uploader('url="/in" multiple concurrency="1"');
    add(file('a'), file('b'));
    view.destroy();
    await until(() => requests[0].aborted);
    requests[0].answer(200);
    expect([requests.length, log]).toEqual([1, []]);
  });

  // Pitfall: File picker reopened and cancelled; same file picked again
  it('ignores a cancelled picker, and sends the same file again', async () => {
    const { view, scope, log } = uploader('url="/api/uploads"', {}, { fake: false });
    const picker = view.find('[type=file]') as HTMLInputElement;
    await user.chooseFiles(CHOOSE, [file('a.txt')]);
    await until(() => log.length);
    // A browser reports the same pick again only to an input that was emptied.
    expect(picker.value).toBe('');
    picker.dispatchEvent(new Event('change'));
    expect(scope.files.name).toBe('a.txt');
    await user.chooseFiles(CHOOSE, [file('a.txt')]);
    await until(() => log.length === 2);
    expect(log[1][1]).toEqual({ name: 'a.txt', size: 3, field: 'file', fields: {} });
  });
});

describe('jn-upload examples', () => {
  it('shows progress while the server is slow', async () => {
    const view = renderExample('upload/attachments');
    await user.click('[type=checkbox]');
    drop(view.find('jn-upload'), [file('plan.pdf', 12, 'application/pdf')]);
    const bar = view.find<HTMLProgressElement>('progress');
    await until(() => bar.value === 100);
    expect([bar.checkVisibility(), view.text('output')]).toEqual([true, 'Received: nothing yet']);
  });

  it('reports what the server received', async () => {
    const view = renderExample('upload/attachments');
    drop(view.find('jn-upload'), [file('plan.pdf', 12, 'application/pdf')]);
    await until(() => view.text('output').includes('plan.pdf'));
    expect(view.text('output')).toBe('Received: plan.pdf');
  });

  it('holds a photo for the form', async () => {
    const view = renderExample('upload/model');
    drop(view.find('jn-upload'), [new File([await picture()], 'me.png', { type: 'image/png' })]);
    await user.click('.primary');
    expect(view.text('output')).toBe('Ready to send me.png');
  });

  it("takes a script's name as a url that is written out", async () => {
    const { add, requests } = uploader('url="upload.php"');
    add(file('a.txt'));
    await until(() => requests.length);
    expect(requests[0].url).toBe('upload.php');
  });
});
