import icons from '../data/material-icons.json';

export const iconNames: ReadonlySet<string> = new Set(icons.names.split(' '));
