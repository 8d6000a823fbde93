import axe from 'axe-core';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'best-practice'];

/** These judge a whole page, and a spec renders a fragment. */
const PAGE_RULES = ['region', 'bypass', 'landmark-one-main', 'page-has-heading-one'];

export async function audit(rulesOff: string[]) {
  // Contrast is judged on the colors that a transition ends with.
  for (const animation of document.getAnimations()) {
    if (animation.playbackRate && animation.effect?.getComputedTiming().endTime !== Infinity)
      animation.finish();
  }
  const { violations } = await axe.run(document.body, {
    runOnly: TAGS,
    rules: Object.fromEntries([...PAGE_RULES, ...rulesOff].map((id) => [id, { enabled: false }])),
    resultTypes: ['violations'],
    selectors: false,
    iframes: false,
    preload: false,
  });
  return violations.map(({ id, help, nodes }) => {
    const places = nodes.slice(0, 3).map(({ html }) => `  ${html.slice(0, 200)}`);
    return [`axe ${id}: ${help}`, ...places, nodes[0].failureSummary].join('\n');
  });
}
