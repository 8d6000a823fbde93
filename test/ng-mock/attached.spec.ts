import { mockedApplication } from './application';

describe('under ngMock, in the document,', () => {
  const app = mockedApplication();

  it('a carousel rotates', () => {
    const slides = '<jn-slide>a</jn-slide><jn-slide>b</jn-slide>';
    app.compile(
      `<jn-carousel label="A" interval="500" selected="at">${slides}</jn-carousel>`,
      { at: 0 },
      true,
    );
    app.get('$interval').flush(500);
    expect(app.scope.at).toBe(1);
  });

  it('a submenu opens under the pointer', () => {
    app.compile('<jn-menu label="A"><jn-menu label="B" items="[\'c\']"></jn-menu></jn-menu>', {}, true);
    app.find('button').click();
    app.point(app.find('[role=menuitem]'), 'pointermove');
    app.get('$timeout').flush();
    expect(app.texts('[role=menuitem]')).toEqual(['B', 'c']);
  });

  it('a form is sent', () => {
    const save = () =>
      app
        .get('$http')
        .post('/save')
        .then(() => (app.scope.saved = true));
    app.compile('<form jn-submit="save()"><button>Save</button></form>', { save }, true);
    app.reply('POST', '/save', {});
    app.find('button').click();
    app.get('$httpBackend').flush();
    expect(app.scope.saved).toBeTrue();
  });
});
