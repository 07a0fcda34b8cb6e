import pages from '../data/rule-pages.json';

export const rulePages = (): [id: string, page: string][] => Object.entries(pages);
