import { code } from '../../../base/markdown';
import { byteSize } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { MAX_PACKAGE_BYTES, PLATFORM_BYTES } from '../host';
import { describeExcess, excessOver } from '../size';

export const platformSize: Rule = {
  id: 'platform-size',
  severity: 'warning',
  summary: `The package is ${Array.from(PLATFORM_BYTES, ([platform, bytes]) => `over ${byteSize(bytes)} and lists ${code(platform)}`).join(', or ')}.`,
  why: 'It installs elsewhere, but does not fit on that platform.',
  *check(context) {
    for (const site of context.manifest.root.at('platforms').items) {
      const limit = PLATFORM_BYTES.get(site.text ?? '');
      const size = limit && excessOver(context, limit);
      // Past the limit of every platform, `package-size` says it once.
      if (!size || size > MAX_PACKAGE_BYTES) continue;
      yield {
        site,
        message: `The package holds ${describeExcess(size, limit)}, and this platform has room for ${byteSize(limit)}. Shrink it, or drop the platform.`,
      };
    }
  },
};
