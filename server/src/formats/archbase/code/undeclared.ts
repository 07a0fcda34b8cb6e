import { fixesToRespell, type NameUse } from '../../../analysis/calls';
import { locate, relatedAt } from '../../../analysis/modules/script';
import { titleCase } from '../../../base/names';
import { didYouMean, misspelt, nearest } from '../../../base/nearest';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { declaredNames } from '../../../core/choices';
import type { Context } from '../../../core/context';
import { nextItem, put } from '../../../core/edits';
import type { Fix } from '../../../core/fix';
import type { SymbolKind } from '../../../core/meaning';
import type { Fault } from '../../../core/rule';
import { sampleFor } from '../../../core/sample';
import type { Site } from '../../../core/site';
import { isTable, type Table } from '../../../document/value';
import { command } from '../symbols';
import { settingShownBy } from './setting-default';

// What `unknown-command` and `unknown-setting` share.

const nextEntry = (kind: SymbolKind, { manifest }: Context): Site =>
  nextItem(manifest.root.at('contributes', kind === command ? 'commands' : 'settings'));

/** The manifest's entry for a command or a setting. */
export function declarationOf(
  kind: SymbolKind,
  name: string,
  context: Context,
  uses: readonly NameUse[] = [],
): Table | undefined {
  if (kind === command) return { id: name, title: titleCase(name.slice(name.lastIndexOf('.') + 1)) || name };
  const sample = sampleFor(nextEntry(kind, context), context);
  return isTable(sample) ? { ...sample, key: name, ...settingShownBy(uses) } : undefined;
}

/** The fix that adds a command or a setting to the manifest. */
export function fixesToDeclare(kind: SymbolKind, name: string, context: Context, uses: readonly NameUse[] = []): Fix[] {
  const entry = declarationOf(kind, name, context, uses);
  return entry
    ? [{ title: `Declare the ${kind.noun} ${quote(name)}`, edits: put(nextEntry(kind, context), entry) }]
    : [];
}

/** A name that the source uses and nothing declares. `fault` follows the script's name. */
export function undeclaredUse(
  list: Site,
  kind: SymbolKind,
  namings: readonly NameUse[],
  fault: string,
  context: Context,
): Fault[] {
  return namings.slice(0, 1).map(({ name, literal, argument }) => {
    const first = literal ?? argument;
    const typos = misspelt(name, declaredNames(context, kind));
    const advice = didYouMean(typos) || ' Declare it in the manifest.';
    return {
      site: list,
      subject: name,
      message: `${quote(basename(first.script.path))} ${fault}.${didYouMean(typos) || ' Declare it.'}`,
      related: [{ ...locate(first), message: 'Used here' }],
      causes: () => namings.map((each) => relatedAt(each.argument, `This ${fault}.${advice}`)),
      fixes() {
        const respelt = nearest(name, declaredNames(context, kind)).flatMap((to) => fixesToRespell(namings, to));
        const declared = fixesToDeclare(kind, name, context, namings);
        return typos.length > 0 ? [...respelt, ...declared] : [...declared, ...respelt];
      },
    };
  });
}
