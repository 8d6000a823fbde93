import { user } from '../../support';
import { editor } from './fixtures';

describe('the spaces in jn-editable="html"', () => {
  const stored = (scope) => scope.note.replace('<br>', '');

  it('are plain where a person left a plain one', async () => {
    const { scope } = editor('html', '<p>Change me</p>');
    await user.press('Control+End', 'Backspace', 'Backspace');
    expect(stored(scope)).toBe('<p>Change </p>');
  });

  it('are plain after the end of bold text', async () => {
    const { scope } = editor('html', '<p><b>bold</b></p>');
    await user.press('Control+End', 'Control+b');
    await user.type(' end');
    expect(stored(scope)).toBe('<p><b>bold</b> end</p>');
  });

  it('still show as two where a person typed two', async () => {
    const { scope } = editor('html', '<p>a</p>');
    await user.press('Control+End');
    await user.type('  b');
    expect(stored(scope)).toMatch(/^<p>a(&nbsp; | &nbsp;|&nbsp;&nbsp;)b<\/p>$/);
  });

  it('do not break where the stored HTML says so', async () => {
    const { scope } = editor('html', '<p>5&#160;kg</p>');
    await user.press('Control+End');
    await user.type('s');
    expect(stored(scope)).toBe('<p>5&#160;kgs</p>');
  });

  it('do not break where pasted HTML says so', async () => {
    const { scope } = editor('html', '<p>Take</p>');
    await user.press('Control+End');
    await user.paste({ text: '5 kg', html: '<i>5&nbsp;kg</i>' });
    expect(stored(scope)).toContain('5&nbsp;kg');
  });

  it('are plain around formatted words that are pasted between two others', async () => {
    const { scope } = editor('html', '<p>one <b>two</b> four</p>');
    await user.press(
      'Control+Home',
      ...Array(4).fill('ArrowRight'),
      ...Array(3).fill('Shift+ArrowRight'),
      'Delete',
    );
    await user.paste({ text: 'three', html: '<i>three</i>' });
    expect(stored(scope)).toMatch(/^<p>one (<b>)?<i>three<\/i>(<\/b>)? four<\/p>$/);
  });
});
