import type { Syntax } from '../document/document';
import type { Node } from '../document/tree';
import type { Table } from '../document/value';
import type { Resolution } from '../preview/model';
import type { Adoption } from './adoption';
import type { Archive } from './archive';
import type { CodeSupport } from './code-support';
import type { Context } from './context';
import type { Enforcer, Schema } from './meaning';
import type { Names } from './names';
import type { PreviewBuilder } from './preview-builder';
import type { Check, Fault, Rule } from './rule';
import type { Site } from './site';

export interface Starter {
  /** What to do next, where the package cannot go to its host as it is. */
  readonly nextStep?: string;
  /** For a format with several kinds of package. */
  readonly variant?: string;
  create(names: Names): { readonly manifest: Table; readonly files: Readonly<Record<string, string | Uint8Array>> };
}

/** A file that a check reads, with the field that leads to it. */
export interface NeededFile {
  readonly site: Site;
  readonly path: string | undefined;
}

/** Everything that Waybill knows about one flavour of manifest. */
export interface Format {
  /** Public: the flavour's name in settings, flags and reports. */
  readonly id: string;
  readonly title: string;
  /** What reads the manifest, as a message calls it: "the installer". */
  readonly host: string;
  /** Whether the host's code enforces the schema, or only the specification. A constraint or a field may override it. */
  readonly enforcer: Enforcer;
  /** For the format's page in the manual. Markdown. */
  readonly about: {
    readonly summary: string;
    readonly sources: string;
    readonly differences: readonly string[];
    readonly detection: string;
  };

  readonly fileName: string;
  /** Other ecosystems use the same file name, so only the content can tell. */
  readonly sharesFileName: boolean;
  /** VS Code checks `*.<this>.json` against the schema. It is `id`, unless other people's files end in that. */
  readonly templateSuffix?: string;
  readonly syntax: Syntax;
  readonly refusesBom: boolean;
  /** A text that does not match this is not even parsed. It must cover `countIdentifyingKeys` and `schemaUrl`. */
  readonly hint: RegExp;
  /** How many of the keys that identify this format the tree has. */
  countIdentifyingKeys(root: Node): number;
  /** Optional top-level fields whose valid content other products seldom have. Detection uses them when a required key is absent. */
  readonly characteristicFields?: readonly string[];
  /** The `$schema` values that name this format, besides our own schema's file name. */
  readonly schemaUrl?: RegExp;

  /** A function, so that a run builds only the schemas that it meets. */
  schema(): Schema;
  readonly rules: readonly Rule[];
  /** Checks that report under common rules. */
  readonly checks?: readonly Check[];
  /** Globs for the files, other than its `code`, whose unsaved text its rules read. None may match a manifest, which would be sent twice. */
  readonly readsFiles?: readonly string[];
  /** For a format whose packages have code that uses what their manifests declare. */
  readonly code?: CodeSupport;
  /** The files that its checks read. It leaves out those whose field already states what they must contain. */
  neededFiles?(context: Context): Iterable<NeededFile>;
  hostCode?(rule: Rule, fault: Fault): string | undefined;
  /** Text that no output may repeat. The pattern must be global. */
  readonly secrets?: RegExp;

  /** The archive that users install, or a sentence that says how a package ships without one. */
  readonly shipping: Archive | string;
  /** Matches the paths of the programs that users run by name. To lose one is a major change. */
  readonly publicFiles?: RegExp;
  readonly starters: readonly [Starter, ...Starter[]];
  /** What a new manifest takes from the files that are already there. */
  readonly adoption?: Adoption;
  buildPreview(builder: PreviewBuilder): Resolution;
}

/** Masks secrets without moving any other character. */
export const redact = ({ secrets }: Format, text: string): string =>
  secrets ? text.replace(secrets, (secret) => '•'.repeat(secret.length)) : text;
