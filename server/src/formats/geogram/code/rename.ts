import type { Code } from '../../../analysis/code';
import { type Exported, findExport } from '../../../analysis/modules/exports';
import { locate, placeIn, type Script } from '../../../analysis/modules/script';
import { exportRenamer } from '../../../analysis/parse/javascript.lazy';
import { succeeded } from '../../../analysis/parse/module';
import { propertyStrings } from '../../../analysis/properties';
import { basename, relative } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Trace } from '../../../core/code-support';
import type { Context } from '../../../core/context';
import type { FileChange } from '../../../core/fix';
import type { DefinitionRenaming } from '../../../core/meaning';
import type { PackageFiles } from '../../../core/package-files';
import type { Site } from '../../../core/site';
import { replace } from '../../../document/text-edit';
import { overlaps, type Span } from '../../../document/tree';
import { ENTRY_FUNCTIONS } from '../host';
import { exportAt, sourceOf } from './code';
import { hooksOf } from './demands';
import { LANGUAGE } from './language';
import { allScripts, mentionsOf } from './mentions';
import { canNameFunction } from './stubs';
import { isHandlerKey, isInWidget } from './widgets';

const HOSTS_NAMES = new Set([...ENTRY_FUNCTIONS.values(), 'default']);

const isSameExport = (a: Exported | undefined, b: Exported): boolean => a?.script === b.script && a.start === b.start;

function changesFor(
  code: Code,
  files: PackageFiles,
  exported: Exported,
  from: string,
  to: string,
): FileChange[] | string {
  const { graph, modules } = code;
  if (HOSTS_NAMES.has(to) || !canNameFunction(to)) return `${quote(to)} cannot name a hook's function.`;
  const offering = [...graph.scripts.values()].filter((script) =>
    isSameExport(findExport(graph, modules, script, from).found, exported),
  );
  const rival = offering.find((script) => findExport(graph, modules, script, to).found);
  if (rival) return `${quote(basename(rival.path))} exports ${quote(to)} already.`;
  // A test may import the function although no entry point leads to it.
  const changes: FileChange[] = [];
  for (const script of allScripts(code, files)) {
    const { path } = script;
    if (!script.text.includes(from)) continue;
    const leadsThere = (specifier: string): boolean => {
      const target = LANGUAGE.resolve(files, script, specifier);
      return target.is === 'file' && offering.some((each) => each.path === target.path);
    };
    const specifiers = new Set(script.imports.map(({ specifier }) => specifier).filter(leadsThere));
    const isExporter = path === exported.script.path;
    if (!isExporter && specifiers.size === 0 && !script.mayImportMore) continue;
    const renamer = succeeded(LANGUAGE.parse(files, path)) && exportRenamer(script.text, from, to);
    const edits = isExporter ? renamer?.inExporter() : renamer?.inImporter(specifiers);
    const reason = !renamer
      ? 'does not parse'
      : isExporter
        ? `has another use for ${quote(to)}`
        : 'may reach it in a way that is not followed';
    if (!edits) return `${quote(relative(files.folder, path))} ${reason}, so ${quote(from)} must be renamed by hand.`;
    if (edits.length > 0) changes.push({ path, before: script.text, edits });
  }
  return changes;
}

/** The strings that are the name. A widget's icon or text of the same name is left out. */
function handlerTraces(name: string, script: Script, files: PackageFiles): Trace[] {
  const { text, path } = script;
  const isWholeString = ({ start, end }: Span): boolean =>
    /["'`]/.test(text.charAt(end)) && text[start - 1] === text[end];
  const words = mentionsOf(name, script, files).inStrings.filter(isWholeString);
  const module = words.length > 0 ? succeeded(LANGUAGE.parse(files, path)) : undefined;
  const members = module ? [...propertyStrings(script, module, () => true)].filter((each) => each.isInPlace) : [];
  return words.flatMap((word): Trace | [] => {
    const member = members.find((each) => overlaps(each, word));
    if (member && !member.key.startsWith('on') && isInWidget(member)) return [];
    return {
      ...locate(placeIn(script, word)),
      is: member && isHandlerKey(member.key) ? 'use' : 'match',
      reason: 'has the name in a string that may be a handler',
      rewrite: (to) => ({ path, before: text, edits: [replace(word, to)] }),
    };
  });
}

/** For a hook's `function`. */
export function exportRenaming(site: Site, context: Context): DefinitionRenaming | string {
  const name = site.text ?? '';
  if (HOSTS_NAMES.has(name)) return `${quote(name)} is a name of Geogram's own, and cannot be renamed.`;
  const [code, files] = [sourceOf(context)?.code, context.files];
  const exportOf = (each: Site): Exported | undefined =>
    code && each.text === name ? exportAt(code, each.sibling('entry_point'), name, context)?.found : undefined;
  const exported = exportOf(site);
  if (!code || !files || !exported) return `No export ${quote(name)} was found to rename.`;
  return {
    sites: hooksOf(site.root)
      .map((hook) => hook.at('function'))
      .filter((each) => isSameExport(exportOf(each), exported)),
    traces: () => allScripts(code, files).flatMap((script) => handlerTraces(name, script, files)),
    changes: (to) => changesFor(code, files, exported, name, to),
  };
}
