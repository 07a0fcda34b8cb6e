// The types of Archbase's SDK, which is not on npm. "waybill types archbase" prints the newest.
declare module '@archbase/workspace-sdk' {
  import type { Context, ReactElement, ReactNode } from 'react';

  export type SettingValue = string | number | boolean;
  export type Theme = 'dark' | 'light' | 'auto';
  export type Grant = 'granted' | 'denied' | 'prompt';
  /** Takes back the registration that gave it. */
  export type Dispose = () => void;
  /** Gets the arguments that the command was run with. It may be async. */
  export type CommandHandler = { handle(...args: unknown[]): unknown }['handle'];

  export interface WindowInfo {
    id: string;
    title: string;
    state: 'normal' | 'minimized' | 'maximized';
  }

  export interface MenuItem {
    id: string;
    label: string;
    icon?: string;
    shortcut?: string;
    disabled?: boolean;
    separator?: boolean;
    /** Runs when the item is chosen. */
    action?: () => unknown;
    /** The items of a submenu. */
    children?: MenuItem[];
  }

  export interface User {
    id: string;
    displayName: string;
    color: string;
    avatar?: string;
  }

  export type Status = 'active' | 'idle' | 'away';

  export interface Room {
    roomId: string;
    users: User[];
    createdAt: number;
  }

  export interface Presence {
    user: User;
    status: Status;
    focusedWindowId?: string;
    joinedAt: number;
  }

  export interface Cursor {
    user: User;
    cursor: { x: number; y: number; windowId?: string; visible: boolean };
    lastUpdate: number;
  }

  export interface SharedWindow {
    windowId: string;
    /** A user's id. */
    sharedBy: string;
    mode: 'view' | 'edit';
    /** Users' ids. */
    participants: string[];
  }

  export interface Windows {
    /** Opens a window, and gives its id. */
    open(options: { title: string; width?: number; height?: number; props?: Record<string, unknown> }): string;
    /** Closes a window. */
    close(windowId?: string): void;
    /** Minimises a window. */
    minimize(windowId?: string): void;
    /** Maximises a window. */
    maximize(windowId?: string): void;
    /** Brings a window back to its normal state. */
    restore(windowId?: string): void;
    /** Changes a window's title. */
    setTitle(title: string, windowId?: string): void;
    /** Lists the windows. */
    getAll(): WindowInfo[];
  }

  export interface Commands {
    /** Gives a command its handler. */
    register(id: string, handler: CommandHandler): Dispose;
    /** Runs a command of this app or of another. */
    execute(id: string, ...args: unknown[]): Promise<void>;
  }

  /** Each that shows a notification gives its id. */
  export interface Notifications {
    /** Shows a piece of news. */
    info(title: string, message?: string): string;
    /** Shows that something has worked. */
    success(title: string, message?: string): string;
    /** Shows a warning. */
    warning(title: string, message?: string): string;
    /** Shows that something has failed. */
    error(title: string, message?: string): string;
    /** Takes a notification away. */
    dismiss(id: string): void;
  }

  export interface Settings {
    /** Reads a setting. One that no app declares has no value. */
    get<T extends SettingValue = SettingValue>(key: string): T | undefined;
    /** Changes a setting. */
    set(key: string, value: SettingValue): void;
    /** Calls the handler with each new value of a setting. */
    onChange<T extends SettingValue = SettingValue>(key: string, handler: (value: T) => void): Dispose;
  }

  export interface Storage {
    /** Reads a value, or gives null where none is stored. */
    get<T = unknown>(key: string): T | null;
    /** Stores a value. */
    set(key: string, value: unknown): void;
    /** Forgets one value. */
    remove(key: string): void;
    /** Forgets all values. */
    clear(): void;
    /** Lists the keys that have a value. */
    keys(): string[];
  }

  export interface ContextMenu {
    /** Shows a menu at a point. */
    show(position: { x: number; y: number }, items: MenuItem[]): void;
  }

  export interface Permissions {
    /** Tells how a permission stands, without asking the user. */
    check(name: string): Grant;
    /** Asks for a permission that the manifest lists, and tells whether it is granted. */
    request(name: string): Promise<boolean>;
    /** Tells how each permission stands. */
    list(): { permission: string; grant: Grant }[];
  }

