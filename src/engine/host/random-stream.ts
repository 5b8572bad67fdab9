/**
 * Random numbers that follow from one seed between 0 and 1 (the sfc32 generator). A cell keeps only its seed, and
 * so draws the same numbers when it is moved or tried again.
 */
export function randomStream(seed: number): () => number {
  let [a, b, c, counter] = [0, (seed * 2 ** 32) | 0, (seed * 2 ** 53) | 0, 1];
  const next = (): number => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  for (let i = 0; i < 12; i++) next();
  return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}
