import { byteSize } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { MAX_PACKAGE_BYTES } from '../host';
import { describeExcess, excessOver } from '../size';

export const packageSize: Rule = {
  id: 'package-size',
  severity: 'error',
  summary: `The package's files come to over ${byteSize(MAX_PACKAGE_BYTES)}, not counting \`.git\`, \`node_modules\` and what git ignores.`,
  why: 'The installer refuses a larger package.',
  *check(context) {
    const size = excessOver(context, MAX_PACKAGE_BYTES);
    if (size === undefined) return;
    yield {
      site: context.manifest.root,
      message: `The package holds ${describeExcess(size, MAX_PACKAGE_BYTES)}, and the installer refuses more than ${byteSize(MAX_PACKAGE_BYTES)}. Remove large files, or have git ignore them.`,
    };
  },
};
