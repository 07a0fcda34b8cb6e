import JSON5 from 'json5';

export const parseJson5 = (text: string): unknown => JSON5.parse(text);
