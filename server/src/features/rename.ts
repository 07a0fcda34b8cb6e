import { filtered, groupBy } from '../base/collections';
import { dirname, relative } from '../base/paths';
import { printable, quote, withArticle } from '../base/wording';
import type { Context } from '../core/context';
import { put } from '../core/edits';
import { accepts, brokenBy } from '../core/field';
import type { FileChange } from '../core/fix';
import type { SymbolUse } from '../core/meaning';
import type { Site } from '../core/site';
import { declaredElsewhere, packageName, sitesOf, usesOf } from '../core/symbols';
import { messageOf } from '../core/verdict';
import { inOrder } from '../document/text-edit';
import { symbolUnder, usesInCode } from './navigation';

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
  if (isTaken && newName !== name) {
    throw new RenameRefused(`There is already ${withArticle(kind.noun)} ${quote(newName)}.`);
  }
}

function refuseObstacle(context: Context, { kind, name }: SymbolUse): void {
  const obstacle = kind.isInCode && context.manifest.format.codeUses?.(context)?.obstacleTo(kind, name);
  if (!obstacle) return;
  const place = `${printable(relative(dirname(context.manifest.path), obstacle.path))}:${obstacle.range.start.line + 1}`;
  throw new RenameRefused(
    `${place} ${obstacle.message}, so renaming ${quote(name)} could disconnect it. Rename it by hand.`,
  );
}

function changesIn(context: Context, symbol: SymbolUse, newName: string): FileChange[] {
  const { manifest } = context;
  const sites = [...usesOf(manifest, symbol, 'declaration'), ...usesOf(manifest, symbol, 'reference')];
  const edits = manifest.write(sites.flatMap((site) => put(site, (site.field.meaning.refers?.prefix ?? '') + newName)));
  return [
    { path: manifest.path, before: manifest.document.text, edits },
    ...usesInCode(context, symbol).map((use) => use.rewrite(newName)),
  ];
}

/** One change for each file, and one edit for each place. */
function merged(changes: readonly FileChange[]): FileChange[] {
  return [...groupBy(changes, ({ path }) => path)].flatMap(([path, each]) => {
    const edits = new Map(each.flatMap((change) => change.edits).map((edit) => [edit.start, edit]));
    return edits.size > 0 ? { path, before: each[0]?.before, edits: inOrder([...edits.values()]) } : [];
  });
}

export const mentions = (context: Context, symbol: SymbolUse): boolean =>
  (['declaration', 'reference'] as const).some((role) => usesOf(context.manifest, symbol, role).length > 0) ||
  usesInCode(context, symbol).length > 0;

/** `others` are the workspace's other packages. */
export function rename(
  context: Context,
  offset: number,
  newName: string,
  others: Iterable<Context>,
): FileChange[] | undefined {
  const symbol = symbolUnder(context, offset);
  if (!symbol) return undefined;
  const { kind, name } = symbol;
  const declarationIn = ({ manifest }: Context): Site | undefined => usesOf(manifest, symbol, 'declaration')[0];
  const packages = [context, ...filtered(kind.scope === 'workspace' ? others : [], (other) => mentions(other, symbol))];

  const conflicted = packages.find(({ manifest }) => manifest.document.hasConflicts);
  if (conflicted) {
    throw new RenameRefused(`Resolve the merge conflict in ${quote(packageName(conflicted.manifest))} first.`);
  }
  const home = packages.find(declarationIn);
  const declaration = home && declarationIn(home);
  if (!declaration) {
    throw new RenameRefused(
      `No manifest in this workspace declares the ${kind.noun} ${quote(name)}, so it cannot be renamed.`,
    );
  }
  refuseBadName(context, symbol, declaration, newName);
  refuseObstacle(home, symbol);

  // Another manifest that declares the same name means its own.
  const affected = packages.filter((each) => each === home || !declarationIn(each));
  return merged(affected.flatMap((each) => changesIn(each, symbol, newName)));
}
