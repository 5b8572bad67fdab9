const DECLARED = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)["']/;

/** The decoder for a part that starts with these bytes: by its mark, by the zero beside its first `<`, or as it declares. */
export function decoderFor(start: Uint8Array): InstanceType<typeof TextDecoder> {
  const [first, second] = start;
  if (first === 0xff || (first !== 0 && second === 0)) return new TextDecoder('utf-16le');
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be');
  const declared = DECLARED.exec(String.fromCharCode(...start.subarray(0, 200)))?.[1] ?? 'utf-8';
  try {
    // Some programs declare UTF-16 and then write single bytes.
    return new TextDecoder(/^u/i.test(declared) ? 'utf-8' : declared);
  } catch {
    return new TextDecoder();
  }
}
