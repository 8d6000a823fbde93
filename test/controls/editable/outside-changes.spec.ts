import { user } from '../../support';
import { editor } from './fixtures';

for (const mode of ['', 'html']) {
  describe(`jn-editable="${mode}", when code sets its model`, () => {
    it('brings nothing of the record before it back on Undo, and still undoes what is typed next', async () => {
      const { view, box, scope } = editor(
        mode,
        mode ? '<p>One</p><p>Two</p><p>Three</p>' : 'One\nTwo\nThree',
      );
      await user.press('Control+a', 'Delete');
      view.set({ note: 'Second' });
      await user.click(box);
      await user.press('Control+z');
      expect(scope.note).toBe('Second');

      await user.press('Control+End', 's');
      expect(scope.note).toBe('Seconds');
      await user.press('Control+z', 'Control+z');
      expect(scope.note).toBe('Second');
    });

    it('keeps the caret while ng-change rewrites what is typed', async () => {
      const { scope } = editor(mode, 'az', `ng-change="note = note.split('c').join('KK')"`);
      await user.press('Control+End', 'ArrowLeft');
      await user.type('cde');
      expect(scope.note).toBe('aKKdez');
    });
  });
}
