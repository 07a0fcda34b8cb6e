import { firstOfEach } from '../../../base/collections';
import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import { startOf } from '../../../core/location';
import type { Fault, Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { ARCHITECTURES } from '../constraints';
import { programsOf } from '../programs';

// Other names that machines and distributions have for the same instructions.
const SAME_AS = new Map(
  Object.entries({ i386: 'i686', i586: 'i686', x86: 'i686', armv7l: 'armv7', armhf: 'armv7', arm: 'armv7' }),
);

export const architectureMismatch: Rule = {
  id: 'architecture-mismatch',
  severity: 'warning',
  summary:
    'A program that the package starts is built for another machine than `architecture` names, or for Windows or macOS.',
  why: 'The installer compares nothing, so the package installs and then does not start.',
  fix: "Changes `architecture` to the program's.",
  check(context) {
    const declared = context.manifest.root.at('architecture');
    const written = declared.text ?? '';
    const meant = SAME_AS.get(written) ?? ARCHITECTURES.find(({ value }) => value === written)?.value;
    const programs = programsOf(context);
    const faults = programs.flatMap(({ site, name, path, kind }): Fault[] => {
      const related = [{ ...startOf(path), message: 'The program' }];
      if (kind.is === 'foreign') {
        return [
          {
            site,
            related,
            message: `${quote(name)} is a program for ${kind.system}, so it does not start on Linux. Build it for Linux.`,
          },
        ];
      }
      if (kind.is !== 'ELF' || !meant || kind.architecture === meant) return [];
      const { architecture } = kind;
      return [
        {
          site: declared,
          related,
          message: `${quote(name)} is built for ${architecture ?? 'another machine'}, and not for ${quote(written)}. Correct one of them.`,
          fixes: () => (architecture ? [changeTo(declared, architecture)] : []),
        },
      ];
    });
    const gaps = programs.flatMap(({ site, kind }) => gapIf(kind.is === 'unknown' && kind.cause, site, 'the program'));
    return [...firstOfEach(faults, ({ site }) => site.pointer), ...gaps];
  },
};
