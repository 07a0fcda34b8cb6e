import { quote, withArticle } from '../base/wording';
import type { Context } from '../core/context';
import { put } from '../core/edits';
import { accepts, brokenBy } from '../core/field';
import type { Manifest } from '../core/manifest';
import type { Site } from '../core/site';
import { declaredElsewhere, packageName, sitesOf, type SymbolUse, usesOf } from '../core/symbols';
import { messageOf } from '../core/verdict';
import type { TextEdit } from '../document/text-edit';
import { symbolUnder } from './navigation';

/** A rename that would leave the workspace wrong. Its message is for the user. */
export class RenameRefused extends Error {}

function refuseBadName(context: Context, { kind, name }: SymbolUse, declaration: Site, newName: string): void {
  if (newName === '' || !accepts(declaration.field, newName)) {
    const broken = brokenBy(declaration.field, newName);
    const explanation = broken?.explain(newName, declaration, context);
    const { format } = context.manifest;
    throw new RenameRefused(explanation ? messageOf(explanation, format, broken?.enforcer) : 'The new name is empty.');
  }
  const isTaken =
    sitesOf(context.manifest, kind, 'declaration').some((each) => each.name === newName) ||
    kind.builtIn?.some(({ value }) => value === newName) === true ||
    (kind.scope === 'workspace' && declaredElsewhere(context, kind, newName) !== undefined);
  if (isTaken && newName !== name)
    throw new RenameRefused(`There is already ${withArticle(kind.noun)} ${quote(newName)}.`);
}

/** `load` reads another manifest afresh, so that no edit rests on a place that the index remembers. */
export function rename(
  context: Context,
  offset: number,
  newName: string,
  load: (path: string) => Manifest | undefined,
): Map<Manifest, TextEdit[]> | undefined {
  const symbol = symbolUnder(context, offset);
  if (!symbol) return undefined;
  const { kind, name } = symbol;
  const elsewhere = (role: SymbolUse['role']): string[] =>
    kind.scope === 'workspace' ? Array.from(context.neighbours.occurrences(kind, name, role), ({ path }) => path) : [];
  const manifests = [
    context.manifest,
    ...[...new Set([...elsewhere('declaration'), ...elsewhere('reference')])].flatMap((path) => load(path) ?? []),
  ];

  const conflicted = manifests.find(({ document }) => document.hasConflicts);
  if (conflicted) throw new RenameRefused(`Resolve the merge conflict in ${quote(packageName(conflicted))} first.`);

  const declarers = manifests.filter((manifest) => usesOf(manifest, symbol, 'declaration').length > 0);
  const [home] = declarers;
  const [declaration] = home ? usesOf(home, symbol, 'declaration') : [];
  if (!declaration) {
    throw new RenameRefused(
      `No manifest in this workspace declares the ${kind.noun} ${quote(name)}, so it cannot be renamed.`,
    );
  }
  refuseBadName(context, symbol, declaration, newName);

  // Another manifest that declares the same name means its own.
  const affected = manifests.filter((manifest) => manifest === home || !declarers.includes(manifest));
  return new Map(
    affected.map((manifest) => {
      const sites = [...usesOf(manifest, symbol, 'declaration'), ...usesOf(manifest, symbol, 'reference')];
      const edits = sites.flatMap((site) => put(site, (site.field.meaning.refers?.prefix ?? '') + newName));
      return [manifest, manifest.write(edits)];
    }),
  );
}
