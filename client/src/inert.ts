// A manifest's text must stay text. An invisible space breaks the one piece of syntax that each place would act on.

/** A notification makes a link of `[text](target)`. */
export const inertInMessage = (text: string): string => text.replaceAll('](', ']\u200b(');

/** A quick pick makes an icon of `$(name)`. */
export const inertInList = (text: string): string => text.replaceAll('$(', '$\u200b(');
