import { answers } from './answers.ts';
import { assignee } from './assignee.ts';
import { category, location, priority, queue } from './classification.ts';
import { followers, requester } from './people.ts';
import type { Property } from './property.ts';
import { snooze, waking } from './snooze.ts';
import { status } from './status.ts';
import { subject } from './subject.ts';
import { tags } from './tags.ts';
import { times } from './times.ts';

/** In the order of an export's columns, so a new one goes last. */
const PROPERTIES: Property[] = [
  subject,
  status,
  priority,
  queue,
  category,
  requester,
  assignee,
  location,
  followers,
  tags,
  answers,
  snooze,
  waking,
  times,
];

/** The properties that have a part, each with that part. Those named `first` come first. */
export function propertiesWith<Part extends keyof Property>(part: Part, ...first: string[]) {
  const rank = ({ name }: Property) => (first.includes(name) ? first.indexOf(name) : first.length);
  return PROPERTIES.filter((property) => property[part]).sort(
    (a, b) => rank(a) - rank(b),
  ) as (Property & Required<Pick<Property, Part>>)[];
}
