// @ts-check
import { Refusal } from './client.js';

/** What to tell the shopper about a write that failed. @param {Translate} t @param {unknown} error */
export function explain(t, error) {
  if (!(error instanceof Refusal)) return t('failed');
  return error.code === 'UNAUTHENTICATED' ? t('expired') : error.message;
}
