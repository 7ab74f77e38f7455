import { defineKinds } from '../../platform/messages/records.ts';

export const pictureKinds = defineKinds({ 'picture-edited': '{actor} edited a picture' });
