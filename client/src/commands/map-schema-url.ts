import { ConfigurationTarget, workspace } from 'vscode';

/** Gives VS Code an empty schema for a URL. A real one would repeat all that the server reports. */
export async function mapSchemaUrl(url: string): Promise<void> {
  const settings = workspace.getConfiguration('json');
  const stored = settings.inspect<{ url?: string }[]>('schemas');
  const inWorkspace = workspace.workspaceFolders !== undefined;
  const others = ((inWorkspace ? stored?.workspaceValue : stored?.globalValue) ?? []).filter(
    (entry) => entry.url !== url,
  );
  await settings.update(
    'schemas',
    [...others, { url, schema: {} }],
    inWorkspace ? ConfigurationTarget.Workspace : ConfigurationTarget.Global,
  );
}
