import iso6391 from 'iso-639-1';

/** ISO 639-1 codes, with each language's English name. */
export const languages: ReadonlyMap<string, string> = new Map(
  iso6391.getAllCodes().map((code) => [code, iso6391.getName(code)]),
);
