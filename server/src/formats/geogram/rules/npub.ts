import { bech32 } from 'bech32';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';

export const npub: Rule = {
  id: 'npub',
  severity: 'warning',
  summary: '`author.npub` is not a bech32 `npub` of 32 bytes with a good checksum.',
  why: 'No signature can be verified against it.',
  fix: 'Removes a `nostr:` prefix or stray spaces.',
};

const KEY_BYTES = 32;

export const isNpub: Constraint = {
  rule: npub,
  accepts(text) {
    const decoded = bech32.decodeUnsafe(text);
    return decoded?.prefix === 'npub' && bech32.fromWordsUnsafe(decoded.words)?.length === KEY_BYTES;
  },
  summary: 'a Nostr public key, `npub1…`',
  json: { pattern: '^(?:npub1[02-9ac-hj-np-z]{58}|NPUB1[02-9AC-HJ-NP-Z]{58})$' },
  // The value is never quoted: one that is not a public key may be a private key in another form.
  explain: (text) => ({
    fault: `this is not a valid npub${/^npub1\w{58}$/.test(text) ? ' (its checksum is wrong)' : ''}`,
    outcome: 'so no signature can be verified',
    advice: 'Copy the whole public key again from your Nostr client.',
    suggestions: [text.replace(/^\s*nostr:/i, '').trim()],
  }),
};
