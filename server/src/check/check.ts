import type { Context } from '../core/context';
import { redact } from '../core/format';
import type { Check, Fault, Finding, Rule, Severity } from '../core/rule';
import { type Gap, isGap, type UncheckedPlace } from '../core/unchecked';
import { commonRules } from '../rules';
import { archiveRule } from '../rules/archive';
import { syntax } from '../rules/syntax';
import { tooLarge } from '../rules/too-large';
import { directivesIn, faultsInDirectives } from './directives';
import { isOffEverywhere, severityAt, type SeverityLayer } from './severities';
import { subjectOf } from './subject';
import { uncheckedPlaces } from './unchecked';
import { violations } from './violations';

/** Called when a rule throws. The other rules still run. */
export type FailureHandler = (what: string, error: unknown) => void;

function toFinding({ manifest }: Context, fault: Fault, rule: Rule, severity: Severity): Finding {
  const { format } = manifest;
  const { start, end } = fault.span ?? manifest.spanOf(fault.site);
  return {
    rule,
    severity,
    pointer: redact(format, fault.pointer ?? fault.site.pointer),
    subject: subjectOf(fault, manifest),
    message: redact(format, fault.message),
    span: { start, end },
    range: manifest.lines.range({ start, end }),
    related: (fault.related ?? []).map((place) => ({ ...place, message: redact(format, place.message) })),
    causes: () => fault.causes?.() ?? [],
    hostCode: format.hostCode?.(rule, fault),
    problem: fault.problem,
    safe: fault.safe === true,
    candidates: () => (fault.fixes?.() ?? []).map((fix) => ({ ...fix, title: redact(format, fix.title) })),
  };
}

export interface Verdict {
  /** In the order of the text. */
  readonly findings: Finding[];
  readonly unchecked: UncheckedPlace[];
}

/** Runs every rule that is switched on. */
export function check(context: Context, layers: readonly SeverityLayer[], onFailure: FailureHandler): Verdict {
  const { format, storage, document, path, root } = context.manifest;
  const gaps: Gap[] = [];
  const findings: Finding[] = [];
  const run = (each: Check | undefined, owner?: Rule): void => {
    if (!each || (owner && isOffEverywhere(layers, owner))) return;
    try {
      for (const report of each(context)) {
        const rule = report.rule ?? owner;
        const pointer = ('pointer' in report ? report.pointer : undefined) ?? report.site.pointer;
        const severity = rule ? severityAt(layers, rule, pointer) : 'off';
        if (!rule || severity === 'off') continue;
        if (isGap(report)) gaps.push({ ...report, rule });
        else findings.push(toFinding(context, report, rule, severity));
      }
    } catch (error) {
      onFailure(`${owner ? `The rule ${owner.id}` : 'A check'} failed on ${path}`, error);
    }
  };

  if (storage.oversized || document.tooDeep) {
    run(tooLarge.check, tooLarge);
    return { findings, unchecked: [] };
  }
  // Until a conflict is resolved, nobody knows what the manifest says.
  if (document.hasConflicts) {
    run(syntax.check, syntax);
    return { findings, unchecked: [] };
  }
  for (const rule of commonRules) run(rule.check, rule);
  run(violations);
  for (const rule of format.rules) run(rule.check, rule);
  for (const each of format.checks ?? []) run(each);
  const directives = directivesIn(context.manifest);
  run(({ manifest }) => faultsInDirectives(manifest, directives));
  const silenced = new Set(directives.flatMap(({ line, rules }) => rules.map(({ id }) => `${line} ${id}`)));
  // A comment inside an archive may not silence the findings about that archive.
  const kept = findings.filter(
    ({ rule, range }) => rule === archiveRule || !silenced.has(`${range.start.line} ${rule.id}`),
  );
  return {
    findings: kept.sort((a, b) => a.span.start - b.span.start),
    // Without a sound root there is an error already, which says that nothing else was checked.
    unchecked: root.isSound ? uncheckedPlaces(context, gaps) : [],
  };
}
