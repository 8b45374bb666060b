/** An EWAH bitmap: marker words, each a run of equal words and a count of literal words to follow. */
export function readBitmap(bytes: Buffer) {
  const words: bigint[] = [];
  const end = bytes.length > 0 ? 8 + bytes.readUInt32BE(4) * 8 : 0;
  for (let at = 8; at < end;) {
    const marker = bytes.readBigUInt64BE(at);
    const runLength = Number((marker >> 1n) & 0xffffffffn);
    if (runLength > 2 ** 20) throw new RangeError("impossible run");
    for (let run = 0; run < runLength; run++) words.push(marker & 1n ? -1n : 0n);
    at += 8;
    for (let literals = marker >> 33n; literals > 0n; literals--, at += 8)
      words.push(bytes.readBigUInt64BE(at));
  }
  return {
    has: (position: number) =>
      (((words[position >> 6] ?? 0n) >> BigInt(position & 63)) & 1n) === 1n,
    byteLength: end + 4,
  };
}
