import { RovingFocus } from '../../src/interaction/roving-focus';

function group() {
  const members = [0, 1, 2].map(() => document.createElement('div'));
  const roving = new RovingFocus();
  for (const member of members) roving.update(member, member === members[0]);
  return { roving, members, tabindexes: () => members.map((member) => member.getAttribute('tabindex')) };
}

describe('RovingFocus', () => {
  it('keeps one tab stop', () => {
    const { roving, members, tabindexes } = group();
    expect(tabindexes()).toEqual(['0', '-1', '-1']);
    roving.setTabStop(members[2]);
    expect(tabindexes()).toEqual(['-1', '-1', '0']);
  });

  it('takes the tab stop from a member that is no longer current', () => {
    const { roving, members, tabindexes } = group();
    roving.update(members[0], false);
    expect(tabindexes()).toEqual(['-1', '-1', '-1']);
  });

  it('leaves a removed member without a tabindex', () => {
    const { roving, members, tabindexes } = group();
    roving.remove(members[0]);
    roving.setTabStop(members[1]);
    expect(tabindexes()).toEqual([null, '0', '-1']);
  });
});
