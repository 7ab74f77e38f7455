import { procedure, time } from '../db/procedure.ts';

export const deadlinesReconsider = procedure('deadlines_reconsider', { now: time });
