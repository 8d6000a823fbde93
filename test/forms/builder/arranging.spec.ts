import { builderOptions } from '../../../src/forms/builder/texts';
import { render, renderExample, settle, user } from '../../support';
import {
  builder,
  button,
  choose,
  control,
  form,
  group,
  outline,
  previewed,
  row,
  schemaFaults,
  text,
} from './fixtures';

const abc = () => form(text('a'), text('b'), text('c'));
const nested = () => form(text('a'), group('g', text('b')), text('c'));

describe('<jn-form-builder>, arranging fields', () => {
  it('starts with nothing, and adds a field of each type that the schema allows', async () => {
    const view = builder();
    expect(view.text('jn-tree')).toContain('No fields yet');
    const { types } = builderOptions.defaults;
    view.find('select').focus();
    for (const type of types) {
      await user.press('Tab', 'Enter');
      expect(control(view, 'Key').value).toBe(`${type}1`);
      await user.press('Shift+Tab', 'ArrowDown');
    }
    expect(outline(view)).toMatch(/^text1 textarea1 .* file1 group1\(repeat1\(\)\)$/);
    expect(schemaFaults(view.scope.definition)).toEqual([]);
    const [item, list] = ['[aria-selected=true]', 'jn-tree'].map((css) =>
      view.find(css).getBoundingClientRect(),
    );
    expect(item.bottom).toBeLessThanOrEqual(list.bottom);
  });

  it('does not give a new field the key of a removed one that conditions still name', async () => {
    const dependent = text('a', { shown: { field: 'text1' }, required: { field: '/text2' } });
    const view = builder(form(text('text1'), dependent));
    await user.click(row(view, 'TEXT1'));
    await user.press('Delete');
    await user.click(button(view, 'Add field'));
    expect(outline(view)).toBe('a text3');
  });

  it('adds after the selected field, inside an open group, and after a closed one', async () => {
    const view = builder(nested());
    for (const label of ['A', 'G']) {
      await user.click(row(view, label));
      await user.click(button(view, 'Add field'));
    }
    expect(view.text('jn-tree [aria-live]')).toBe('Added Text 2.');
    await user.click(row(view, 'G'));
    await user.press('ArrowLeft');
    await user.click(button(view, 'Add field'));
    expect(outline(view)).toBe('a text1 g(b text2) text3 c');
  });

  it('reorders by dragging onto a field, and shows that in the preview', async () => {
    const view = builder(abc());
    await user.drag(row(view, 'A'), { to: row(view, 'C') });
    expect([outline(view), previewed(view)]).toEqual(['b c a', ['B', 'C', 'A']]);
    await user.drag(row(view, 'C'), { to: row(view, 'B') });
    expect(outline(view)).toBe('c b a');
    expect(document.activeElement).toBe(row(view, 'C'));
  });

  it('drags into a group and out of it', async () => {
    const view = builder(nested());
    await user.drag(row(view, 'A'), { to: row(view, 'G') });
    await user.drag(row(view, 'B'), { to: row(view, 'C') });
    expect(outline(view)).toBe('g(a) c b');
  });

  it('reorders and nests with Alt and the arrow keys, and the focus follows', async () => {
    const view = builder(nested());
    await user.click(row(view, 'A'));
    await user.press('Alt+ArrowDown', 'Alt+ArrowRight', 'Alt+ArrowUp', 'Alt+ArrowRight');
    expect(outline(view)).toBe('g(a b) c');
    await user.press('Alt+ArrowLeft', 'Alt+ArrowDown');
    expect(outline(view)).toBe('g(b) c a');
    expect(document.activeElement).toBe(row(view, 'A'));
  });

  it('moves with buttons, which keep the focus when they can do no more', async () => {
    const view = builder(nested());
    await user.click(row(view, 'C'));
    const steps = {
      'Move into the group above': 'a g(b c)',
      'Move up': 'a g(c b)',
      'Move down': 'a g(b c)',
      'Move out of its group': 'a g(b) c',
    };
    for (const [name, result] of Object.entries(steps)) {
      await user.click(button(view, name));
      await user.press('Enter');
      expect([outline(view), button(view, name).ariaDisabled]).toEqual([result, 'true']);
      expect(document.activeElement).toBe(button(view, name));
    }
    expect(view.text('jn-tree [aria-live]')).toMatch(/C.*3.*3/);
  });

  it('makes no move that would give two fields one key', async () => {
    const view = builder(form(group('g', text('a')), text('a', { label: 'Outer' })));
    await user.click(row(view, 'Outer'));
    await user.press('Alt+ArrowRight');
    await user.drag(row(view, 'Outer'), { to: row(view, 'A') });
    await settle();
    expect([outline(view), button(view, 'Move into the group above').ariaDisabled]).toEqual([
      'g(a) a',
      'true',
    ]);
  });

  it('removes with Delete, and the focus goes to a neighbor, the group, and at last Add', async () => {
    const view = builder(form(group('g', text('a'), text('b'))));
    await user.click(row(view, 'A'));
    for (const next of ['B', 'G']) {
      await user.press('Delete');
      expect(document.activeElement).toBe(row(view, next));
    }
    await user.press('Delete');
    expect([outline(view), document.activeElement]).toEqual(['', button(view, 'Add field')]);
    await user.press('Control+z', 'Control+z');
    expect(outline(view)).toBe('g(b)');
  });

  it('undoes and redoes each step, selecting the field that comes back', async () => {
    const view = builder(abc());
    await user.click(row(view, 'B'));
    await user.click(button(view, 'Remove'));
    expect(document.activeElement).toBe(button(view, 'Remove'));
    await user.click(button(view, 'Move up'));
    await user.click(button(view, 'Undo'));
    await user.press('Enter', 'Enter');
    expect([view.scope.definition, control(view, 'Key').value]).toEqual([abc(), 'b']);
    expect(button(view, 'Undo').ariaDisabled).toBe('true');
    await user.click(row(view, 'A'));
    await user.press('Control+y', 'Control+Shift+z');
    expect([outline(view), document.activeElement]).toEqual(['c a', row(view, 'C')]);
    await user.press('Control+z', 'Delete');
    expect(button(view, 'Redo').ariaDisabled).toBe('true');
  });

  it("leaves the caller's object alone, and reports only a person's changes", async () => {
    const given = abc();
    const view = builder(given);
    await user.click(row(view, 'A'));
    expect(view.scope.onChange).not.toHaveBeenCalled();
    await user.press('Alt+ArrowDown');
    expect(given).toEqual(abc());
    expect(view.scope.onChange.calls.allArgs()).toEqual([[form(text('b'), text('a'), text('c'))]]);
  });

  it('follows a definition that comes late, is replaced, or is changed in place', () => {
    const view = builder();
    view.set({ definition: abc() });
    view.set({ definition: nested() });
    view.apply(({ definition }) => definition.fields[1].fields.push(text('d', { label: '<b>{{1+1}}' })));
    view.apply(({ definition }) => (definition.fields[0].label = 'First'));
    expect(previewed(view)).toEqual(['First', 'B', '<b>{{1+1}}', 'C']);
    expect(row(view, '<b>{{1+1}}')).toBeDefined();
  });

  it('keeps the focus and the undo steps when the caller hands back a copy', async () => {
    const view = builder(abc());
    view.scope.onChange.and.callFake((value) => (view.scope.definition = structuredClone(value)));
    await user.click(row(view, 'A'));
    await user.click(control(view, 'Hint'));
    await user.type('Help');
    expect(view.scope.definition.fields[0].hint).toBe('Help');
    await user.click(button(view, 'Undo'));
    expect(view.scope.definition).toEqual(abc());
  });

  it('gives a coded error with the path for a definition that it could not save', () => {
    const view = builder(form(text('a', { shown: () => true })));
    expect(view.expectError('bad-definition')).toContain('fields[0].shown');
    const cyclic = group('g') as ReturnType<typeof text> & { fields: object[] };
    cyclic.fields.push(cyclic);
    view.set({ definition: form(cyclic) });
    view.expectError('form-too-large');
    view.set({ definition: abc() });
    expect(previewed(view)).toEqual(['A', 'B', 'C']);
  });

  it('neither holds up nor submits a form around it', async () => {
    const view = render(
      `<form name="outer" ng-submit="sent = true">
        <jn-form-builder definition="definition"></jn-form-builder><button>Save</button>
      </form>`,
      { definition: form(text('a', { required: true }), text('b', { type: 'email' })) },
    );
    await user.click(control(view, 'B', 'preview'));
    await user.type('x');
    await user.press('Enter');
    expect([view.scope.outer.$valid, view.scope.sent]).toEqual([true, undefined]);
    await user.click(button(view, 'Save'));
    expect(view.scope.sent).toBeTrue();
  });

  it('fits a phone', async () => {
    await user.viewport(320, 640);
    const view = builder(form(text('a', { type: 'radio', options: ['One', 'Two'] })));
    await user.click(row(view, 'A'));
    await settle();
    const edges = view.findAll('jn-form-builder *').map((part) => part.getBoundingClientRect().right);
    expect(Math.max(...edges)).toBeLessThanOrEqual(320);
  });

  it('adds and reorders a field in the example', async () => {
    const view = renderExample('builder/event');
    await choose(view.find('select'), 'Number');
    await user.click(button(view, 'Add field'));
    await user.drag(row(view, 'Number 1'), { to: row(view, 'Email') });
    expect(previewed(view)).toEqual(['Name', 'Number 1', 'Email', 'Ticket']);
    expect(JSON.parse(view.find('pre').textContent).fields[1].key).toBe('number1');
  });

  it('says which fields still name a removed one, until that is undone', async () => {
    const view = builder(
      form(
        group('address', text('city'), text('zip', { shown: { field: 'city' } })),
        text('tax', { shown: { any: [{ field: '/address.city', equals: 'Lyon' }] } }),
        text('note', { shown: { field: 'city' } }),
      ),
    );
    const notice = () => view.text('.jn-builder-bar [role=status]');
    await user.click(row(view, 'CITY'));
    await user.click(button(view, 'Remove'));
    expect(notice()).toBe('CITY is still named in the settings of ZIP and TAX. Change those, or undo.');
    await user.click(button(view, 'Undo'));
    expect(notice()).toBe('');
    await user.click(row(view, 'ADDRESS'));
    await user.click(button(view, 'Remove'));
    expect(notice()).toContain('the settings of TAX.');
  });
});
