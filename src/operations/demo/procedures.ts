import { procedure, time } from '../../platform/db/procedure.ts';

export const demoSilence = procedure('demo_silence', { never: time });
