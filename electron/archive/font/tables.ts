const HEADER = 12;
const ENTRY = 16;
const CHECKSUM_MAGIC = 0xb1b0afba;

/** The tables of a font file, by tag. */
export function readTables(font: Uint8Array): Map<string, Buffer> {
  const bytes = Buffer.from(font);
  return new Map(
    Array.from({ length: bytes.readUInt16BE(4) }, (_, index) => {
      const at = HEADER + index * ENTRY;
      const [start, length] = [bytes.readUInt32BE(at + 8), bytes.readUInt32BE(at + 12)];
      return [bytes.toString('latin1', at, at + 4), bytes.subarray(start, start + length)];
    }),
  );
}

function checksumOf(bytes: Buffer): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 4) sum = (sum + bytes.readUInt32BE(at)) >>> 0;
  return sum;
}

/** A TrueType file made of these tables. */
export function writeTables(tables: ReadonlyMap<string, Buffer>): Uint8Array {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const directory = Buffer.alloc(HEADER + sorted.length * ENTRY);
  const power = Math.floor(Math.log2(sorted.length));
  directory.writeUInt32BE(0x00010000);
  [sorted.length, ENTRY << power, power, sorted.length * ENTRY - (ENTRY << power)].forEach(
    (field, index) => directory.writeUInt16BE(field, 4 + 2 * index),
  );
  let [offset, adjustmentAt] = [directory.length, 0];
  const bodies = sorted.map(([tag, table], index) => {
    const body = Buffer.concat([table], Math.ceil(table.length / 4) * 4);
    if (tag === 'head') {
      body.writeUInt32BE(0, 8);
      adjustmentAt = offset + 8;
    }
    const at = HEADER + index * ENTRY;
    directory.write(tag, at, 'latin1');
    [checksumOf(body), offset, table.length].forEach((field, place) =>
      directory.writeUInt32BE(field, at + 4 + 4 * place),
    );
    offset += body.length;
    return body;
  });
  const font = Buffer.concat([directory, ...bodies]);
  font.writeUInt32BE((CHECKSUM_MAGIC - checksumOf(font)) >>> 0, adjustmentAt);
  return font;
}
