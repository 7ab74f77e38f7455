/** Fits a message into a column. Its values give way, because JSON that is cut can't be read. */
import { Message, type Value, type Words } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { shortened } from '../../platform/util/text.ts';

const MIN_VALUE_LENGTH = 10;

/** The same message, with each text in it changed. */
export function mapTexts(words: Words, change: (text: string) => string): Words {
  if (typeof words === 'string') return change(words);
  function mapped(value: Value): Value {
    if (typeof value === 'string' || value instanceof Message) return mapTexts(value, change);
    return Array.isArray(value) ? (value.map(mapped) as Words[]) : value;
  }
  const values = Object.entries(words.values ?? {}).map(
    ([name, value]) => [name, mapped(value)] as const,
  );
  return new Message(words.pattern, words.values && Object.fromEntries(values));
}

/** A message that no shortening of its values would fit is stored as English text. */
export function packedWithin(words: Words, max: number): string {
  for (let length = max; length >= MIN_VALUE_LENGTH; length = Math.floor(length * 0.9)) {
    const text = packed(mapTexts(words, (value) => shortened(value, length)));
    if (text.length <= max) return text;
  }
  return shortened(String(words), max);
}
