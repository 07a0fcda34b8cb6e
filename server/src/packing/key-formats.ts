// Whether some bytes are a private key. Bytes are given as text, with one character for each.

// The last line of an encoded key may be too short to be told from other text, and is then not decoded.
const MAX_LOST_BYTES = 12;
const [INTEGER, OCTETS, OID, SEQUENCE] = [2, 4, 6, 0x30];

/** The DER element at an offset: its tag, and where its content starts and ends. */
function elementAt(bytes: string, at: number): { tag: number; start: number; end: number } {
  const first = bytes.charCodeAt(at + 1);
  const start = at + 2 + (first > 0x80 ? first - 0x80 : 0);
  const digits = Array.from(bytes.slice(at + 2, start), (char) => char.charCodeAt(0));
  return {
    tag: bytes.charCodeAt(at),
    start,
    end: start + (first < 0x80 ? first : digits.reduce((sum, byte) => sum * 256 + byte, 0)),
  };
}

/** PKCS #8, encrypted or not, and the older forms for RSA, DSA and elliptic curves. */
export function isDerKey(bytes: string): boolean {
  const whole = elementAt(bytes, 0);
  if (whole.tag !== SEQUENCE || !(whole.end >= 46 && whole.end <= bytes.length + MAX_LOST_BYTES)) return false;
  const first = elementAt(bytes, whole.start);
  const second = elementAt(bytes, first.end);
  if (first.tag === INTEGER) {
    const isVersion = first.end === first.start + 1 && bytes.charCodeAt(first.start) <= 1;
    const isPkcs8 =
      second.tag === SEQUENCE && bytes.charCodeAt(second.start) === OID && bytes.charCodeAt(second.end) === OCTETS;
    return (
      isVersion && (isPkcs8 || ((second.tag === INTEGER || second.tag === OCTETS) && second.end - second.start >= 20))
    );
  }
  // The identifiers of the password schemes, in PKCS #5 and #12.
  const isEncrypted = ['\x05', '\x0c'].some((scheme) =>
    bytes.startsWith(`\x2a\x86\x48\x86\xf7\x0d\x01${scheme}`, first.start + 2),
  );
  return first.tag === SEQUENCE && isEncrypted && second.tag === OCTETS && second.end === whole.end;
}

/** RFC 9580: a secret-key packet's tag and length, a version, a time, an algorithm, and the start of a public key. */
export function isOpenPgpKey(bytes: string): boolean {
  const byte = (at: number): number => bytes.charCodeAt(at);
  const newLength = byte(1) < 192 ? 1 : byte(1) < 224 ? 2 : 5;
  const lengthSize = { 0x94: 1, 0x95: 2, 0x96: 4, 0xc5: newLength }[byte(0)];
  if (lengthSize === undefined) return false;
  const [version, algorithm, material] = [byte(1 + lengthSize), byte(6 + lengthSize), 7 + lengthSize];
  const isRsaOrDsa = [1, 2, 3, 16, 17].includes(algorithm);
  const isNamedCurve = [18, 19, 22].includes(algorithm);
  const isModern = algorithm >= 25 && algorithm <= 28;
  // Later versions give the length of the key in four bytes.
  if (version === 5 || version === 6) {
    return (isRsaOrDsa || isNamedCurve || isModern) && bytes.startsWith('\0\0', material);
  }
  const bits = byte(material) * 256 + byte(material + 1);
  const hasCurveId = byte(material) >= 3 && byte(material) <= 10 && [0x2a, 0x2b].includes(byte(material + 1));
  return version === 4 && (isModern || (isNamedCurve && hasCurveId) || (isRsaOrDsa && bits >= 512 && bits <= 16384));
}

// The smallest key, an Ed25519 one without a comment, has more bytes than this.
const MIN_OPENSSH_BYTES = 200;

export const isOpenSshKey = (bytes: string): boolean =>
  bytes.startsWith('openssh-key-v1\0') && bytes.length >= MIN_OPENSSH_BYTES;
