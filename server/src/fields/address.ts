import { regexes } from 'zod/mini';
import type { Enforcer, TextSchema } from '../core/meaning';
import { hasForm } from '../rules/invalid-format';
import { type More, text } from './basic';

const MAX_EMAIL_LENGTH = 320;
const HAS_SCHEME = { pattern: '^\\s*[A-Za-z][A-Za-z0-9+.-]*:' };
const SCP_STYLE = /^[\w.-]+@[\w.-]+:\S+$/;
const GIT_URL = /^[a-z][a-z\d+.-]*:\/\/\S+$/i;

function withScheme(address: string): string[] {
  const rest = address.trim().replace(/^(?:https?(?::\/?|\/\/)|\/\/)(?!\/)/i, '');
  return /^[\w-]+\.[\w.-]+(?:[/:?#]|$)/.test(rest) ? [`https://${rest}`] : [];
}

const isUrl = hasForm((address) => URL.canParse(address), HAS_SCHEME, {
  noun: 'a URL',
  demand: 'a full address that starts with a scheme such as "https://"',
  respell: withScheme,
});

const isGitUrl = hasForm(
  (address) => SCP_STYLE.test(address) || (GIT_URL.test(address) && URL.canParse(address)),
  { anyOf: [{ pattern: SCP_STYLE.source }, { pattern: '^[A-Za-z][A-Za-z0-9+.-]*://\\S+$' }] },
  {
    noun: 'a git URL',
    demand: 'an address that git can clone, with a scheme or as user@host:path',
    respell: withScheme,
  },
);

const isEmail = hasForm(
  (address) => address.length <= MAX_EMAIL_LENGTH && regexes.email.test(address),
  { format: 'email' },
  {
    noun: 'an e-mail address',
    demand: 'one bare address, with a name, an "@" and a domain',
    respell: (address) => [/[^\s<:]+@[^\s>]+/.exec(address)?.[0] ?? address.replaceAll(' ', '')],
  },
);

export const url = (doc: string, enforcer?: Enforcer, more?: More): TextSchema =>
  text(doc, [{ ...isUrl, enforcer }], { sample: 'https://example.org', ...more });

export const gitUrl = (doc: string, more?: More): TextSchema => text(doc, [isGitUrl], more);

export const email = (doc: string): TextSchema => text(doc, [isEmail], { sample: 'name@example.org' });
