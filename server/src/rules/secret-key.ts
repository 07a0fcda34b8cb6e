import type { Rule } from '../core/rule';

export const secretKey: Rule = {
  id: 'secret-key',
  severity: 'error',
  summary: 'A private key would ship with the package. No message, report or preview repeats it.',
  why: 'Anyone who has the package can sign as its author.',
  fix: 'Removes a key from the manifest.',
};
