import type { Format } from '../../server/src/core/format';

export const formatsStep = (formats: readonly Format[]): string =>
  [
    '| Format | Manifest | It describes |',
    '| --- | --- | --- |',
    ...formats.map(({ title, fileName, about }) => `| ${title} | \`${fileName}\` | ${about.summary} |`),
    '',
    'Already have a manifest? Open it. Waybill tells its format from its content, and leaves every other `manifest.json` alone.',
  ].join('\n');
