import type { Editor } from '@tiptap/core';
import { safeAddress } from '../platform/rich-text/looks.ts';
import type { Field } from './field.ts';
import type { Ask } from './prompt.ts';

/** People leave out `https://` and `mailto:`. */
function addressOf(typed: string): string | undefined {
  if (/^[^\s@:/\\]+@[^\s@:/\\]+$/.test(typed)) return `mailto:${typed}`;
  const isHost = /^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)*(:\d+)?([/?#]|$)/u.test(typed);
  return safeAddress(typed) ?? (isHost ? `https://${typed}` : undefined);
}

export function editLink(editor: Editor, field: Field, ask: Ask): void {
  const { href: old } = editor.getAttributes('link') as { href?: string };
  ask({
    label: field.word('address'),
    value: old ?? '',
    apply(typed) {
      const href = addressOf(typed);
      if (typed && !href) return field.word('badAddress');
      const link = editor.chain().extendMarkRange('link');
      if (!href) link.unsetLink().run();
      else if (old || !editor.state.selection.empty) link.setLink({ href }).run();
      else {
        const marks = [{ type: 'link', attrs: { href } }];
        editor.commands.insertContent({ type: 'text', text: typed, marks });
      }
      return undefined;
    },
  });
}
