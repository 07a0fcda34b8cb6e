/** A least ELF file: a header, one loaded segment that is all of it, some padding, a dynamic section, and its strings. */
export function elf({
  machine = 62,
  width = 64,
  isLittleEndian = true,
  needed = [],
  runPath,
  rpath,
  padding = 0,
} = {}) {
  const word = width / 8;
  const [headerSize, entrySize] = width === 64 ? [64, 56] : [52, 32];
  const tagged = [...needed.map((name) => [1, name]), [29, runPath], [15, rpath]].filter(
    ([, text]) => text !== undefined,
  );
  const dynamicAt = headerSize + 2 * entrySize + padding;
  const stringsAt = dynamicAt + (tagged.length + 2) * 2 * word;
  const strings = tagged.map(([, text]) => `${text}\0`);
  const bytes = Buffer.concat([Buffer.alloc(stringsAt), Buffer.from(strings.join(''))]);
  const put = (at, value, size = word) => {
    const length = Math.min(size, 6);
    if (isLittleEndian) bytes.writeUIntLE(value, at, length);
    else bytes.writeUIntBE(value, at + size - length, length);
  };
  const BASE = 0x4000;
  bytes.set([0x7f, 0x45, 0x4c, 0x46, width / 32, isLittleEndian ? 1 : 2, 1]);
  put(18, machine, 2);
  put(24 + word, headerSize);
  put(30 + 3 * word, entrySize, 2);
  put(32 + 3 * word, 2, 2);
  for (const [index, [offset, size]] of [
    [0, bytes.length],
    [dynamicAt, stringsAt - dynamicAt],
  ].entries()) {
    const at = headerSize + index * entrySize;
    put(at, index + 1, 4);
    put(at + word, offset);
    put(at + 2 * word, BASE + offset);
    put(at + 4 * word, size);
  }
  const entries = [
    [5, BASE + stringsAt],
    ...tagged.map(([tag], index) => [tag, strings.slice(0, index).join('').length]),
  ];
  for (const [index, value] of entries.flat().entries()) put(dynamicAt + index * word, value);
  return bytes;
}
