import { isMistaken, NamedCalls, type NameUse } from '../../../analysis/calls';
import { toCause } from '../../../analysis/gaps';
import { relatedAt } from '../../../analysis/modules/script';
import { mayBe } from '../../../analysis/text';
import { misspelt } from '../../../base/nearest';
import { quote } from '../../../base/wording';
import { declaredNames } from '../../../core/choices';
import type { Context } from '../../../core/context';
import { startOf } from '../../../core/location';
import type { SymbolKind } from '../../../core/meaning';
import { declaredElsewhere } from '../../../core/symbols';
import type { Cause } from '../../../core/unchecked';
import { isMisplaced } from '../../../rules/key-fixes';
import { command, setting } from '../symbols';
import { MAX_COMPARED, mayBeRegisteredInWorkspace, type Verdict } from './answers';
import { AppSource } from './code';
import { ownNames } from './names';

// Whether a command or a setting that the app refers to exists.

/** `uses` are those in the source. Without them, the manifest has the name. */
export type ReferenceJudge = (name: string, uses?: readonly NameUse[]) => Verdict;

const LISTS = new Map([
  [command, { list: 'commands', key: 'id' }],
  [setting, { list: 'settings', key: 'key' }],
]);

export function referenceJudge(kind: SymbolKind, source: AppSource | undefined, context: Context): ReferenceJudge {
  const { manifest, neighbours } = context;
  const { list: listKey = '', key = '' } = LISTS.get(kind) ?? {};
  const list = manifest.root.at('contributes', listKey);
  const own = ownNames(manifest, kind);
  const declared = new Set([...own, ...(kind.builtIn ?? []).map(({ value }) => value)]);
  const handlers = kind === command ? source?.handlers : undefined;
  let compared = 0;
  const isNearMiss = (name: string): boolean =>
    compared++ < MAX_COMPARED && misspelt(name, declaredNames(context, kind)).length > 0;
  // The broken list has its own finding, and it may be where this name is declared.
  const isListBroken = (): boolean =>
    list.state === 'faulty' || list.items.some((item) => !item.at(key).isSound) || isMisplaced(list, manifest);
  let hasBrokenList: boolean | undefined;

  return (name, uses) => {
    if (declared.has(name) || declaredElsewhere(context, kind, name) || handlers?.byName.has(name)) return true;
    const computed = handlers?.uncertain.find((text) => mayBe(text, name));
    if (computed) return toCause(computed.doubt);
    if (!neighbours.isComplete()) {
      return { ...startOf(manifest.path), message: 'is in a workspace that has not been read in full' };
    }
    if (kind === command && mayBeRegisteredInWorkspace(name, context)) return true;
    if ((hasBrokenList ??= isListBroken())) return kind !== command || !isNearMiss(name);
    if (handlers?.blindSpot && !isNearMiss(name)) return toCause(handlers.blindSpot);
    const [first] = uses ?? [];
    return uses && first && !isMistaken(name, uses, own)
      ? relatedAt(first.argument, `may or may not be given ${quote(name)}`)
      : false;
  };
}

/** Where the source may give these calls a name that is not known to exist. */
export function unseenName({ uncertain, blindSpot }: NamedCalls, exists: ReferenceJudge): Cause | undefined {
  const doubt = uncertain.find(({ isExact, prefix }) => !isExact || exists(prefix) !== true)?.doubt ?? blindSpot;
  return doubt && toCause(doubt);
}
