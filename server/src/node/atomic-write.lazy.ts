import writeFileAtomic from 'write-file-atomic';

/** Follows a symbolic link, and keeps the file's mode and owner. */
export const writeAtomically = (path: string, text: string): void => writeFileAtomic.sync(path, text);
