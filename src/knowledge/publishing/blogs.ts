import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import { Forbidden, found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { checkbox, line, nameField } from '../../platform/web/fields.ts';
import { ROLES, type Role, type SignedIn } from '../../platform/web/user.ts';
import { blogKinds } from './kinds.ts';
import { blogList, blogSave, type Blog } from './procedures.ts';

const MAX_BLOGS = 20;

export const blogForm = z.object({
  name: nameField,
  description: line(t('Description'), 500),
  moderated: checkbox,
});

/** The roles that may start a blog, beside managers. */
export const bloggers = storedValue('blog-roles', z.array(z.enum(ROLES)).default(['technician']));

export async function chooseBloggers(
  services: Services,
  by: SignedIn,
  roles: Role[],
): Promise<void> {
  const names = roles.map((role) => blogKinds(`bloggers-${role}`));
  const details = roles.length > 0 ? [blogKinds('bloggers-roles', { roles: names })] : [];
  await audited(services, { by, summary: blogKinds('bloggers-chosen'), details }, (tx) =>
    bloggers.write(tx, roles),
  );
}

export async function mayStartBlog({ db }: Services, { role }: SignedIn): Promise<boolean> {
  return role === 'manager' || (await bloggers.read(db)).includes(role);
}

export const runs = (user: SignedIn, blog: Blog) =>
  blog.ownerId === user.id || user.role === 'manager';

export async function readBlog({ db, now }: Services, id: number): Promise<Blog> {
  return found((await db.call(blogList, { id, now: now(), skip: 0, take: 1 })).blogs[0]);
}

export async function ownBlog(services: Services, user: SignedIn, id: number): Promise<Blog> {
  const blog = await readBlog(services, id);
  if (!runs(user, blog))
    throw new Forbidden(t('Only its owner, or a manager, can change this blog.'));
  return blog;
}

export async function saveBlog(
  services: Services,
  by: SignedIn,
  id: number | undefined,
  input: z.output<typeof blogForm>,
): Promise<number> {
  const { name } = input;
  const args = { ...input, id, ownerId: by.id, nameKey: caseless(name), max: MAX_BLOGS };
  const { blog } = await mapRefusals(
    {
      'name-taken': { name: t('There is already a blog called “{name}”', { name }) },
      'too-many': { name: t('You can have {max, number} blogs', { max: MAX_BLOGS }) },
    },
    changingSetup(services, (tx) => tx.call(blogSave, args)),
  );
  return blog.id;
}
