import { firstOf } from '../../../base/collections';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { changeTo } from '../../../core/edits';
import type { Fix } from '../../../core/fix';
import type { Fault, Rule } from '../../../core/rule';
import { Site } from '../../../core/site';
import { FETCH } from '../capabilities';

const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

function isFetchable(host: string): boolean {
  const labels = host.split('.');
  return (
    host === '*' ||
    IPV4.test(host) ||
    (labels.every((label) => LABEL.test(label)) && !/^\d+$/.test(labels.at(-1) ?? ''))
  );
}

function pathFault(site: Site): Fault[] {
  const path = site.text ?? '';
  if (path.startsWith('./')) {
    const fixes = (): Fix[] => [changeTo(site, path.replace(/^(?:\.\/+)+/, ''))];
    return [
      { site, message: 'The development version of WEFT refuses a path that starts with "./". Drop that.', fixes },
    ];
  }
  return path.startsWith('data/')
    ? [
        {
          site,
          message: 'The development version of WEFT refuses an archive with a top-level "data". Rename that folder.',
        },
      ]
    : [];
}

function capabilityFault(site: Site): Fault[] {
  const text = site.text ?? '';
  if (text.startsWith('hw:gpu:')) {
    return [
      {
        site,
        message: `The development version of WEFT refuses to launch an application that declares ${quote(text)}.`,
      },
    ];
  }
  const host = text.slice(FETCH.length);
  if (!text.startsWith(FETCH) || isFetchable(host)) return [];
  return [
    {
      site,
      message: `The development version of WEFT refuses ${quote(host)}. It takes "*", a DNS name in lower case, or an IPv4 address.`,
      fixes: () => (isFetchable(host.toLowerCase()) ? [changeTo(site, FETCH + host.toLowerCase())] : []),
    },
  ];
}

const linkFaults = ({ files, manifest }: Context): Fault[] =>
  firstOf(files?.archive?.members ?? [], 1, ({ type }) => type === 'link').map(({ name }) => ({
    site: manifest.root,
    message: `The development version of WEFT refuses an archive with a link, and ${quote(name)} is one. Pack it with Waybill, which stores a copy.`,
  }));

export const laterHost: Rule = {
  id: 'later-host',
  severity: 'info',
  summary:
    "It works with today's WEFT, and the development version of WEFT refuses it: a path with `./` or in `data/`, `hw:gpu:…`, a link in an archive, or a domain that is no DNS name in lower case.",
  why: 'A package should work on both.',
  fix: 'Drops the `./`, or lowers the case.',
  check(context) {
    const { root } = context.manifest;
    return [
      ...root.at('package', 'capabilities').items.flatMap(capabilityFault),
      ...[root.at('runtime', 'module'), root.at('ui', 'entry')].flatMap(pathFault),
      ...linkFaults(context),
    ];
  },
};
