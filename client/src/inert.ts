// Keeps VS Code from reading markup in a manifest's text. A zero-width space is put into the syntax that it would act on.

/** A notification makes a link of `[text](target)`. */
export const inertInMessage = (text: string): string => text.replaceAll('](', ']\u200b(');

/** A quick pick makes an icon of `$(name)`. */
export const inertInList = (text: string): string => text.replaceAll('$(', '$\u200b(');
