import { remove } from '../../../core/edits';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';

export const secretKey: Rule = {
  id: 'secret-key',
  severity: 'error',
  summary: '`author.npub` holds an `nsec`, which is a private key. No message, report or preview repeats it.',
  why: 'Anyone who reads the manifest can sign as its author.',
  fix: 'Removes the key from the file.',
};

/** Masked in all output, wherever in the manifest it stands. */
export const SECRET = /(?<=nsec1)[a-z\d]{6}[a-z\d]*/gi;

export const notSecret: Constraint = {
  rule: secretKey,
  accepts: (text) => !/^\s*(?:nostr:)?nsec/i.test(text),
  explain: (_text, { parent, member }) => ({
    message:
      'This is a private key (nsec), and anyone who reads it can sign as you. Put your public key (npub) here. If this file was ever shared, make a new key.',
    fixes: () => (parent && member ? [{ title: 'Remove the private key', edits: remove(parent, member) }] : []),
  }),
};
