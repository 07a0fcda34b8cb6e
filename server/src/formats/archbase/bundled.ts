// What the apps that come with the shell declare.

const NAMES = [
  'hello_world',
  'calculator',
  'notes',
  'file_explorer',
  'settings',
  'terminal',
  'ai_assistant',
  'marketplace',
  'ticket_system',
  'draw_wasm',
];

/** Each app's id, by its name. */
export const BUNDLED_APPS: ReadonlyMap<string, string> = new Map(
  NAMES.map((name) => [name, `dev.archbase.${name.replaceAll('_', '-')}`]),
);

export const BUNDLED_COMMANDS: readonly { readonly id: string; readonly keys?: string }[] = [
  { id: 'workspace.openSettings', keys: 'Cmd+,' },
  { id: 'ai-assistant.open', keys: 'Cmd+Shift+A' },
  { id: 'hello-world.greet' },
  { id: 'calculator.clear' },
  { id: 'notes.new' },
  { id: 'notes.delete' },
  { id: 'file-explorer.newFile' },
  { id: 'file-explorer.newFolder' },
  { id: 'terminal.open' },
  { id: 'marketplace.open' },
  { id: 'ticket.new' },
  { id: 'ticket.search' },
  { id: 'draw-wasm.clear' },
  { id: 'draw-wasm.save' },
];

/** The shell itself reads it. */
export const THEME_SETTING = 'workspace.theme';

export const BUNDLED_SETTINGS = [
  THEME_SETTING,
  'calculator.decimalPrecision',
  'ai-assistant.apiKey',
  'ai-assistant.model',
  'ticket.defaultPriority',
  'ticket.defaultCategory',
  'ticket.showClosedTickets',
  'ticket.sortBy',
];
