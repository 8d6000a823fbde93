import fc from 'fast-check';
import { Children, Directive, register } from '../../src';
import { render, user } from '../support';
import { forAll, same } from './property';

const position = fc.nat(20);
const edit = fc.record({
  kind: fc.constantFrom('insert', 'insert', 'move', 'remove', 'toggle', 'flip', 'reverse', 'copy'),
  list: fc.constantFrom('before', 'after'),
  from: position,
  to: position,
});
/** The edits of a step share a digest. Then a person may pick a child. */
const steps = fc.array(
  fc.record({
    edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
    pick: fc.option(position, { freq: 2 }),
  }),
  { minLength: 1, maxLength: 12, size: 'max' },
);

/** Two repeats around a conditional child and a fixed one. Each repeated child has a condition of its own. */
const markupOf = (child: (directives: string, name: string) => string) =>
  [
    child('ng-repeat="kid in kids.before track by kid.name" ng-if="kid.on"', 'kid.name'),
    child('ng-if="kids.flag"', "'flag'"),
    child('ng-if="kids"', "'fixed'"),
    child('ng-repeat="kid in kids.after track by kid.name" ng-if="kid.on"', 'kid.name'),
  ].join('');

class Kids {
  before = [];
  after = [];
  flag = false;
  private born = 0;

  get names(): string[] {
    const namesOf = (list) => list.filter(({ on }) => on).map(({ name }) => name);
    return [...namesOf(this.before), ...(this.flag ? ['flag'] : []), 'fixed', ...namesOf(this.after)];
  }

  edit({ kind, list: side, from, to }) {
    const list = this[side];
    const insert = (...kids) => list.splice(to % (list.length + 1), 0, ...kids);
    const take = () => list.splice(from % list.length, 1);
    if (kind === 'insert') insert({ name: `k${this.born++}`, on: true });
    if (kind === 'move') insert(...take());
    if (kind === 'remove') take();
    if (kind === 'toggle' && list.length) list[from % list.length].on = !list[from % list.length].on;
    if (kind === 'flip') this.flag = !this.flag;
    if (kind === 'reverse') list.reverse();
    if (kind === 'copy') this[side] = list.map((kid) => ({ ...kid }));
  }
}

interface Pair {
  /** The children's names, as the parent shows them. */
  order(): string[];
  pick?(index: number, names: string[]): void;
  /** Compares the parent with the model, in which `chosen` is the child that was picked last, if it remains. */
  check?(chosen: string | undefined, names: string[], heir: string | undefined): string | void;
}

/** Drives random steps through a parent, starting each run from the fixed child alone. */
function drive(view, pair: Pair) {
  const run = (script) => {
    const kids = new Kids();
    view.set({ kids });
    pair.pick?.(0, kids.names);
    let chosen = 'fixed';
    for (const { edits, pick } of script) {
      const before = kids.names;
      view.apply(() => edits.forEach((each) => kids.edit(each)));
      const { names } = kids;
      const at = before.indexOf(chosen);
      // The next that remains, else the previous.
      const heir = [...before.slice(at), ...before.slice(0, at).reverse()].find((name) =>
        names.includes(name),
      );
      const compare = () => {
        same(pair.order(), names);
        chosen = pair.check?.(names.includes(chosen) ? chosen : undefined, names, heir) || chosen;
      };
      if (!names.includes(chosen)) chosen = undefined;
      compare();
      if (pick === null || !pair.pick) continue;
      chosen = names[pick % names.length];
      pair.pick(pick % names.length, names);
      compare();
    }
  };
  forAll(steps, run, 30);
}

function show(markup: string, values = {}, options = {}) {
  const view = render(markup, { kids: new Kids(), ...values }, options);
  // With ngAnimate a removed child stays until its animation ends, and these steps do not wait.
  view.get('$animate').enabled(false);
  return view;
}

const press = (key: string) =>
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
  );
const focused = () => document.activeElement.textContent.trim();

