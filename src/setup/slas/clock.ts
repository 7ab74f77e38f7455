/** A ticket's deadlines follow from its filing, its pauses and its policy, and are worked out afresh. */
import { bool, int, longText, optional, time, type Row } from '../../platform/db/procedure.ts';
import { MINUTE } from '../../platform/util/time.ts';
import { ROUND_THE_CLOCK, type Span } from './calendar.ts';
import type { Policy } from './policies.ts';

export const clockShape = {
  /** When it stood still, as `from-to` pairs; the last may be open. Null for an imported ticket. */
  pauses: optional(longText),
  /** The next deadline, while the clock runs. */
  dueAt: optional(time),
  /** When a warning or a breach is next to be announced. */
  alarmAt: optional(time),
  /** The bits of `ALARMS` that have been announced, for the deadlines as they are now. */
  alarms: int,
  replyMinutes: optional(int),
  replyMet: optional(bool),
  resolvedAt: optional(time),
  resolveMinutes: optional(int),
  resolveMet: optional(bool),
  reopenings: int,
};

export type Clock = Row<typeof clockShape>;

export const NEW_CLOCK: Clock = {
  pauses: '',
  dueAt: null,
  alarmAt: null,
  alarms: 0,
  replyMinutes: null,
  replyMet: null,
  resolvedAt: null,
  resolveMinutes: null,
  resolveMet: null,
  reopenings: 0,
};

const ALARMS = [
  { bit: 1, target: 'reply', breach: false },
  { bit: 2, target: 'reply', breach: true },
  { bit: 4, target: 'resolve', breach: false },
  { bit: 8, target: 'resolve', breach: true },
] as const;

export type Alarm = (typeof ALARMS)[number];

export interface Situation {
  filedAt: Date;
  now: Date;
  policy: Policy | undefined;
  done: boolean;
  /** In a status that stops the clock, or for an approval. */
  waiting: boolean;
  /** A technician is answering the requester just now. */
  answered: boolean;
  /** Alarms that are due are being announced just now. */
  announcing: boolean;
}

function pausesAfter(text: string, stopped: boolean, now: number): string {
  if (stopped === text.endsWith('-')) return text;
  return stopped ? `${text} ${now}-`.trim() : `${text}${now}`;
}

export function advance(
  before: Clock,
  { filedAt, policy: given, done, waiting, answered, announcing, ...at }: Situation,
) {
  const [start, now] = [filedAt.getTime(), at.now.getTime()];
  const policy = before.pauses === null ? undefined : given;
  const calendar = policy?.calendar ?? ROUND_THE_CLOCK;
  const stopped = done || waiting;
  // A change of set-up sets `alarmAt` to its own time, and counts from then however late we look.
  const since = Math.min(now, before.alarmAt?.getTime() ?? now);
  const pauses =
    before.pauses === null ? null : pausesAfter(before.pauses, stopped, announcing ? since : now);
  const spans = (pauses?.split(' ') ?? [])
    .filter(Boolean)
    .map((pair): Span => [Number(pair.split('-')[0]), Number(pair.split('-')[1]) || now]);
  const measure = (target = 0) => {
    const used = calendar.between(start, now, spans);
    return [Math.floor(used / MINUTE), target > 0 ? used <= target * MINUTE : null] as const;
  };

  const clock: Clock = { ...before, pauses, dueAt: null, alarmAt: null };
  if (clock.replyMinutes === null && pauses !== null && (answered || done))
    [clock.replyMinutes, clock.replyMet] = measure(policy?.reply);
  if (done && !before.resolvedAt)
    [clock.resolvedAt, [clock.resolveMinutes, clock.resolveMet]] = [
      at.now,
      measure(policy?.resolve),
    ];
  if (!done && before.resolvedAt)
    Object.assign(clock, {
      resolvedAt: null,
      resolveMinutes: null,
      resolveMet: null,
      reopenings: before.reopenings + 1,
    });

  const sounding: Alarm[] = [];
  const earliest = (old: Date | null, moment: number) =>
    old && old.getTime() < moment ? old : new Date(moment);
  for (const alarm of policy && !stopped ? ALARMS : []) {
    const target = policy?.[alarm.target] ?? 0;
    const lead = alarm.breach ? 0 : (policy?.warn ?? 0);
    if (
      target === 0 ||
      (!alarm.breach && lead === 0) ||
      (alarm.target === 'reply' && clock.replyMinutes !== null)
    )
      continue;
    const moment = target > lead ? calendar.after(start, (target - lead) * MINUTE, spans) : start;
    if (moment === undefined) continue;
    if (alarm.breach) clock.dueAt = earliest(clock.dueAt, moment);
    if (alarm.breach) clock[`${alarm.target}Met`] = moment < now ? false : null;
    // What was announced was an earlier deadline.
    if (moment > since) clock.alarms &= ~alarm.bit;
    if (clock.alarms & alarm.bit) continue;
    if (announcing && moment <= now) sounding.push(alarm);
    else clock.alarmAt = earliest(clock.alarmAt, Math.max(moment, now));
  }
  for (const { bit } of sounding) clock.alarms |= bit;
  // After downtime, a warning of what has already happened is no use.
  return {
    clock,
    alarms: sounding.filter(
      ({ target, breach }) =>
        breach || !sounding.some((other) => other.target === target && other.breach),
    ),
  };
}
