import { user } from '../../support';
import { editor, sendPaste } from './fixtures';

describe('what jn-editable="html" shows and what it stores', () => {
  for (const [html, key] of [
    ['<h2>one two</h2>', 'b'],
    ['<p><cite>one two</cite></p>', 'i'],
  ]) {
    it(`agree after Control+${key} in ${html}`, async () => {
      const { box, scope } = editor('html', html);
      await user.press('Control+Home', 'Shift+ArrowRight', `Control+${key}`);
      expect([box.innerHTML, scope.note]).toEqual([html, html]);
    });
  }

  it('keep apart the cells of pasted rows that came without their table', () => {
    const { box, scope } = editor('html', '');
    sendPaste(box, { 'text/html': '<tr><td>Tea</td><td>12</td></tr>' });
    expect(scope.note).toContain('<td>Tea</td><td>12</td>');
  });
});
