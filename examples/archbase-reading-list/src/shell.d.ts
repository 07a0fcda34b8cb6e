// The SDK is not on npm. This declares a part of it: add what else you use.
declare module '@archbase/workspace-sdk' {
  export interface WorkspaceSDK {
    permissions: { request(name: string): Promise<unknown> };
    notifications: { info(text: string): void };
  }

  export function useWorkspace(): WorkspaceSDK;
  export function useCommand(id: string, handler: () => unknown): void;
  export function useStorage<T>(key: string, initial: T): [value: T, setValue: (value: T) => void];
  export function useSettingValue<T>(key: string): [value: T | undefined, setValue: (value: T) => void];
}

declare module '*.css';
