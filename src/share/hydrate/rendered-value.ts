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

function inputValue({ type, value, checked, valueAsNumber }: HTMLInputElement): unknown {
  if (type === 'checkbox') return checked;
  if (type === 'radio') return checked ? value : undefined;
  if (type === 'number' || type === 'range') return value ? valueAsNumber : null;
  if (!/^(date|time|month|week|datetime-local)$/.test(type)) return value;
  if (!value) return null;
  // The browser reads these as UTC, and ng-model as local time.
  const utc = type === 'month' ? new Date(value) : new Date(valueAsNumber);
  return new Date(utc.toISOString().slice(0, -1));
}
