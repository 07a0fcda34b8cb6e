import {
  useCommand,
  useSettingValue,
  useWorkspace,
} from '@archbase/workspace-sdk';

export default function App() {
  const sdk = useWorkspace();
  const [minutes] = useSettingValue('tea.minuets');

  useCommand('tea.start', () => {
    setTimeout(() => {
      sdk.notifications.info('The tea is ready');
    }, Number(minutes) * 60_000);
  });

  return <h1>{minutes} minutes</h1>;
}
