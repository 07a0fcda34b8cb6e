import { quote } from '../../../base/wording';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import { domainIn, FETCH } from '../capabilities';

export const fetchDomain: Rule = {
  id: 'fetch-domain',
  severity: 'warning',
  summary: 'What follows `net:fetch:` is neither `*` nor a bare domain.',
  why: 'The host accepts any text there, but a URL or a list does not declare a domain.',
  fix: "Changes it to the URL's domain.",
};

const DOMAIN = /^(?:\*|[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)*\.?)$/u;

export const hasBareDomain: Constraint = {
  rule: fetchDomain,
  accepts: (text) => !text.startsWith(FETCH) || DOMAIN.test(text.slice(FETCH.length)),
  json: { not: { pattern: `^${FETCH}[^/\\s]*[/\\s]` } },
  explain(text) {
    const domain = domainIn(text);
    return {
      fault: `${quote(text)} has neither "*" nor a bare domain after "${FETCH}"`,
      outcome: 'so it declares no domain',
      advice: domain ? undefined : `Give each domain an item of its own, such as "${FETCH}example.org".`,
      suggestions: domain ? [FETCH + domain] : [],
    };
  },
};
