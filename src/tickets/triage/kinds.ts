import { defineKinds } from '../../platform/messages/records.ts';

export const triageKinds = defineKinds({
  linked: '{actor} linked ticket {ticket}',
  unlinked: '{actor} unlinked ticket {ticket}',
  split: '{actor} moved a reply to a ticket of its own',
  'requester-changed': '{actor} filed it in the name of {name}',
  merged: '{actor} merged ticket {sourceId} into this one: {subject}',
  'merge-lost': '{actor} did not keep from ticket {sourceId}: {what}',

  'lost-priority': 'Its higher priority, {priority}, which is retired',
  'lost-assignee': 'Its assignee, {name}: {other} stays assigned',
  'lost-assignee-queue': 'Its assignee, {name}, who does not work {queue}',
  'lost-status': 'Its status, {status}: {kept} stays',
  'lost-snooze': 'Its snooze until {day}',
  'lost-snooze-other': 'Its snooze until {day}: ticket {id} stays snoozed until {other}',
  'lost-place': 'Its place among the open tickets: ticket {id} stays snoozed until {other}',
  'lost-tag': 'Its tag “{tag}”: a ticket has at most {max}',
  'lost-follower': '{name}’s access: at most {max} people can be copied in',
  'lost-address': 'Its contact address, {address}, which gets no more mail',
  'lost-answer': 'Its different answer to {field}, “{value}”',
  'lost-long-answer': 'Its different answer to {field}, which goes into a note',
  'lost-category': 'Its category, {category}',
  'lost-deadline': 'Its deadline: ticket {id} has none running',
  'lost-earlier-deadline': 'Its deadline, which is {time} earlier',
});
