/** What templates can ask about a file. */
import { t, type Message } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { previewFor } from './hooks.ts';
import { longWay } from './pictures/shapes.ts';
import { heldBadge, whyHeld } from './scanning/states.ts';

type Measures = Record<'width' | 'height' | 'pages' | 'originalWidth', number | null>;

/** What a picture in a message doesn't show by itself. */
export function captionOf(picture: Measures): Message | undefined {
  const { width, height, pages, originalWidth } = picture;
  if (pages) return t('Show all {pages, number} pages', { pages });
  if (longWay(picture)) return t('Show all {width} × {height} pixels', { width, height });
  return originalWidth ? t('Scaled down to {width} × {height}', { width, height }) : undefined;
}

export const fileHelpers = (services: Services) => ({
  hasPreview: (name: string) => previewFor(services, name) !== undefined,
  captionOf,
  longWay,
  heldBadge,
  whyHeld,
});
