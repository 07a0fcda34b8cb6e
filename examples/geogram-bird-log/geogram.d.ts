// The types of Geogram's API, for the editor and for "tsc". "waybill types geogram" prints the newest.
declare namespace Geogram {
  /** The name of a function, as text: never the function itself. */
  type Handler = string;

  /** A widget may have more properties than the main ones that are named here. */
  type WidgetOf<Type extends string, Properties> = Partial<Properties> & {
    type: Type;
    /** What "geogram.ui.update" finds it by. */
    id?: string;
    key?: string | number;
    visible?: boolean;
    [other: string]: unknown;
  };

  /** A list may hold the gaps that a condition leaves. */
  type Children = readonly (Widget | false | '' | 0 | null | undefined)[];

  interface Choices {
    type: KnownWidget['type'];
    mainAxisAlignment: 'start' | 'end' | 'center' | 'spaceBetween' | 'spaceAround' | 'spaceEvenly';
    crossAxisAlignment: 'start' | 'end' | 'center' | 'stretch';
  }

  /** JavaScript widens a text that a variable holds to any string. So only a text that is written in place is checked. */
  type OneOf<Given, Allowed> = string extends Given ? Given : Given extends Allowed | undefined ? Given : Allowed;

  /** A tree of widgets, with each of its choices checked. */
  type Checked<Tree> = {
    [Key in keyof Tree]: Key extends keyof Choices
      ? OneOf<Tree[Key], Choices[Key]>
      : Key extends 'child' | 'children' | number | `${number}`
        ? Checked<Tree[Key]>
        : Tree[Key];
  };

  interface Line {
    children: Children;
    mainAxisAlignment: Choices['mainAxisAlignment'] | (string & {});
    crossAxisAlignment: Choices['crossAxisAlignment'] | (string & {});
    spacing: number;
  }

  interface Size {
    width: number | string;
    height: number | string;
  }

  /** A part of the screen. The root of a tree is one that lays others out, such as a "Column". */
  type Widget =
    KnownWidget | WidgetOf<string & {}, { child: Widget; children: Children } & Record<HandlerKey, Handler>>;

  type HandlerKey = 'onPressed' | 'onChanged' | 'onTap' | 'onLongPress' | 'onDeleted';

  type KnownWidget =
    | WidgetOf<'Column', Line>
    | WidgetOf<'Row', Line>
    | WidgetOf<'Stack', { children: Children; alignment: string }>
    | WidgetOf<'Wrap', { children: Children; spacing: number; runSpacing: number }>
    | WidgetOf<'ScrollView', { children: Children; direction: string }>
    | WidgetOf<
        'Container',
        Size & { child: Widget; padding: unknown; margin: unknown; color: string; borderRadius: number }
      >
    | WidgetOf<'Padding', { child: Widget; padding: unknown }>
    | WidgetOf<'Center', { child: Widget }>
    | WidgetOf<'Expanded', { child: Widget; flex: number }>
    | WidgetOf<'SizedBox', Size & { child: Widget }>
    | WidgetOf<'Card', { child: Widget; elevation: number; color: string }>
    | WidgetOf<'Text', { text: string; style: unknown; maxLines: number; overflow: string }>
    | WidgetOf<'Icon', { icon: string; size: number; color: string }>
    | WidgetOf<'Image', Size & { src: string; fit: string }>
    | WidgetOf<'Divider', { thickness: number; color: string }>
    | WidgetOf<'CircularProgress', { size: number; color: string }>
    | WidgetOf<'LinearProgress', { value: number; color: string }>
    | WidgetOf<'Chip', { label: string; avatar: unknown; onDeleted: Handler }>
    | WidgetOf<'Button', { onPressed: Handler; text: string; color: string; disabled: boolean }>
    | WidgetOf<'TextButton', { onPressed: Handler; text: string }>
    | WidgetOf<'IconButton', { onPressed: Handler; icon: string; tooltip: string }>
    | WidgetOf<'TextField', { value: string; onChanged: Handler; hint: string; obscureText: boolean; maxLines: number }>
    | WidgetOf<'Checkbox', { value: boolean; onChanged: Handler; label: string }>
    | WidgetOf<'Switch', { value: boolean; onChanged: Handler; label: string }>
    | WidgetOf<'Slider', { value: number; onChanged: Handler; min: number; max: number }>
    | WidgetOf<'DropdownButton', { value: unknown; onChanged: Handler; items: readonly unknown[] }>
    | WidgetOf<'RadioGroup', { value: unknown; onChanged: Handler; options: readonly unknown[] }>
    | WidgetOf<'ListView', { children: Children; itemCount: number; onItemBuild: Handler }>
    | WidgetOf<'GridView', { children: Children; crossAxisCount: number; spacing: number }>
    | WidgetOf<
        'ListTile',
        { title: unknown; subtitle: unknown; leading: unknown; trailing: unknown; onTap: Handler; onLongPress: Handler }
      >
    | WidgetOf<'TabBar', { tabs: readonly unknown[]; selectedIndex: number; onChanged: Handler }>
    | WidgetOf<'BottomNavBar', { items: readonly unknown[]; selectedIndex: number; onChanged: Handler }>
    | WidgetOf<'AppBar', { title: unknown; actions: readonly unknown[] }>;

