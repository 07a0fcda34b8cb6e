/** A least ELF file: a header, one loaded segment that is all of it, some padding, a dynamic section, and its strings. */
export function elf({
  machine = 62,
  width = 64,
  isLittleEndian = true,
  isLibrary = false,
  interpreter,
  needed = [],
  versions = [],
  runPath,
  rpath,
  padding = 0,
} = {}) {
  const word = width / 8;
  const [headerSize, entrySize] = width === 64 ? [64, 56] : [52, 32];
  const tagged = [...needed.map((name) => [1, name]), [29, runPath], [15, rpath]].filter(
    ([, text]) => text !== undefined,
  );
  const strings = [...tagged.map(([, text]) => text), ...versions, interpreter ?? ''].map((text) => `${text}\0`);
  const offsetOf = (index) => strings.slice(0, index).join('').length;
  const versionsAt = headerSize + 3 * entrySize + padding;
  const dynamicAt = versionsAt + (versions.length + 1) * 16;
  const stringsAt = dynamicAt + (tagged.length + 3) * 2 * word;
  const bytes = Buffer.concat([Buffer.alloc(stringsAt), Buffer.from(strings.join(''))]);
  const put = (at, value, size = word) => {
    const length = Math.min(size, 6);
    if (isLittleEndian) bytes.writeUIntLE(value, at, length);
    else bytes.writeUIntBE(value, at + size - length, length);
  };
  const BASE = 0x4000;
  const segments = [
    [0, bytes.length],
    [dynamicAt, stringsAt - dynamicAt],
    ...(interpreter ? [[stringsAt + offsetOf(strings.length - 1), interpreter.length + 1]] : []),
  ];
  bytes.set([0x7f, 0x45, 0x4c, 0x46, width / 32, isLittleEndian ? 1 : 2, 1]);
  put(16, isLibrary ? 3 : 2, 2);
  put(18, machine, 2);
  put(24 + word, headerSize);
  put(30 + 3 * word, entrySize, 2);
  put(32 + 3 * word, segments.length, 2);
  for (const [index, [offset, size]] of segments.entries()) {
    const at = headerSize + index * entrySize;
    put(at, index + 1, 4);
    put(at + word, offset);
    put(at + 2 * word, BASE + offset);
    put(at + 4 * word, size);
  }
  put(versionsAt + 8, 16, 4);
  for (const index of versions.keys()) {
    const at = versionsAt + (index + 1) * 16;
    put(at + 8, offsetOf(tagged.length + index), 4);
    put(at + 12, index + 1 < versions.length ? 16 : 0, 4);
  }
  const entries = [
    [5, BASE + stringsAt],
    ...tagged.map(([tag], index) => [tag, offsetOf(index)]),
    ...(versions.length > 0 ? [[0x6ffffffe, BASE + versionsAt]] : []),
  ];
  for (const [index, value] of entries.flat().entries()) put(dynamicAt + index * word, value);
  return bytes;
}
