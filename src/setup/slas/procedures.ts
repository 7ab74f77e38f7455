import { procedure, time } from '../../platform/db/procedure.ts';

export const deadlinesReconsider = procedure('deadlines_reconsider', { now: time });
