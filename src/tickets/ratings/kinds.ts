import { defineKinds } from '../../platform/messages/records.ts';

export const ratingKinds = defineKinds({
  'rating-given': '{actor} rated the help {score} of 5',
  'rating-lost': 'Its rating, {score} of 5',
});
