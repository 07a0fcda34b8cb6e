import type { Manifest } from '../../core/manifest';
import type { Site } from '../../core/site';

// The text that a signature covers. The installer rebuilds it from the manifest.

type Pair = readonly [key: string, json: string | undefined];

/** By hand, since a JavaScript object would put a key such as "1" first. */
const jsonObject = (pairs: readonly Pair[]): string =>
  `{${pairs.flatMap(([key, json]) => (json === undefined ? [] : `${JSON.stringify(key)}:${json}`)).join(',')}}`;

const jsonList = (items: readonly string[]): string => `[${items.join(',')}]`;

export function signedText(manifest: Manifest, hashes: readonly Pair[]): string {
  // A number is taken as it is written, since the installer's have 64 bits.
  const scalar = ({ node }: Site): string | undefined =>
    !node || node.type === 'null'
      ? undefined
      : node.type === 'string'
        ? JSON.stringify(node.value)
        : manifest.sourceOf(node);
  const fields = (owner: Site, keys: string, otherwise?: string): Pair[] =>
    keys.split(' ').map((key) => [key, scalar(owner.at(key)) ?? otherwise]);
  const texts = (owner: Site, key: string): Pair => [
    key,
    jsonList(owner.at(key).items.flatMap((item) => scalar(item) ?? [])),
  ];

  const { root } = manifest;
  const desktop = root.at('desktop');
  const menuEntry = [
    texts(desktop, 'categories'),
    texts(desktop, 'mime_types'),
    ...fields(desktop, 'icon', 'null'),
    ...fields(desktop, 'show_in_menu', 'true'),
    texts(desktop, 'keywords'),
  ];
  const dependencies = root
    .at('dependencies')
    .items.map((item) => jsonObject(fields(item, 'name min_version check_command', 'null')));

  return jsonObject([
    ...fields(root, 'version', '"1.0"'),
    ...fields(root, 'name display_name package_version description author install_scope install_path entry'),
    ...fields(root, 'service', 'false'),
    ...fields(root, 'service_name post_install pre_uninstall'),
    ['desktop', desktop.isAbsent ? undefined : jsonObject(menuEntry)],
    ['dependencies', dependencies.length > 0 ? jsonList(dependencies) : undefined],
    ...fields(root, 'required_space architecture license homepage'),
    ...fields(root, 'auto_launch', 'false'),
    ...fields(root, 'launch_command'),
    ['file_hashes', jsonObject(hashes)],
  ]);
}
