declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/ratings/form': { token: string; ticketId: number; scores: string[]; score: unknown };
    'tickets/ratings/offer': { token: string; scores: string[] };
    'tickets/ratings/thanks': object;
  }
}

export {};
