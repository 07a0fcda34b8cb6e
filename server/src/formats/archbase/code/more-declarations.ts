// The SDK's exports that an app loaded by federation seldom needs. They are part of the module in `declarations.ts`.

export const STORAGE_DECLARATIONS = `
  /** A place where values are kept, and whose answers take a while. */
  export interface StorageProvider {
    readonly name: string;
    get<T = unknown>(key: string): Promise<T | null>;
    set(key: string, value: unknown): Promise<void>;
    remove(key: string): Promise<void>;
    clear(): Promise<void>;
    keys(): Promise<string[]>;
  }

  export interface IndexedDBProvider extends StorageProvider {}
  /** Keeps values in IndexedDB, under keys that start with the prefix. */
  export class IndexedDBProvider {
    constructor(prefix?: string);
  }

  export interface LocalStorageProvider extends StorageProvider {}
  /** Keeps values in localStorage, under keys that start with the prefix. */
  export class LocalStorageProvider {
    constructor(prefix?: string);
  }

  /** An app's own values in IndexedDB. */
  export function createAsyncStorageService(appId: string): Omit<StorageProvider, 'name'>;
  /** Adds a provider under its name. */
  export function registerStorageProvider(provider: StorageProvider): void;
  /** Chooses the provider that is given where no name is. */
  export function setDefaultProvider(name: string): void;
  /** The provider of that name, or else the default one. */
  export function getStorageProvider(name?: string): StorageProvider;
  /** The providers' names. */
  export function listStorageProviders(): string[];
`;

export const BRIDGE_DECLARATIONS = `
  /** The SDK of an app in a sandbox. It asks the shell by messages. */
  export interface IframeBridgeSDK extends Omit<WorkspaceSDK, 'windows'> {
    readonly windows: Omit<Windows, 'open' | 'getAll'> & {
      open(...options: Parameters<Windows['open']>): Promise<string>;
      getAll(): Promise<WindowInfo[]>;
    };
    /** Stops listening to the shell. */
    destroy(): void;
  }

  export interface IframeBridgeOptions {
    targetOrigin?: string;
  }

  export interface HostBridgeOptions {
    sdk: WorkspaceSDK;
    iframe: HTMLIFrameElement;
    origin: string;
  }

  /** Makes the SDK inside a sandbox. */
  export function createIframeBridgeSDK(appId: string, windowId: string, options?: IframeBridgeOptions): IframeBridgeSDK;
  /** Answers a sandboxed app's messages, on the shell's side. */
  export function createHostBridge(options: HostBridgeOptions): Dispose;

  /** The key that marks a message as the bridge's. */
  export const BRIDGE_MARKER: '__archbase_bridge__';
  type Marked<Type, Members> = { [BRIDGE_MARKER]: true; type: Type } & Members;
  export type BridgeRequest = Marked<'sdk-request', { id: string; method: string; args: unknown[] }>;
  export type BridgeResponse = Marked<'sdk-response', { id: string; result: unknown }>;
  export type BridgeError = Marked<'sdk-error', { id: string; error: string }>;
  export type BridgeEvent = Marked<'sdk-event', { event: string; payload: unknown }>;
  export type BridgeMessage = BridgeRequest | BridgeResponse | BridgeError | BridgeEvent;
  /** Whether a message's data is the bridge's. */
  export function isBridgeMessage(data: unknown): data is BridgeMessage;
`;
