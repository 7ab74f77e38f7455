import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { email, required } from '../../platform/web/fields.ts';
import { newPassword } from '../profiles/passwords.ts';

export const emailForm = z.object({ email: required(email(), t('Enter your email address')) });
export const passwordForm = z.object({ password: newPassword });
