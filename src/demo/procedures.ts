import { procedure, time } from '../db/procedure.ts';

export const demoSilence = procedure('demo_silence', { never: time });