  /** One of the host's events, or one of a package's own. */
  type EventName =
    | 'app:mounted'
    | 'app:unmounted'
    | 'app:resumed'
    | 'app:paused'
    | 'system:connectivity_changed'
    | 'tracker:location_updated'
    | 'chat:message_received'
    | 'contacts:updated'
    | (string & {});

  /** A file or a folder in a listing. */
  interface Entry {
    name: string;
    isDirectory: boolean;
    size: number;
  }

  interface Storage {
    /** Gives a file's text, or null where there is none. */
    read(path: string): Promise<string | null>;
    /** Writes a file, and tells whether that worked. */
    write(path: string, text: string): Promise<boolean>;
    /** Deletes a file, and tells whether that worked. */
    delete(path: string): Promise<boolean>;
    /** Tells whether there is something at a path. */
    exists(path: string): Promise<boolean>;
    /** Lists a folder. */
    list(path?: string): Promise<Entry[]>;
  }

  interface Network {
    /** Makes a request. The URL must be an https one. */
    fetch(
      url: string,
      options?: { method?: string; headers?: Record<string, string>; body?: unknown; timeout?: number },
    ): Promise<{ status: number; headers: Record<string, string>; body: string }>;
  }

  interface Dialog<Value> {
    title: string;
    message?: string;
    buttons: { text: string; value: Value }[];
    /** Adds a field to type in. */
    input?: { hint?: string; defaultValue?: string };
  }

  interface Ui {
    /** Shows a tree of widgets. */
    render<const Tree extends Widget>(widget: [Tree] extends [Checked<Tree>] ? Tree : NoInfer<Checked<Tree>>): void;
    /** Changes some properties of the widget that has this id. */
    update(id: string, properties: Record<string, unknown>): void;
    /** Shows a short message. */
    showMessage<Kind extends string>(text: string, kind?: OneOf<Kind, 'info' | 'success' | 'warning' | 'error'>): void;
    /** Asks the user, and gives the button that was pressed and what was typed. */
    showDialog<Value>(dialog: Dialog<Value>): Promise<{ button: Value; input?: string }>;
    /** Goes to a route. */
    navigate(route: string): void;
    /** Changes the title. */
    setTitle(title: string): void;
  }

  interface Events {
    /** Calls the handler at each such event, and gives an id. A core app's events need the permission "host_read". */
    on<Data>(name: EventName, handler: (data: Data) => unknown): string;
    /** Ends the subscription that has this id. */
    off(id: string): void;
    /** Sends an event. */
    emit(name: EventName, data?: unknown): void;
  }

  interface App {
    /** The manifest's "id". */
    readonly id: string;
    /** The manifest's "name". */
    readonly name: string;
    /** The manifest's "version". */
    readonly version: string;
    /** The manifest's "folder_name". */
    readonly folderName: string;
    /** The manifest's "kind". */
    readonly kind: string;
    /** The platform that it runs on. */
    readonly platform: string;
    /** The version of Geogram that runs it. */
    readonly geogramVersion: string;
    /** The user's locale. */
    readonly locale: string;
  }

  interface Host {
    /** Gives the text of a core app's file, or null. Needs the permission "host_read". */
    read(app: string, path: string): Promise<string | null>;
    /** Writes a core app's file, and tells whether that worked. Needs the permission "host_write". */
    write(app: string, path: string, text: string): Promise<boolean>;
    /** Lists a core app's folder. Needs the permission "host_read". */
    list(app: string, path?: string): Promise<Entry[]>;
  }

  interface Api {
    /** The package's own files. Needs the permission "storage". */
    readonly storage: Storage;
    /** Needs the permission "network". */
    readonly network: Network;
    /** The screen. */
    readonly ui: Ui;
    /** The host's events, and the package's own. */
    readonly events: Events;
    /** Facts about this package, and where it runs. */
    readonly app: App;
    /** The files of the core apps that this package extends. */
    readonly host: Host;
  }
}

/** All that a package may ask of Geogram. */
declare const geogram: Geogram.Api;