  export interface Collaboration {
    /** Whether there is a connection to a room. */
    readonly isConnected: boolean;
    /** The room that has been joined. */
    readonly currentRoom: Room | null;
    /** The user at this desktop. */
    readonly currentUser: User | null;
    /** Enters a room. */
    join(roomId: string): Promise<void>;
    /** Leaves the room. */
    leave(): void;
    /** Lists the room's users. */
    getUsers(): Presence[];
    /** Tells the others whether this user is there. */
    setStatus(status: Status): void;
    /** Lets the others see or edit a window. */
    shareWindow(windowId: string, mode?: 'view' | 'edit'): void;
    /** Stops sharing a window. */
    unshareWindow(windowId: string): void;
    /** Lists the shared windows. */
    getSharedWindows(): SharedWindow[];
    /** Starts following another user. */
    followUser(userId: string): void;
    /** Stops following. */
    unfollowUser(): void;
    /** Tells who is being followed. */
    getFollowState(): { followingUserId: string | null };
    /** Calls the handler when somebody enters the room. */
    onUserJoined(handler: (user: User) => void): Dispose;
    /** Calls the handler when somebody leaves the room. */
    onUserLeft(handler: (userId: string) => void): Dispose;
    /** Calls the handler when another user's cursor moves. */
    onCursorMove(handler: (cursor: Cursor) => void): Dispose;
    /** Calls the handler when a window is shared. */
    onWindowShared(handler: (window: SharedWindow) => void): Dispose;
  }

  export interface WorkspaceSDK {
    /** The "id" in the app's manifest. */
    readonly appId: string;
    /** The window that the app is shown in. */
    readonly windowId: string;
    /** Opens and arranges windows. */
    readonly windows: Windows;
    /** Handles and runs the commands of "contributes.commands". */
    readonly commands: Commands;
    /** Needs the permission "notifications". */
    readonly notifications: Notifications;
    /** Reads and changes the settings of "contributes.settings". */
    readonly settings: Settings;
    /** Needs the permission "storage". */
    readonly storage: Storage;
    /** Shows context menus. */
    readonly contextMenu: ContextMenu;
    /** Checks and asks for the manifest's "permissions". */
    readonly permissions: Permissions;
    /** Needs the permission "collaboration". */
    readonly collaboration: Collaboration;
  }

  /** Holds the SDK, where the shell has provided one. */
  export const WorkspaceContext: Context<WorkspaceSDK | null>;

  /** Gives the SDK. */
  export function useWorkspace(): WorkspaceSDK;
  /** Gives a command its handler. */
  export function useCommand(id: string, handler: CommandHandler): void;
  /** A setting as state. One that no app declares has no value. */
  export function useSettingValue<T extends SettingValue = SettingValue>(
    key: string,
  ): [value: T | undefined, setValue: (value: T) => void];
  /** A stored value as state. Needs the permission "storage". */
  export function useStorage<T>(key: string, initial: T): [value: T, setValue: (value: T) => void];
  /** A stored value as state, for one that takes a while to load. */
  export function useAsyncStorage<T>(
    appId: string,
    key: string,
    initial: T,
  ): [value: T, setValue: (value: T) => void, isLoading: boolean];
  /** The desktop's theme. "resolvedTheme" says what "auto" comes to. */
  export function useTheme(): {
    theme: Theme;
    setTheme: (theme: Theme) => void;
    isDark: boolean;
    resolvedTheme: 'dark' | 'light';
  };
  /** The window that the app is shown in. */
  export function useWindowContext(): {
    windowId: string;
    isFocused: boolean;
    close: () => void;
    minimize: () => void;
    maximize: () => void;
    restore: () => void;
    setTitle: (title: string) => void;
  };
  /** The state of the room. */
  export function useCollaboration(): {
    isConnected: boolean;
    roomId: string | null;
    currentUser: User | null;
    users: Presence[];
    cursors: Cursor[];
    sharedWindows: SharedWindow[];
    followingUserId: string | null;
  };

  export interface WorkspaceProviderProps {
    value: WorkspaceSDK;
    children?: ReactNode;
  }

  /** Gives an SDK to the hooks below it. The shell does this for an app that it loads. */
  export function WorkspaceProvider(props: WorkspaceProviderProps): ReactElement;

  /** Makes an SDK that checks no permission. */
  export function createWorkspaceSDK(appId: string, windowId: string): WorkspaceSDK;

  /** Makes an SDK that keeps to the manifest's permissions. */
  export function createSecureSDK(appId: string, windowId: string, manifest: object): WorkspaceSDK;

  /** Makes the SDK's "collaboration" alone. */
  export function createCollaborationService(): Collaboration;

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
  export function createIframeBridgeSDK(
    appId: string,
    windowId: string,
    options?: IframeBridgeOptions,
  ): IframeBridgeSDK;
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
}

declare module '*.css';
