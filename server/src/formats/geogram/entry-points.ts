import type { JsonSchema, Schema } from '../../core/meaning';
import type { Site } from '../../core/site';
import { type More, object, optional } from '../../fields/basic';
import { containing, having } from '../../fields/conditions';
import { feature } from '../../fields/levels';
import { hasFields } from '../../rules/invalid-value';
import { hooksOf } from './code/demands';
import { script } from './fields';
import { VISUAL_HOOKS } from './hooks';

function whyGuiIsNeeded({ root }: Site): string | undefined {
  const types = root.at('kind').text === 'extension' ? hooksOf(root).map((hook) => hook.at('type').text ?? '') : [];
  const visual = types.find((type) => VISUAL_HOOKS.includes(type));
  return visual && `an extension with a "${visual}" hook needs it`;
}

function whyGuiIsAdvised(entryPoints: Site): string | undefined {
  const { root } = entryPoints;
  const platforms = root.at('platforms');
  const hasOnlyCli = entryPoints.at('api').isAbsent && !entryPoints.at('cli').isAbsent;
  const hasScreen = platforms.texts.some((platform) => platform !== 'esp32');
  return root.at('kind').text === 'app' && hasScreen && !hasOnlyCli
    ? 'the app has nothing to show without it'
    : undefined;
}

function whyCliIsAdvised({ root }: Site): string | undefined {
  const lacksCli =
    root.at('platforms').texts.includes('esp32') &&
    root.at('platform_overrides', 'esp32', 'entry_points', 'cli').isAbsent;
  return lacksCli ? 'a package for "esp32" should have it, since "gui" does not run there' : undefined;
}

const entryPoints = (doc: string, gui?: More, cli?: More): Schema =>
  object(
    doc,
    {
      gui: feature(
        optional(
          script(
            'The script that draws the user interface. It exports `render`, which returns a tree whose root is a layout widget such as `Column`. It does not run on `esp32`.',
            { sample: 'main.js', ...gui },
          ),
        ),
      ),
      api: feature(
        optional(script('The script that runs in the background. It exports `init`.', { sample: 'api.js' })),
      ),
      cli: feature(
        optional(
          script('The script that runs in the console. It exports `main`. It does not run on `mobile` or `web`.', {
            sample: 'cli.js',
            ...cli,
          }),
        ),
      ),
    },
    { constraints: [hasFields] },
  );

export const baseEntryPoints = (): Schema =>
  entryPoints(
    'The scripts that Geogram starts, as ES modules.',
    { needed: whyGuiIsNeeded, recommended: whyGuiIsAdvised },
    { recommended: whyCliIsAdvised },
  );

export const platformEntryPoints = (): Schema =>
  entryPoints("The scripts for this platform, in place of the package's own.");

const hasEntry = (key: string): JsonSchema => having('entry_points', { type: 'object', required: [key] });

/** The same three demands, in JSON Schema. */
export const entryPointConditions: JsonSchema[] = [
  {
    if: having('extends', containing(having('hooks', containing(having('type', { enum: VISUAL_HOOKS }))))),
    then: hasEntry('gui'),
  },
  {
    if: {
      allOf: [
        having('kind', { const: 'app' }),
        having('platforms', containing({ not: { const: 'esp32' } })),
        hasEntry('api'),
      ],
    },
    then: hasEntry('gui'),
  },
  {
    if: having('platforms', containing({ const: 'esp32' })),
    then: { anyOf: [hasEntry('cli'), having('platform_overrides', having('esp32', hasEntry('cli')))] },
  },
];

/** A platform's own entry points where it has any, else the package's. */
export function entryPointsOn(root: Site, platform: string): Site {
  const own = root.at('platform_overrides', platform, 'entry_points');
  return own.isAbsent ? root.at('entry_points') : own;
}
