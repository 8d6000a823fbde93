const NOTICE_MS = 2000;

/** Serves the copy button of every code block. */
export function copyOnClick({ target }: Event): void {
  if (!(target instanceof HTMLElement) || !target.matches('.site-copy')) return;
  void copy(target.nextElementSibling?.textContent ?? '').then((notice) => {
    target.textContent = notice;
    setTimeout(() => (target.textContent = 'Copy'), NOTICE_MS);
  });
}

async function copy(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return 'Copied';
  } catch {
    return 'Copy was refused';
  }
}
