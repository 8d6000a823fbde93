import { settle } from '../support';

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);
export const numbered = (count: number) => range(count).map((id) => ({ id, name: `Item ${id}` }));
export const focusedText = () => (document.activeElement as HTMLElement).innerText.trim();

export async function scrollTo(element: Element, top: number) {
  element.scrollTop = top;
  await settle();
}

/** The rows of which some part lies inside the box, or inside the page's viewport. */
export function onScreen(view, box?: Element): HTMLElement[] {
  const { top, bottom } = box?.getBoundingClientRect() ?? { top: 0, bottom: innerHeight };
  return view.findAll('.jn-row').filter((row) => {
    const rect = row.getBoundingClientRect();
    return rect.bottom > top + 2 && rect.top < bottom - 2;
  });
}
