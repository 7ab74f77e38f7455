import { ADDRESSES } from './addresses.ts';
import { ARTICLES } from './articles.ts';
import { ASSETS } from './assets.ts';
import { BINDINGS } from './bindings.ts';
import { COMMENTS } from './comments.ts';
import { FILES } from './files.ts';
import { LIST_ITEMS } from './lists.ts';
import { ORDERS } from './orders.ts';
import { PEOPLE } from './people.ts';
import { PERSON_MERGES } from './person-merges.ts';
import { PRODUCTS } from './products.ts';
import { SIGNATURE } from './signature.ts';
import { TICKETS } from './tickets.ts';

/** In the order of the OpenAPI document. */
export const ENDPOINTS = [
  ...TICKETS,
  ...COMMENTS,
  ...SIGNATURE,
  ...FILES,
  ...PEOPLE,
  ...ADDRESSES,
  ...BINDINGS,
  ...PERSON_MERGES,
  ...LIST_ITEMS,
  ...ARTICLES,
  ...ASSETS,
  ...PRODUCTS,
  ...ORDERS,
];
