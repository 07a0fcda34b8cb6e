import { hasSignature } from '../../../base/bytes';
import { readableFileAt } from '../../../core/files';
import { ifRead } from '../../../core/package-files';
import type { Rule } from '../../../core/rule';

export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

const SIDE = 256;
// The header chunk comes first in every PNG, and starts with the width and the height.
const WIDTH_AT = 16;
const HEADER_BYTES = 24;

export const iconSize: Rule = {
  id: 'icon-size',
  severity: 'info',
  summary: `The icon is not ${SIDE} by ${SIDE} pixels.`,
  why: 'That is the size that the specification asks for.',
  *check(context) {
    const site = context.manifest.root.at('icon');
    const path = readableFileAt(site, context);
    const head = path && ifRead(context.files?.bytes(path, HEADER_BYTES));
    if (!head || head.length < HEADER_BYTES || !hasSignature(head, PNG_SIGNATURE)) return;
    const view = new DataView(head.buffer, head.byteOffset, head.length);
    const [width, height] = [view.getUint32(WIDTH_AT), view.getUint32(WIDTH_AT + 4)];
    if (width === SIDE && height === SIDE) return;
    yield {
      site,
      message: `The icon is ${width} by ${height} pixels, and the specification asks for ${SIDE} by ${SIDE}.`,
    };
  },
};
