import { useCommand, useSettingValue, useStorage, useWorkspace } from '@archbase/workspace-sdk';
import { useEffect } from 'react';
import { type Article, isExpired } from './articles';

export default function App() {
  const sdk = useWorkspace();
  const [articles, setArticles] = useStorage<Article[]>('articles', []);
  const [keepDays = 30] = useSettingValue<number>('reading.keepDays');

  useEffect(() => void sdk.permissions.request('storage'), [sdk]);
  useCommand('reading.add', async () => setArticles([...articles, { url: await navigator.clipboard.readText() }]));
  useCommand('reading.archive', () => setArticles(articles.map((each) => ({ archivedAt: Date.now(), ...each }))));

  const shown = articles.filter((article) => !isExpired(article, keepDays));
  return (
    <ul>
      {shown.map(({ url }) => (
        <li key={url}>{url}</li>
      ))}
    </ul>
  );
}
