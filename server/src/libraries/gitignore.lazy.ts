import ignore from 'ignore';

export interface IgnoreRules {
  /** Whether they ignore a relative path (a folder's ends in "/"). Undefined if they do not mention it. */
  test(path: string): boolean | undefined;
  /** The same rules, with one folder brought back. */
  admitting(folder: string): IgnoreRules;
}

export function readGitignore(text: string): IgnoreRules {
  const rules = ignore({ allowRelativePaths: true, ignorecase: false }).add(text);
  return {
    test(path) {
      const { ignored, unignored } = rules.test(path);
      return ignored || (unignored ? false : undefined);
    },
    admitting: (folder) => readGitignore(`${text}\n!/${folder.replace(/[\\*?[\]]/g, '\\$&')}/`),
  };
}
