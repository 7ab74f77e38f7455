import type { ErrorRequestHandler, Request } from 'express';
import { Explained, Forbidden, InvalidInput, isDiskFull, NotFound } from '../errors.ts';
import { t, type Message, type Words } from '../messages/message.ts';
import { posted, typedIn } from './forms.ts';
import { requestSecrets, safeUrl } from './masking.ts';

/** Where and to whom an unexpected error happened. */
export interface Incident {
  reference: string;
  /** A request's method and address, or the name of a job. */
  where: string;
  user?: string;
  secrets?: string[];
}

export type ReportError = (error: unknown, incident: Incident) => void;

export const BODY_LIMIT_MB = 2;
export const FIELD_LIMIT = 2000;

/** A form past its limits, marked as Express's own parser marks one. */
export class TooMuch extends Error {
  readonly status = 413;
  readonly expose = true;
}

export interface Explanation {
  status: number;
  title: Message;
  message: Words;
}

/** Words for an error that is the request's fault; undefined for one that is ours. */
function explainRefusal(error: unknown): Explanation | undefined {
  if (!(error instanceof Error)) return undefined;
  const message = error instanceof Explained ? error.words : error.message;
  if (error instanceof NotFound) return { status: 404, title: t('Page not found'), message };
  if (error instanceof Forbidden) return { status: 403, title: t('Not allowed'), message };

  const title = t('That request can’t be used');
  if (error instanceof InvalidInput) {
    const { status } = error;
    return {
      status: status === 422 ? 400 : status,
      title: status === 503 ? t('Not available just now') : title,
      message,
    };
  }
  // Express and its body parser mark their own refusals in this way.
  const { status = 500, expose } = error as { status?: number; expose?: boolean };
  if (status >= 500 || !(expose === true || error instanceof URIError)) return undefined;
  const limits = { size: BODY_LIMIT_MB, fields: FIELD_LIMIT };
  return status === 413
    ? {
        status,
        title: t('That was too much to send'),
        message: t(
          'A form may hold {size} MB in {fields, number} fields. Go back and shorten it.',
          limits,
        ),
      }
    : { status, title, message };
}

/** Words for any error. One that is ours is reported too. */
export function explainError(error: unknown, req: Request, report: ReportError): Explanation {
  const refusal = explainRefusal(error);
  if (refusal) return refusal;
  report(error, {
    reference: req.reference,
    where: `${req.method} ${safeUrl(req.originalUrl)}`,
    user: req.user?.login,
    secrets: requestSecrets(req),
  });
  return isDiskFull(error)
    ? {
        status: 507,
        title: t('The server’s disk is full'),
        message: t('Nothing can be saved just now.'),
      }
    : { status: 500, title: t('Something went wrong'), message: t('It is our fault, not yours.') };
}

/** Touches no database, and gives back whatever was typed. */
export function errorPages(report: ReportError): ErrorRequestHandler {
  // Express knows an error handler by its four parameters.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  return (error: unknown, req, res, _next) => {
    const explanation = explainError(error, req, report);
    if (res.headersSent) return void res.destroy();

    const ours = explanation.status >= 500 && !(error instanceof InvalidInput);
    const typed = Object.entries(typedIn(req)).flatMap(([name, values]) =>
      [values ?? []].flat().map((value) => ({ name, value })),
    );
    res.status(explanation.status).page('platform/web/error', {
      ...explanation,
      reference: ours && req.reference,
      typed,
      // Only a form that was genuine is offered again, with the token that it came with.
      retry: ours &&
        req.formOwner && {
          path: req.url,
          token: posted(req, '_csrf'),
        },
    });
  };
}
