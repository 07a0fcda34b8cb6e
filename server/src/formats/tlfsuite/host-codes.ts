import type { Fault, Rule } from '../../core/rule';

const BY_RULE: Partial<Record<string, string>> = {
  syntax: 'PARSE_ERROR',
  encoding: 'PARSE_ERROR',
  'duplicate-key': 'PARSE_ERROR',
  'missing-field': 'MISSING_FIELD',
  'wrong-type': 'TYPE_ERROR',
  'unsupported-version': 'UNSUPPORTED_DESCRIPTOR_VERSION',
  'duplicate-name': 'DUPLICATE_ACTION_NAME',
};

export const ARGUMENT_ERROR = 'ARG_SCHEMA_ERROR';

export function hostCode({ id, severity }: Rule, { site }: Fault): string | undefined {
  if (severity === 'error' && site.path[2] === 'args') return ARGUMENT_ERROR;
  if (id === 'duplicate-package') return site.key === 'id' ? 'DUPLICATE_APP_ID' : undefined;
  return id === 'semver' && site.written === undefined ? 'TYPE_ERROR' : BY_RULE[id];
}
