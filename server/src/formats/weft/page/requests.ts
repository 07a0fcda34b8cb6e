import { getOrCreate } from '../../../base/collections';
import { dirname, relative, resolve } from '../../../base/paths';
import { MIB } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { fileAt } from '../../../core/files';
import type { Related } from '../../../core/location';
import { isUnread, openable, type PackageFiles } from '../../../core/package-files';
import { type Cause, fileCause } from '../../../core/unchecked';
import { Lines } from '../../../document/lines';
import { longQuery } from '../../../engine/query';
import { step, type Steps } from '../../../engine/steps';
import { loadsOfPage } from './html';
import { ImportMap } from './import-map';
import { hasScheme, type Loads, pathIn, type Reference, referencesInCss } from './reference';
import { loadsOfScript } from './script';

// Follows the entry page through its frames, style sheets and scripts, as a browser that opens it by `file://` does.

const MAX_SOURCE_BYTES = 8 * MIB;
const MAX_SOURCES = 2000;

export interface PageRequest extends Reference {
  /** From the package's folder. It starts with `/` where it is from the root of the disk, and is absent for a bare specifier. */
  readonly path: string | undefined;
}

export interface PageRequests {
  readonly requests: readonly PageRequest[];
  readonly causes: readonly Cause[];
}

const loadsOf = longQuery(function* (files: PackageFiles, path: string, is: Reference['is']): Steps<Loads> {
  const text = yield* step(() => files.text(path, MAX_SOURCE_BYTES));
  if (isUnread(text)) return { references: [], causes: [text] };
  const [from, whole] = [
    { path, text },
    { start: 0, end: text.length },
  ];
  if (is === 'sheet') return { references: referencesInCss(from, whole), causes: [] };
  return yield* is === 'page' ? loadsOfPage(from) : loadsOfScript(from, whole);
});

const FOLLOWED: Partial<Record<Reference['is'], RegExp>> = {
  page: /\.(?:x?html?|svg)$/i,
  sheet: /./,
  script: /./,
  specifier: /\.[cm]?js$/i,
};

/** Undefined for an address that names no file. `page` is the one whose import map counts. */
function toRequest(reference: Reference, files: PackageFiles, page: string, map: ImportMap): PageRequest | undefined {
  const { from, address, is } = reference;
  const mapped = is === 'specifier' ? map.addressOf(address) : undefined;
  if (is === 'specifier' && mapped === undefined && !/^\.{0,2}\//.test(address) && !hasScheme(address)) {
    return { ...reference, path: undefined };
  }
  const written = pathIn(mapped ?? address);
  if (written === undefined) return undefined;
  const folder = dirname(mapped === undefined ? from.path : page);
  return { ...reference, path: written.startsWith('/') ? written : relative(files.folder, resolve(folder, written)) };
}

const requestsOf = longQuery(function* (files: PackageFiles, entry: string): Steps<PageRequests> {
  const [requests, causes]: [PageRequest[], Cause[]] = [[], []];
  const sources = new Map<string, { is: Reference['is']; page: string }>([[entry, { is: 'page', page: entry }]]);
  const maps = new Map<string, ImportMap>();
  // The map grows as it is gone through.
  for (const [source, { is, page }] of sources) {
    const loads = yield* step(() => loadsOf(files.scopeFor(source), source, is));
    const map = getOrCreate(maps, page, () => new ImportMap(loads.importMap));
    causes.push(...loads.causes);
    if (map.hasScopes && source === page) causes.push(fileCause(page, 'has an import map with scopes'));
    const loadedFaces = new Set<number>();
    for (const reference of loads.references) {
      const isMoot =
        reference.face === undefined ? reference.is === 'specifier' && map.hasScopes : loadedFaces.has(reference.face);
      const request = isMoot ? undefined : toRequest(reference, files, page, map);
      const path = yield* step(() =>
        request?.path && !/^(?:\.\.)?\//.test(request.path) ? openable(files.find(request.path)) : undefined,
      );
      if (reference.face !== undefined && (path !== undefined || hasScheme(reference.address))) {
        loadedFaces.add(reference.face);
      }
      if (request) requests.push(request);
      if (path === undefined || !FOLLOWED[reference.is]?.test(request?.path ?? '')) continue;
      if (isUnread(path)) causes.push(path);
      else if (sources.has(path)) continue;
      else if (sources.size < MAX_SOURCES) {
        sources.set(path, { is: reference.is, page: reference.is === 'page' ? path : page });
      } else causes.push(fileCause(entry, `leads to over ${MAX_SOURCES} pages, style sheets and scripts`));
    }
  }
  return { requests, causes };
});

export function pageRequests(context: Context): PageRequests {
  const page = openable(fileAt(context.manifest.root.at('ui', 'entry'), context));
  if (typeof page !== 'string') return { requests: [], causes: page ? [page] : [] };
  return context.files ? requestsOf(context.files, page) : { requests: [], causes: [] };
}

export const linkToRequest = ({ from, span }: PageRequest): Related => ({
  path: from.path,
  range: new Lines(from.text).range(span),
  message: 'Loaded here',
});
