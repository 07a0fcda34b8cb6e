import { groupBy } from '../base/collections';
import { code } from '../base/markdown';
import { relative } from '../base/paths';
import type { Context } from './context';
import { prefixOf } from './files';
import type { Choice, FileMeaning, SymbolKind } from './meaning';
import type { Site } from './site';
import { sitesOf } from './symbols';

/** Every name of a kind that a reference here could resolve to, this manifest's own first. */
export function declaredNames({ manifest, neighbours }: Context, kind: SymbolKind): Choice[] {
  const describe = (detail: string | undefined, where: string): string =>
    `${detail === undefined ? 'Declared' : `${code(detail)}, declared`} ${where}.`;
  const own = kind.isIdentity ? [] : sitesOf(manifest, kind, 'declaration');
  const byName = groupBy(kind.scope === 'workspace' ? neighbours.declarations(kind) : [], ({ name }) => name);
  const others = [...byName.values()].flatMap(([first]) => first ?? []);
  return [
    ...own.map(({ site, name }) => ({ value: name, doc: describe(kind.detail?.(site), 'in this manifest') })),
    ...others.map(({ name, detail, owner }) => ({ value: name, doc: describe(detail, `by ${code(owner.name)}`) })),
    ...(kind.builtIn ?? []),
  ];
}

/** The package's files that a field could name, spelt in the style of the field's current value. */
export function fittingFiles({ files, manifest }: Context, file: FileMeaning, typed = ''): string[] {
  const folder = prefixOf(file);
  const isDotted = typed === '' ? file.dotted : typed === '.' || typed.startsWith('./');
  const own = files && relative(files.folder, manifest.path);
  return (files?.suggestions() ?? [])
    .filter((path) => path !== own && !path.endsWith('.d.ts') && path.startsWith(folder))
    .filter((path) => file.extensions?.some((extension) => path.toLowerCase().endsWith(extension)) ?? true)
    .map((path) => (isDotted ? './' : '') + path.slice(folder.length));
}

export function ownChoices(site: Site, context: Context): readonly Choice[] {
  const { choices = [] } = site.field.meaning;
  return typeof choices === 'function' ? choices(site, context) : choices;
}

/** A field's own choices, or else the names that it can refer to. */
export function choicesAt(site: Site, context: Context): readonly Choice[] {
  const { choices, refers } = site.field.meaning;
  return !choices && refers ? declaredNames(context, refers.kind) : ownChoices(site, context);
}
