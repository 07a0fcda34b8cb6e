import { dirname, relative } from '../base/paths';
import { fixAll } from '../check/fix-all';
import { preferredFix } from '../check/fix-choice';
import type { Recheck } from '../check/trial';
import type { Adopted } from '../core/adoption';
import { put, removal } from '../core/edits';
import { Manifest } from '../core/manifest';
import type { Unread } from '../core/package-files';
import { Site } from '../core/site';
import { applyEdits } from '../document/text-edit';
import type { Key } from '../document/tree';
import { permissionMissing } from '../rules/permission-missing';

// A manifest that is not written yet, and where each of its values came from.

/** For the author to read. Each entry is one line. */
export interface Provenance {
  readonly found: readonly string[];
  /** The names of the fields that still hold the starter's values. */
  readonly madeUp: readonly string[];
  readonly passedOver: readonly string[];
}

const nameOf = (path: readonly Key[]): string => path.join('.');

const isWhollySound = (site: Site): boolean => site.isSound && site.items.every(isWhollySound);

export class ManifestDraft {
  readonly #sources = new Map<string, string>();
  readonly #passedOver: string[] = [];

  constructor(public manifest: Manifest) {}

  /** A value that the format does not take is left out. Gives whether it was taken. */
  take({ path, value, source }: Adopted): boolean {
    const { manifest } = this;
    const site = manifest.root.at(...path);
    const edits = value === undefined ? (site.node ? (removal(site)[0]?.edits ?? []) : []) : put(site, value);
    const next = manifest.withText(applyEdits(manifest.document.text, manifest.write(edits)));
    if (value !== undefined && !isWhollySound(next.root.at(...path))) {
      this.#passedOver.push(`${source} has a value for "${nameOf(path)}" that ${manifest.format.title} does not take.`);
      return false;
    }
    this.manifest = next;
    if (value !== undefined) this.#sources.set(nameOf(path), source);
    return true;
  }

  passOver({ path, message }: Unread): void {
    this.#passedOver.push(`${relative(dirname(this.manifest.path), path)} ${message}.`);
  }

  /** Adds each permission that the package's code needs, where only one will do. */
  addPermissions(recheck: Recheck): void {
    const { manifest } = this;
    const { text, made } = fixAll({ manifest, findings: recheck(manifest) }, recheck, (finding) =>
      finding.rule === permissionMissing ? preferredFix(finding) : undefined,
    );
    this.manifest = manifest.withText(text);
    for (const { finding } of made) this.#sources.set(nameOf(finding.pointer.split('/').slice(1)), 'the code');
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
      madeUp: madeUp(this.manifest.root),
      passedOver: this.#passedOver,
    };
  }
}
