import {
  bool,
  ids,
  int,
  longText,
  many,
  maybe,
  one,
  optional,
  procedure,
  text,
  time,
  type Row,
} from '../../platform/db/procedure.ts';
import { textChange, textPage, ticketTextRange } from '../../platform/texts.ts';

const name = text(201);
const paging = { now: time, skip: int, take: int };

const blog = { ownerId: int, name: text(100), description: text(500), moderated: bool };
const listedBlog = { id: int, ...blog, ownerName: name, posts: int, total: int };

const heading = {
  title: text(200),
  category: text(60),
  staffOnly: bool,
  publishedAt: optional(time),
  reviewAt: optional(time),
};
const content = { ...heading, body: longText, plain: longText };
const post = {
  id: int,
  blogId: optional(int),
  version: int,
  ...content,
  updatedAt: time,
  authorName: name,
  edits: bool,
  helped: int,
  votes: int,
};

export type Blog = Row<typeof listedBlog>;
export type Post = Row<typeof post>;

export const blogList = procedure(
  'blog_list',
  { id: optional(int), ownerId: optional(int), ...paging },
  { blogs: many(listedBlog) },
);

export const blogSave = procedure(
  'blog_save',
  { id: optional(int), ...blog, nameKey: text(300), max: int },
  { blog: one({ id: int }) },
);

export const postDelete = procedure('post_delete', {
  postId: optional(int),
  blogId: optional(int),
});

export const postList = procedure(
  'post_list',
  {
    actorId: int,
    blogId: optional(int),
    category: optional(text(60)),
    from: optional(time),
    before: optional(time),
    ...paging,
  },
  {
    posts: many({ id: int, ...heading, opening: longText, comments: int, total: int }),
    categories: many({ name: text(60), total: int }),
    times: many({ publishedAt: time }),
  },
);

export const postGet = procedure(
  'post_get',
  { actorId: int, postId: int, now: time },
  {
    post: maybe(post),
    comments: many({ id: int, authorName: name, shown: bool, body: longText, createdAt: time }),
  },
);

export const postSave = procedure(
  'post_save',
  {
    actorId: int,
    id: optional(int),
    version: int,
    blogId: optional(int),
    ticketId: optional(int),
    ...content,
    now: time,
  },
  { post: one({ id: int }) },
);

export const postRevisionList = procedure(
  'post_revision_list',
  { actorId: int, postId: int, version: int, now: time },
  {
    revisions: many({
      version: int,
      editorName: name,
      createdAt: time,
      title: text(200),
      body: longText,
      /** From a ticket, and never published. */
      isPrivate: bool,
    }),
  },
);

export const commentAdd = procedure('comment_add', {
  postId: int,
  authorId: int,
  body: longText,
  shown: bool,
  submission: text(64),
  max: int,
  now: time,
});

export const commentModerate = procedure('comment_moderate', {
  postId: int,
  commentId: int,
  shown: optional(bool),
});

export const postVoteSet = procedure('post_vote_set', {
  postId: int,
  personId: int,
  helpful: bool,
  solvedAt: optional(time),
});

export const selfServiceGet = procedure(
  'self_service_get',
  { actorId: int, from: time, before: time, now: time },
  {
    solved: many({ id: int, title: text(200), total: int }),
    missed: many({ words: text(100), total: int }),
  },
);

export const postPurge = procedure('post_purge', { ticketIds: ids });

export const postCommentAnonymise = procedure('post_comment_anonymise', { personIds: ids });

export const postTextList = procedure('post_text_list', ticketTextRange, textPage);

export const postTextRewrite = procedure('post_text_rewrite', {
  ...textChange,
  contentKey: text(300),
});
