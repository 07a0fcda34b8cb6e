export interface Article {
  url: string;
  archivedAt?: number;
}

const DAY = 24 * 60 * 60 * 1000;

export const isExpired = ({ archivedAt }: Article, keepDays: number) =>
  archivedAt !== undefined && Date.now() - archivedAt > keepDays * DAY;
