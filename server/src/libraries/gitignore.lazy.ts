import ignore from 'ignore';

/** Whether the rules ignore a relative path (a folder's ends in "/"). Nothing where they do not mention it. */
export type IgnoreTest = (path: string) => boolean | undefined;

export function readGitignore(text: string): IgnoreTest {
  const rules = ignore({ allowRelativePaths: true, ignorecase: false }).add(text);
  return (path) => {
    const { ignored, unignored } = rules.test(path);
    return ignored || (unignored ? false : undefined);
  };
}
