// Compares two manifests field by field. What a change means follows from the fields' meanings.
import { quote, series } from '../../base/wording';
import type { Context } from '../../core/context';
import type { Manifest } from '../../core/manifest';
import type { Site } from '../../core/site';
import { isContainer, type Node } from '../../document/tree';
import type { Change, Differences, Level } from './change';
import { describeGaps, mayBeIncomplete } from './gaps';
import { contentOf, isIdentifiable, itemsIn } from './items';
import { levelOf, levelOfItem, levelOfValue, statedLevel } from './levels';
import { describeField, describeItem, identifier, scalarOf, show } from './naming';
import { newPermissions } from './new-permissions';
import { withUsers } from './users';

const isWritten = ({ node }: Site): boolean => node !== undefined && node.type !== 'null';

/** The values of the keys that the format does not have, apart from misspelt ones. */
const unknownValues = ({ unknownKeys = [] }: Site): Map<string, Node> =>
  new Map(unknownKeys.flatMap(({ member, meant }) => (meant === undefined ? [[member.key, member.value]] : [])));

class Comparer implements Differences {
  readonly changes: Change[] = [];
  readonly uncompared: string[] = [];

  constructor(
    private readonly earlier: Manifest,
    private readonly context: Context,
  ) {}

  compare(before: Site, after: Site): void {
    const { meaning, properties, element } = after.field;
    if (meaning.role === 'version' || statedLevel(after) === 'noChange') return;
    if (before.state === 'faulty' || after.state === 'faulty') return this.#noteFault(before, after);
    if (!isWritten(before) && !isWritten(after)) return;
    const isHidden = (manifest: Manifest, site: Site): boolean => !site.children && mayBeIncomplete(manifest, site);
    if (isHidden(this.earlier, before) || isHidden(this.context.manifest, after)) return;
    if (![before, after].some(({ node }) => node && isContainer(node))) this.#compareValues(before, after);
    else if (properties) this.#compareFields(before, after, properties.keys());
    else if (element) this.#compareItems(before, after);
    else this.#compareContent(after, before.node, after.node);
  }

  #add(level: Level, site: Site, message: string, isPermission = false): void {
    this.changes.push({
      level,
      pointer: site.pointer,
      message,
      isPermission,
      place: this.context.manifest.placeOf(site),
    });
  }

  #noteFault(before: Site, after: Site): void {
    const [old, now] = [
      before.node && this.earlier.sourceOf(before.node),
      after.node && this.context.manifest.sourceOf(after.node),
    ];
    if (old !== undefined && old === now) return;
    const subject = after.parent ? describeField(typeof after.key === 'number' ? after.parent : after) : 'The manifest';
    this.uncompared.push(
      `${subject} is not compared, since the ${before.state === 'faulty' ? 'earlier' : 'present'} manifest has a fault there.`,
    );
  }

  /** After a syntax error, an unknown key may be a known one that lost its place. */
  get #isIntact(): boolean {
    return [this.earlier, this.context.manifest].every((manifest) => !mayBeIncomplete(manifest, manifest.root));
  }

  /** For a value whose parts have no meaning of their own. */
  #compareContent(site: Site, old: Node | undefined, now: Node | undefined): void {
    if (contentOf(old) === contentOf(now)) return;
    this.#add('patch', site, `${describeField(site)} ${!old ? 'is new' : !now ? 'is gone' : 'has changed'}.`);
  }

  #compareFields(before: Site, after: Site, keys: Iterable<string>): void {
    const changesSoFar = this.changes.length;
    for (const key of keys) this.compare(before.at(key), after.at(key));
    const [old, now] = [unknownValues(before), unknownValues(after)];
    for (const key of new Set([...old.keys(), ...now.keys()])) {
      if (key !== '$schema' && this.#isIntact) this.#compareContent(after.at(key), old.get(key), now.get(key));
    }
    if (isWritten(before) === isWritten(after)) return;
    const event = isWritten(after) ? 'new' : 'gone';
    const level = levelOf(after, event);
    // If users rely on an added or removed object, it gets one line for all its fields. Otherwise it gets a line only if
    // its fields have none.
    if (level !== 'patch') this.changes.length = changesSoFar;
    if (this.changes.length === changesSoFar) this.#add(level, after, `${describeField(after)} is ${event}.`);
  }

  #compareValues(before: Site, after: Site): void {
    const [old, now, field] = [scalarOf(before), scalarOf(after), describeField(after)];
    if (old === now) return;
    const level = levelOfValue(after, old, now);
    const runs = level === 'minor' ? after.field.meaning.runsAtInstall?.(after) : undefined;
    if (runs) return this.#add(level, after, runs, true);
    if (old === undefined) return this.#add(level, after, `${field} is new: ${show(now ?? '')}.`);
    const sentence = now === undefined ? `${field} is gone` : `${field} has changed from ${show(old)} to ${show(now)}`;
    this.#add(level, after, withUsers(this.context, sentence, before));
  }

  #compareItems(before: Site, after: Site): void {
    if (statedLevel(after) === 'limit' && isWritten(before) !== isWritten(after)) {
      const limit = isWritten(after)
        ? `is now limited to ${series(after.texts.map(quote), 'and') || 'nothing'}`
        : 'is no longer limited';
      return this.#add(isWritten(after) ? 'major' : 'minor', after, `${describeField(after)} ${limit}.`);
    }
    const faulty = [before, after].map((list) => list.items.find((item) => !isIdentifiable(item)));
    if (faulty.some(Boolean)) this.#noteFault(faulty[0] ?? before, faulty[1] ?? after);
    const [old, now] = [itemsIn(this.earlier, before), itemsIn(this.context.manifest, after)];
    for (const [key, item] of old.byKey) {
      const id = identifier(item);
      if (now.isWhole && !now.byKey.has(key)) {
        this.#add(levelOfItem(item, 'gone'), after, withUsers(this.context, `${describeItem(item)} is gone`, id));
      }
    }
    for (const [key, item] of now.byKey) {
      const same = old.byKey.get(key);
      if (same) this.compare(same, item);
      else if (old.isWhole) this.#addItem(item);
    }
  }

  #addItem(item: Site): void {
    const isDemanded = item.items.some((each) => statedLevel(each) === 'demand' && each.flag);
    const level = isDemanded ? 'major' : levelOfItem(item, 'new');
    this.#add(level, item, `${describeItem(item)} is new${isDemanded ? ', and is required' : ''}.`);
  }
}

export function compareManifests(earlier: Manifest, context: Context): Differences {
  const comparer = new Comparer(earlier, context);
  comparer.compare(earlier.root, context.manifest.root);
  const gaps = [...describeGaps(earlier, 'earlier'), ...describeGaps(context.manifest, 'present')];
  const permissions = newPermissions(earlier, context.manifest);
  const others = comparer.changes.filter(({ pointer }) => !permissions.some((each) => each.pointer === pointer));
  return { changes: [...permissions, ...others], uncompared: [...gaps, ...new Set(comparer.uncompared)] };
}
