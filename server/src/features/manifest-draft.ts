import { isFaithful } from '../base/faithful';
import { dirname, relative } from '../base/paths';
import { quote, series } from '../base/wording';
import { fixAll } from '../check/fix-all';
import { preferredFix } from '../check/fix-choice';
import type { Recheck } from '../check/trial';
import type { Adopted } from '../core/adoption';
import type { Context } from '../core/context';
import { put, removal } from '../core/edits';
import type { Manifest } from '../core/manifest';
import type { Explanation } from '../core/meaning';
import type { Unread } from '../core/package-files';
import type { Site } from '../core/site';
import { FileError } from '../disk/file-system';
import type { Edit } from '../document/document';
import { applyEdits } from '../document/text-edit';
import type { Key } from '../document/tree';
import { isList, type Value } from '../document/value';
import { permissionMissing } from '../rules/permission-missing';

// A manifest that is not written yet, and where each of its values came from.

/** What the author has said. */
export interface Answers {
  readonly id?: string;
  /** By the name of the field, such as `ui.entry`. */
  readonly choices?: Readonly<Partial<Record<string, string>>>;
}

/** A field for which the folder has several values. */
export interface Question {
  readonly field: string;
  /** The likeliest first. */
  readonly candidates: readonly string[];
}

/** For the author to read. Each entry is one line. */
export interface Provenance {
  readonly found: readonly string[];
  /** The names of the fields that still hold the starter's values. */
  readonly madeUp: readonly string[];
  readonly passedOver: readonly string[];
}

/** As in `ui.entry` and `exposes."./App"`. */
const nameOf = (path: readonly Key[]): string =>
  path.map((key) => (/^\w+$/.test(String(key)) ? key : quote(String(key)))).join('.');

const isWhollySound = (site: Site): boolean => site.isSound && site.items.every(isWhollySound);

const edited = (manifest: Manifest, edits: readonly Edit[]): Manifest =>
  manifest.withText(applyEdits(manifest.document.text, manifest.write(edits)));

export class ManifestDraft {
  /** Those that the author has not answered. */
  readonly questions: Question[] = [];
  readonly #sources = new Map<string, string>();
  readonly #values = new Map<string, Value | undefined>();
  readonly #passedOver: string[] = [];

  constructor(
    public context: Context,
    private readonly choices: NonNullable<Answers['choices']> = {},
  ) {}

  /** Takes the author's choice where there are several values, and else the likeliest. */
  take(found: Adopted): void {
    const { path, value, source, others = [] } = found;
    const field = nameOf(path);
    const chosen = [value, ...others].find((each) => each === this.choices[field]);
    if (value !== undefined && isList(value)) {
      this.#putItems(found, value);
    } else if (typeof value !== 'string' || chosen !== undefined) {
      this.#put({ ...found, value: chosen ?? value });
    } else if (others.length === 0) {
      const respelt = this.#respelling(path, value);
      this.#put(respelt ? { path, value: respelt, source: source && `${source}, which has ${quote(value)}` } : found);
    } else {
      this.questions.push({ field, candidates: [value, ...others] });
      this.#put({ path, value, source: `${source ?? ''}. It could also be ${series(others, 'or')}` });
    }
  }

  /** One item that the format does not take leaves the others in. */
  #putItems({ path, source }: Adopted, items: readonly Value[]): void {
    const { manifest } = this.context;
    const list = edited(manifest, put(manifest.root.at(...path), items)).root.at(...path);
    const sound = items.filter((_, index) => isWhollySound(list.at(index)));
    if (sound.length < items.length) this.#refuse({ path, source });
    if (sound.length > 0) this.#put({ path, value: sound, source });
  }

  #refuse({ path, source }: Adopted): void {
    const { title } = this.context.manifest.format;
    if (source) this.#passedOver.push(`${source} has a value for "${nameOf(path)}" that ${title} does not take.`);
  }

  /** Why a field does not take a text. Nothing where it does. */
  objectionTo(path: readonly Key[], value: string): Explanation | undefined {
    const manifest = edited(this.context.manifest, put(this.context.manifest.root.at(...path), value));
    const site = manifest.root.at(...path);
    return typeof site.violation === 'object'
      ? site.violation.explain(value, site, { ...this.context, manifest })
      : undefined;
  }

  /** Another spelling of a refused text, where it is plain what was meant: `1.2.0` for `v1.2`. */
  #respelling(path: readonly Key[], value: string): string | undefined {
    const { suggestions: [first, second] = [], safe } = this.objectionTo(path, value) ?? {};
    return first !== undefined && (safe ?? second === undefined) && isFaithful(value, first) ? first : undefined;
  }

  /** A value that the format does not take is left out. Gives whether it was taken. */
  #put({ path, value, source }: Adopted): boolean {
    const { manifest } = this.context;
    const site = manifest.root.at(...path);
    const edits = value === undefined ? (site.node ? (removal(site)[0]?.edits ?? []) : []) : put(site, value);
    const next = edited(manifest, edits);
    if (value !== undefined && !isWhollySound(next.root.at(...path))) {
      this.#refuse({ path, source });
      return false;
    }
    this.context = { ...this.context, manifest: next };
    if (source) this.credit(path, source);
    this.#values.set(nameOf(path), value);
    return true;
  }

  /** Throws a `FileError` for an id that the format does not take. */
  identify(id: string): void {
    const { path, format } = this.context.manifest;
    if (!format.adoption || !this.#put({ path: format.adoption.identity, value: id, source: 'your own choice' })) {
      throw new FileError(path, `cannot have the id ${quote(id)}, which ${format.title} does not take`);
    }
  }

  isFound(path: readonly Key[]): boolean {
    return this.#sources.has(nameOf(path));
  }

  /** Records where a field's value came from. */
  credit(path: readonly Key[], source: string): void {
    this.#sources.set(nameOf(path), source);
  }

  passOver({ path, message }: Unread): void {
    this.#passedOver.push(`${relative(dirname(this.context.manifest.path), path)} ${message}.`);
  }

  /** Adds each permission that the package's code needs, where only one will do. */
  addPermissions(recheck: Recheck): void {
    const { manifest } = this.context;
    const { text, made } = fixAll({ manifest, findings: recheck(manifest) }, recheck, (finding) =>
      finding.rule === permissionMissing ? preferredFix(finding) : undefined,
    );
    this.context = { ...this.context, manifest: manifest.withText(text) };
    for (const { finding } of made) this.credit(finding.pointer.split('/').slice(1), 'the code');
  }

  /** What the folder has given for a field, or for the fields within it. */
  foundAt(path: readonly Key[]): Value | undefined {
    const site = this.context.manifest.root.at(...path);
    if (site.node && this.#sources.has(nameOf(path))) return site.written ?? this.#values.get(nameOf(path));
    const members = (site.node?.type === 'object' ? site.items : []).flatMap((item) => {
      const value = this.foundAt(item.path);
      return value === undefined ? [] : [[String(item.key), value] as const];
    });
    return members.length > 0 ? Object.fromEntries(members) : undefined;
  }

  get provenance(): Provenance {
    const madeUp = (site: Site): string[] => {
      const { choices } = site.field.meaning;
      const isOnlyChoice = typeof choices === 'object' && choices.length === 1;
      if (isOnlyChoice || this.#sources.has(nameOf(site.path))) return [];
      return site.node?.type === 'object' ? site.items.flatMap(madeUp) : [nameOf(site.path)];
    };
    return {
      found: Array.from(this.#sources, ([name, source]) => `${name}: ${source}`),
      madeUp: madeUp(this.context.manifest.root),
      passedOver: this.#passedOver,
    };
  }
}
