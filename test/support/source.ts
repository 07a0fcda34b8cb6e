export const SDK_IMPORT =
  "import { useCommand, useSettingValue, useStorage, useWorkspace } from '@archbase/workspace-sdk';";

/** The source of an app that handles the example's two commands, and then runs `body`. */
export const source = (body, top = '') => ({
  'src/App.tsx': `${SDK_IMPORT}\n${top}
export default function App<T>({ title }: Props<T>) {
  const sdk = useWorkspace();
  useCommand('reading.add', () => {});
  sdk.commands.register("reading.archive", () => {});
  ${body}
  return <h1 title="x">It's {title}</h1>;
}`,
});
