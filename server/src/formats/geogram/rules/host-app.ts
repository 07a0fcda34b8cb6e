import { fixesToRespell, isMistaken, type NameUse } from '../../../analysis/calls';
import { toCause } from '../../../analysis/gaps';
import { locate, relatedAt } from '../../../analysis/modules/script';
import type { ApiUse } from '../../../analysis/uses';
import { misspelt, named } from '../../../base/nearest';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { nextItem, put } from '../../../core/edits';
import type { Related } from '../../../core/location';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { nameOfUse } from '../code/api';
import { sourceOf } from '../code/code';
import { CORE_APPS } from '../host';

const where = (use: ApiUse): Related[] => [{ ...locate(use), message: 'Called here' }];

const calls = (use: ApiUse): string => `${quote(basename(use.script.path))} calls ${quote(nameOfUse(use))}`;

/** For a name that the package does not extend. */
const isMistakenApp = (app: string, uses: readonly NameUse[]): boolean =>
  CORE_APPS.includes(app) || isMistaken(app, uses, CORE_APPS);

export const hostApp: Rule = {
  id: 'host-app',
  severity: 'warning',
  summary: 'A script calls `geogram.host.*` for an app that `extends` does not list, or in a package of kind `app`.',
  why: 'A package reaches the data only of the core apps that it extends.',
  fix: 'Adds the app to `extends`, or corrects its name in the script.',
  *check(context) {
    const { root } = context.manifest;
    const [kind, list] = [root.at('kind'), root.at('extends')];
    const source = sourceOf(context);
    if (!source) return;
    const hostCalls = source.hostCalls.calls.filter(({ isSure }) => isSure);
    if (kind.text === 'app' && hostCalls[0]) {
      const message = `${calls(hostCalls[0])}, but only an extension has a host app. Make this an extension, or drop the call.`;
      yield {
        site: kind,
        message,
        related: where(hostCalls[0]),
        causes: () =>
          hostCalls.map((use) => relatedAt(use, 'Only an extension has a host app, and this package is an app.')),
      };
    }
    const extended = list.items.map((extension) => extension.at('app').text);
    const { uncertain, blindSpot } = source.hostCalls;
    const computed =
      kind.text === 'extension'
        ? uncertain.find(({ isExact, prefix }) => !isExact || !extended.includes(prefix))
        : undefined;
    const doubt = computed?.doubt ?? blindSpot;
    yield* gapIf(doubt && toCause(doubt), list, 'the host apps');
    if (kind.text !== 'extension' || !list.isSound || extended.includes(undefined)) return;
    for (const [app, namings] of source.hostCalls.byName) {
      const use = namings[0]?.use;
      if (!use || extended.includes(app)) continue;
      const isCore = CORE_APPS.includes(app);
      if (!/^[\w-]+$/.test(app) || !isMistakenApp(app, namings)) {
        yield* gapIf(relatedAt(use.argument ?? use, `may or may not be given ${quote(app)}`), list, 'the host apps');
        continue;
      }
      yield {
        site: list,
        message: `${calls(use)} for ${quote(app)}, which this package does not extend, so it cannot reach that data. ${isCore ? 'Extend that app too' : 'Correct the name'}.`,
        related: where(use),
        causes: () =>
          namings.map(({ argument }) =>
            relatedAt(argument, `This package does not extend ${quote(app)}, so it cannot reach that data.`),
          ),
        fixes: () =>
          isCore
            ? [{ title: `Extend ${quote(app)}`, edits: put(nextItem(list), { app, hooks: [] }) }]
            : misspelt(app, named(extended.flatMap((each) => each ?? []))).flatMap((to) => fixesToRespell(namings, to)),
      };
    }
  },
};
