/** A row under the text that asks for one line, such as a link's address. */
import type { Field } from './field.ts';

interface Question {
  label: string;
  value: string;
  /** Takes the answer, which is empty for "Remove", or returns what is wrong with it. */
  apply(typed: string): string | undefined;
}

export type Ask = (question: Question) => void;

export function prompt(field: Field, focusText: () => void): Ask {
  const row = field.tools.querySelector<HTMLElement>('.rich-prompt');
  const [label, input] = [row?.querySelector('span'), row?.querySelector('input')];
  if (!row || !label || !input) throw new Error('The editor’s tools have no prompt');
  let asked: Question | undefined;

  const close = () => {
    row.hidden = true;
    input.removeAttribute('aria-invalid');
  };
  const answer = (typed: string) => {
    field.clearStatus();
    const problem = asked?.apply(typed.trim());
    if (!problem) return focusText();
    field.say(problem);
    input.setAttribute('aria-invalid', 'true');
    input.focus();
  };

  row.addEventListener('click', ({ target }) => {
    if (target instanceof HTMLButtonElement)
      answer(target.dataset.answer === 'apply' ? input.value : '');
  });
  row.addEventListener('keydown', (event) => {
    const isAnswer = event.key === 'Enter' && event.target === input;
    if (event.isComposing || (!isAnswer && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (isAnswer) answer(input.value);
    else focusText();
  });
  // Back in the text, the cursor may move away from what was asked about.
  field.frame.addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLElement && target.isContentEditable) close();
  });

  return (question) => {
    asked = question;
    [label.textContent, input.value, row.hidden] = [question.label, question.value, false];
    input.focus();
    input.select();
  };
}
