// The parts of package.json that list rules, flavours or file names.
import manifest from '../../package.json';
import { withoutBackticks } from '../../server/src/base/markdown';
import { series } from '../../server/src/base/wording';
import { allRules } from '../../server/src/check/catalogue';
import type { Format } from '../../server/src/core/format';
import { rootField } from '../../server/src/core/manifest';
import { CONFIG_FILE, NO_FLAVOUR } from '../../server/src/workspace/config-schema';

const FILE_WINS = `A \`${CONFIG_FILE}\` wins over this setting.`;

const fileNames = (formats: readonly Format[]): string[] => [...new Set(formats.map(({ fileName }) => fileName))];

/** What the extension needs to tell, without the server, whether a file may be ours. */
export const signs = (formats: readonly Format[]): object[] =>
  formats.map((format) => ({
    fileName: format.fileName,
    hint: format.sharesFileName ? format.hint.source : '',
    required: [...(format.sharesFileName ? (rootField(format).properties ?? []) : [])].flatMap(([key, { required }]) =>
      required ? key : [],
    ),
    scriptEndings: format.code?.endings ?? [],
    scriptHint: format.code?.hint?.source ?? '(?!)',
  }));

const PROBLEM_MATCHER = {
  name: 'waybill',
  label: 'Waybill findings',
  // As the server's rows have, so that a task replaces them and does not double them.
  owner: 'waybill',
  applyTo: 'closedDocuments',
  source: 'waybill',
  // With "autoDetect", VS Code loses the last file's findings when the task ends before it has looked the file up.
  fileLocation: ['relative', '${cwd}'],
  pattern: {
    regexp: String.raw`^(\S.*?):(\d+):(\d+): (error|warning|info): (.*) \[([a-z-]+)(?:, \w+)?\]$`,
    file: 1,
    line: 2,
    column: 3,
    severity: 4,
    message: 5,
    code: 6,
  },
};

function settings(formats: readonly Format[]): object {
  const severity = { type: 'string', enum: ['error', 'warning', 'info', 'off'] };
  return {
    'waybill.scope': {
      scope: 'window',
      type: 'string',
      default: 'auto',
      enum: ['auto', 'workspace', 'open'],
      markdownDescription: 'Which manifests the Problems panel shows.',
      markdownEnumDescriptions: [
        '`workspace` on a disk with up to 1,000 packages, else `open`.',
        'Every manifest in the workspace, open or not.',
        'The open manifests, and those that Validate was last asked for.',
      ],
    },
    'waybill.rules': {
      scope: 'resource',
      type: 'object',
      default: {},
      markdownDescription: `A severity, or \`off\`, for each rule that should not have its default. ${FILE_WINS}`,
      properties: Object.fromEntries(
        allRules(formats).map((rule) => [
          rule.id,
          { ...severity, description: `${withoutBackticks(rule.summary)} Default: ${rule.severity}.` },
        ]),
      ),
      additionalProperties: false,
    },
    'waybill.flavours': {
      scope: 'resource',
      type: 'object',
      default: {},
      markdownDescription: `The flavour of the manifests that a glob matches, in place of detection, or \`${NO_FLAVOUR}\` for a file that is not a Waybill manifest. Globs start at the workspace folder. ${FILE_WINS}`,
      additionalProperties: { type: 'string', enum: [...formats.map(({ id }) => id), NO_FLAVOUR] },
    },
    'waybill.exclude': {
      scope: 'resource',
      type: 'array',
      default: [],
      markdownDescription: `Globs for the files and folders that Waybill leaves alone. They start at the workspace folder, and one that starts with \`!\` brings back. ${FILE_WINS}`,
      items: { type: 'string' },
    },
    'waybill.pack.include': {
      scope: 'resource',
      type: 'array',
      default: [],
      markdownDescription: `Globs for what ships in an archive beside the format's layout. They start at each package's folder, and one that starts with \`!\` takes away. ${FILE_WINS}`,
      items: { type: 'string' },
    },
    'waybill.overrides': {
      scope: 'resource',
      type: 'array',
      default: [],
      markdownDescription: `Severities for the files that some globs match, or for what lies under some JSON Pointers in them. The last override that matches counts. ${FILE_WINS}`,
      items: {
        type: 'object',
        required: ['files', 'rules'],
        properties: {
          files: { type: 'array', items: { type: 'string' } },
          pointers: { type: 'array', items: { type: 'string' } },
          rules: { type: 'object', additionalProperties: severity },
        },
        additionalProperties: false,
      },
    },
    'waybill.trace.server': {
      scope: 'window',
      type: 'string',
      enum: ['off', 'messages', 'verbose'],
      default: 'off',
      description:
        "How much of the talk between the editor and the server goes to Waybill's output channel, while that channel's log level is Trace.",
    },
  };
}

export function packageManifest(formats: readonly Format[]): object {
  const isManifest = fileNames(formats).map((name) => `resourceFilename == ${name}`);
  return {
    ...manifest,
    description: `Checks, completes, fixes and previews app manifests for ${series(
      formats.map(({ title }) => title),
      'and',
    )}.`,
    contributes: {
      ...manifest.contributes,
      menus: {
        ...manifest.contributes.menus,
        'explorer/context': [
          {
            command: 'waybill.validatePackage',
            when: ['explorerResourceIsFolder', ...isManifest].join(' || '),
            group: 'waybill@1',
          },
          { command: 'waybill.newPackage', when: 'explorerResourceIsFolder', group: 'waybill@2' },
        ],
      },
      problemMatchers: [PROBLEM_MATCHER],
      configuration: { title: 'Waybill', properties: settings(formats) },
      // Never for a manifest's own name: VS Code would repeat all that the server reports.
      jsonValidation: [
        { fileMatch: CONFIG_FILE, url: './schemas/config.schema.json' },
        ...formats.map(({ id, templateSuffix = id }) => ({
          fileMatch: `*.${templateSuffix}.json`,
          url: `./schemas/${id}.schema.json`,
        })),
      ],
    },
  };
}
