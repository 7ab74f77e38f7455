import type { RowOf } from '../../platform/db/procedure.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { Role } from '../../platform/web/user.ts';
import type { Picture } from '../albums/views.ts';
import type { calendarOf } from './calendar.ts';
import type { readPost } from './posts.ts';
import type { Blog, Post, postList, postRevisionList } from './procedures.ts';

type Read = Awaited<ReturnType<typeof readPost>>;
type Summary = RowOf<typeof postList, 'posts'>;
type Revision = RowOf<typeof postRevisionList, 'revisions'>;
type Month = ReturnType<typeof calendarOf>;

interface Categories {
  categories: RowOf<typeof postList, 'categories'>[];
  category: string;
}

declare module '../../platform/web/views.ts' {
  interface Views {
    'knowledge/publishing/article': { post: Read; fromForm: boolean };
    'knowledge/publishing/articles': Categories & { posts: Summary[]; pager: Pager };
    'knowledge/publishing/blog': {
      blog: Blog;
      post: Read | undefined;
      posts: Summary[];
      categories: Categories['categories'];
      query: { category: string; day: string; month: string };
      calendar: Month;
      runs: boolean;
      pager: Pager;
    };
    'knowledge/publishing/blog-edit': { blog: Blog | undefined };
    'knowledge/publishing/blogs': {
      blogs: Blog[];
      mine: boolean;
      mayStart: boolean;
      roles: Role[];
      pager: Pager;
    };
    'knowledge/publishing/body': { body: string };
    'knowledge/publishing/calendar': Month & { path: string };
    'knowledge/publishing/categories': Categories & { path: string };
    'knowledge/publishing/edit': {
      post: Read | undefined;
      body: { text: string; html: string } | undefined;
      blogId: number | null;
      back: string;
      action: string;
      days: { publishOn: string; reviewOn: string | null | undefined };
      categories: string[];
      pictures: Picture[];
    };
    'knowledge/publishing/post': Read;
    'knowledge/publishing/revisions': {
      post: Read;
      revisions: Revision[];
      revision: Revision;
      back: string;
    };
    'knowledge/publishing/state': Pick<Post, 'publishedAt' | 'reviewAt' | 'staffOnly'>;
  }
}
