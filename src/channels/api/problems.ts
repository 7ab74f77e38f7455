import type { ErrorRequestHandler } from 'express';
import { InvalidInput } from '../../platform/errors.ts';
import { explainError, type ReportError } from '../../platform/web/error-pages.ts';

/** RFC 9457. A message becomes English when it is written as JSON. */
export function problems(report: ReportError): ErrorRequestHandler {
  return (error: unknown, req, res, next) => {
    if (res.headersSent) return next(error);
    const { title, message: detail, ...explained } = explainError(error, req, report);
    const invalid = error instanceof InvalidInput ? error : undefined;
    const status = invalid?.status ?? explained.status;
    const errors = Object.entries(invalid?.fields ?? {}).flatMap(([field, detail]) =>
      field ? [{ field, detail }] : [],
    );
    res
      .status(status)
      .type('application/problem+json')
      .json({ type: 'about:blank', title, status, detail, errors, reference: req.reference });
  };
}
