import { int, maybe, procedure } from '../../platform/db/procedure.ts';

export const ratingGet = procedure(
  'rating_get',
  { ticketId: int },
  { rating: maybe({ score: int }) },
);

export const ratingSet = procedure('rating_set', { ticketId: int, score: int });
