import type { Fix } from '../core/fix';
import type { Finding } from '../core/rule';
import type { Edit } from '../document/document';
import { isList, isTable, type Value } from '../document/value';

// Which fix of a finding is applied without asking the author.

export type FixChoice = (finding: Finding) => Fix | undefined;

export const safeFix: FixChoice = (finding) => (finding.safe ? finding.candidates()[0] : undefined);

const isBlank = (value: Value): boolean =>
  value === '' || (isList(value) ? value.some(isBlank) : isTable(value) && Object.values(value).some(isBlank));

const leavesBlank = (edit: Edit): boolean =>
  edit.op === 'append' ? edit.values.some(isBlank) : 'value' in edit && isBlank(edit.value);

/** A new file, or a new handler, is a stub that would only hide the finding. */
const writesStub = ({ rule }: Finding, { files = [] }: Fix): boolean =>
  files.some(({ before }) => before === undefined || rule.isNextStep === true);

/** The fix that an editor would prefer, unless it removes something or leaves the author something to fill in. */
export const preferredFix: FixChoice = (finding) => {
  const [fix] = finding.candidates();
  if (!fix || finding.safe) return fix;
  const needsTheAuthor =
    fix.arbitrary === true ||
    fix.reencodes === true ||
    fix.kind === 'removal' ||
    fix.edits?.some(leavesBlank) === true ||
    writesStub(finding, fix);
  return needsTheAuthor ? undefined : fix;
};

export const inManifestOnly =
  (choose: FixChoice): FixChoice =>
  (finding) => {
    const fix = choose(finding);
    return fix?.files?.length ? undefined : fix;
  };
