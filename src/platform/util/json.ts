export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

/** Passes each string through `edit`, with the nearest key that it stands under. */
export function mapStrings(
  value: Json,
  edit: (text: string, key: string) => string,
  key = '',
): Json {
  if (typeof value === 'string') return edit(value, key);
  if (Array.isArray(value)) return value.map((one) => mapStrings(one, edit, key));
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, one]) => [name, mapStrings(one, edit, name)]),
  );
}
