const JSON_SCRIPT = 'script[type$=json]';

/** What server-rendered markup says, typed as `ng-model` would have it. Nothing for an unchecked radio button. */
export function renderedValue(element: Element): unknown {
  if (element instanceof HTMLInputElement) return inputValue(element);
  if (element instanceof HTMLTextAreaElement) return element.value;
  if (element instanceof HTMLSelectElement) {
    return element.multiple ? [...element.selectedOptions].map(({ value }) => value) : element.value;
  }
  const script = element.matches(JSON_SCRIPT) ? element : element.querySelector(`:scope > ${JSON_SCRIPT}`);
  return script ? JSON.parse(script.textContent.trim()) : element.textContent.trim();
}

function inputValue(input: HTMLInputElement): unknown {
  const { value, checked, valueAsNumber } = input;
  // Firefox shows a month or a week as plain text, and its `type` property says so.
  const type = input.getAttribute('type')?.toLowerCase() ?? '';
  if (type === 'checkbox') return checked;
  if (type === 'radio') return checked ? value : undefined;
  if (type === 'number' || type === 'range') return value ? valueAsNumber : null;
  if (!/^(date|time|month|week|datetime-local)$/.test(type)) return value;
  const utc = new Date(type === 'month' ? value : type === 'week' ? mondayOf(value) : valueAsNumber);
  // The browser reads these as UTC, and ng-model as local time.
  return isNaN(utc.getTime()) ? null : new Date(utc.toISOString().slice(0, -1));
}

/** Week 1 is the one that holds 4 January. */
function mondayOf(text: string): number {
  const [year, week] = text.split('-W').map(Number);
  // Not Date.UTC, which moves the years below 100 to the 1900s.
  const date = new Date(new Date(0).setUTCFullYear(year, 0, 4));
  date.setUTCDate(7 * week - ((date.getUTCDay() + 6) % 7));
  // A week belongs to the year of its Thursday.
  return date.getUTCFullYear() === year ? date.setUTCDate(date.getUTCDate() - 3) : NaN;
}
