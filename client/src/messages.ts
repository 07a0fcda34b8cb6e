/** VS Code makes links of Markdown in a notification and icons of `$(name)` in a list. A manifest's text gets neither. */
export const inert = (text: string): string => text.replace(/([\]$])\(/g, '$1\u200b(');

export const messageOf = (error: unknown): string => inert(error instanceof Error ? error.message : String(error));
