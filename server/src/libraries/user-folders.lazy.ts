import data from '../data/user-folders.json';

/** Whether a desktop makes a folder of this name in a home, as it does `Documents` or `Dokumente`. */
export const isUserFolder = (name: string): boolean => data.names.includes(name.normalize());
