import { z } from 'zod';
import { detailsForm } from '../../people/profiles/details.ts';
import { ROLES } from '../../platform/web/user.ts';
import { id } from './endpoint.ts';

const text = z.string();
const role = z.enum(ROLES);

export const person = z.object({
  id,
  login: text,
  name: text,
  firstName: text,
  lastName: text,
  email: text,
  phone: text,
  department: text,
  title: text,
  locationId: id.nullable(),
  lineManagerId: id.nullable(),
  role,
  active: z.boolean(),
  outside: z.boolean().describe('An outside contact, whom employees can’t look up'),
});

export const account = detailsForm.extend({
  locationId: id.nullish(),
  lineManagerId: id.nullish(),
  role: role.default('employee'),
  queueIds: z.array(id).max(500).default([]),
  outside: z.boolean().optional(),
});

export const accountChanges = account.extend({
  login: account.shape.login.prefault('-'),
  firstName: account.shape.firstName.prefault('-'),
  active: z.boolean().optional(),
});
