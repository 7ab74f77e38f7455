import type { Typed } from '../web/forms.ts';

/**
 * A form's id, for telling one that is sent twice. Who goes back and adds a file, or changes only a
 * picture or one of the fields `names`, means it. A file counts by its name, since a form without
 * JavaScript uploads it anew each time.
 */
export function sendingId(typed: Typed, ...names: string[]): string {
  const files = [typed.files ?? []].flat().map((value) => value.replace(/^\d+\/\w+\//, ''));
  const more = [...names.map((name) => typed[name] ?? ''), ...files];
  const formId = String(typed.formId ?? '');
  return formId && more.some(Boolean) ? JSON.stringify([formId, ...more]) : formId;
}
