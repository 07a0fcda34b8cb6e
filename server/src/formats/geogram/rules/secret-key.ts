import { removalFrom } from '../../../core/edits';
import type { Constraint } from '../../../core/meaning';
import { secretKey } from '../../../rules/secret-key';

/** Masked in all output, wherever in the manifest it stands. */
export const SECRET = /(?<=nsec1)[a-z\d]{6}[a-z\d]*/gi;

export const notSecret: Constraint = {
  rule: secretKey,
  accepts: (text) => !/^\s*(?:nostr:)?nsec/i.test(text),
  explain: (_text, { parent, member }) => ({
    fault: 'this is a private key (nsec)',
    outcome: 'so anyone who reads it can sign as you',
    advice: 'Put your public key (npub) here. If this file was ever shared, make a new key.',
    fixes: () => (parent && member ? [removalFrom(parent, member, 'Remove the private key')] : []),
  }),
};
