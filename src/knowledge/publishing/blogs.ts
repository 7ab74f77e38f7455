import { z } from 'zod';
import { storedValue } from '../../platform/db/stored-value.ts';
import { Forbidden, found } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { ROLES, type SignedIn } from '../../platform/web/user.ts';
import { blogList, type Blog } from './procedures.ts';

/** The roles that may start a blog, beside managers. */
export const bloggers = storedValue('blog-roles', z.array(z.enum(ROLES)).default(['technician']));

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
  if (!runs(user, blog)) throw new Forbidden('Only its owner, or a manager, can change this blog.');
  return blog;
}