describe('random insertions, moves and removals', () => {
  it("keep the kit's children in document order, with a notice for each change only", () => {
    const notices: string[][] = [];
    class Parent extends Directive {
      static selector = '[parent]';
      children = new Children<Kid>(this, (kids) => notices.push(kids.map(({ name }) => name)));
    }
    class Kid extends Directive {
      static selector = '[kid]';
      static bindings = { name: '<kid' };
      static require = { parent: '^^' };
      name: string;
      parent: Parent;
      $onInit() {
        this.parent.children.add(this);
      }
    }
    const kids = markupOf((directives, name) => `<p ${directives}><i ng-if="true" kid="${name}"></i></p>`);
    const view = show(`<div parent>${kids}</div>`, {}, { setup: (module) => register(module, Parent, Kid) });
    drive(view, {
      order: () => notices.at(-1),
      check: () => same(String(notices.at(-1)) === String(notices.at(-2)), false),
    });
  });

  for (const by of ['value', 'position']) {
    const valueOf = (name: string) => (by === 'value' ? `value="${name}"` : '');
    /** A position whose pane was replaced stays put, so any pane may take over there. */
    const expected = (view, chosen, names, heir) => {
      const name = chosen ?? (by === 'value' ? heir : names[view.scope.selected]);
      same(view.scope.selected, by === 'value' ? name : names.indexOf(name));
      return name;
    };

    it(`keep the order of tabs, and the one selected by ${by}`, () => {
      const tabs = markupOf(
        (directives, name) =>
          `<jn-tab ${directives} label="{{${name}}}" ${valueOf(name)}>{{${name}}}</jn-tab>`,
      );
      const view = show(`<jn-tabs selected="selected">${tabs}</jn-tabs>`);
      drive(view, {
        order: () => view.texts('[role=tab]'),
        pick: (index) => view.findAll('[role=tab]')[index].click(),
        check(...model) {
          const name = expected(view, ...model);
          same([view.texts('[aria-selected=true]'), view.texts('[role=tabpanel]')], [[name], [name]]);
          return name;
        },
      });
    });

    it(`keep the order of slides, and the one selected by ${by}`, () => {
      const slides = markupOf(
        (directives, name) =>
          `<jn-slide ${directives} title="{{${name}}}" ${valueOf(name)}>{{${name}}}</jn-slide>`,
      );
      const view = show(`<jn-carousel selected="selected">${slides}</jn-carousel>`);
      const place = (slide) => parseInt(slide.ariaLabel);
      drive(view, {
        order: () =>
          view
            .findAll('jn-slide')
            .sort((a, b) => place(a) - place(b))
            .map(({ title }) => title),
        pick(index, names) {
          const turns = (index - names.indexOf(view.text('jn-slide')) + names.length) % names.length;
          for (let turn = 0; turn < turns; turn++) view.find('[data-action=next]').click();
        },
        check(chosen, names, heir) {
          const name = expected(view, chosen, names, heir);
          same(view.texts('jn-slide'), [name]);
          same(
            view.find('.jn-carousel-counter').textContent,
            `${names.indexOf(name) + 1} of ${names.length}`,
          );
          return name;
        },
      });
    });
  }

  it("keep the order in which arrow keys visit an accordion's panels, and the open one", () => {
    const panels = markupOf(
      (directives, name) => `<jn-panel ${directives} label="{{${name}}}">{{${name}}}</jn-panel>`,
    );
    const view = show(`<jn-accordion>${panels}</jn-accordion>`);
    drive(view, {
      order() {
        view.find('button').focus();
        press('End');
        return view.findAll('button').map(() => (press('ArrowDown'), focused()));
      },
      pick(index) {
        const button = view.findAll('button')[index];
        if (button.ariaExpanded === 'false') button.click();
      },
      check: (chosen) => same(view.texts('[role=region]'), chosen ? [chosen] : []),
    });
  });

  for (const [kind, child] of Object.entries({
    items: (directives, name) => `<jn-menu-item ${directives}>{{${name}}}</jn-menu-item>`,
    submenus: (directives, name) => `<jn-menu ${directives} label="{{${name}}}"></jn-menu>`,
  })) {
    it(`keep the order in which arrow keys visit an open menu's ${kind}, and the focus`, async () => {
      const view = show(`<jn-menu label="File">${markupOf(child)}</jn-menu>`);
      await user.click('.jn-menu-button');
      drive(view, {
        order() {
          const start = document.activeElement as HTMLElement;
          same(start.role, 'menuitem');
          press('End');
          const names = view.findAll('[role=menuitem]').map(() => (press('ArrowDown'), focused()));
          start.focus();
          return names;
        },
        pick(index) {
          press('Home');
          for (let step = 0; step < index; step++) press('ArrowDown');
        },
        check(chosen) {
          if (chosen) same(focused(), chosen);
          return focused();
        },
      });
    });
  }

  it("keep the order of a table's headings and cells, and its sorted column", () => {
    const columns = markupOf(
      (directives, name) => `<jn-column ${directives} field="{{${name}}}" sortable>{{${name}}}</jn-column>`,
    );
    const view = show(`<jn-table rows="[{}, {}]">${columns}</jn-table>`);
    const headings = () => view.findAll('[role=columnheader]');
    drive(view, {
      order: () => view.texts('[role=columnheader]'),
      pick: (index) => headings()[index].ariaSort === 'ascending' || headings()[index].click(),
      check(chosen, names) {
        for (const row of [2, 3]) same(view.texts(`[aria-rowindex="${row}"] > *`), names);
        if (chosen) same(view.texts('[aria-sort=ascending]'), [chosen]);
      },
    });
  });
});
