import { byteSize } from '../base/wording';
import { MAX_BYTES } from '../core/manifest';
import type { Rule } from '../core/rule';
import { MAX_DEPTH } from '../document/tree';

export const tooLarge: Rule = {
  id: 'too-large',
  severity: 'error',
  summary: `The file is over ${byteSize(MAX_BYTES)}, or nested over ${MAX_DEPTH} deep. Nothing else in it is checked.`,
  why: 'No manifest is meant to be this large, so something wrote the wrong data into it.',
  *check({ manifest: { root: site, storage, document } }) {
    if (storage.oversized) {
      yield {
        site,
        message: `The file is over ${byteSize(MAX_BYTES)}, so it is not checked. Move the bulk of it to another file.`,
      };
    } else if (document.tooDeep) {
      yield {
        site,
        span: document.tooDeep,
        message: `This is nested over ${MAX_DEPTH} levels deep, so the file is not checked. Flatten it.`,
      };
    }
  },
};
