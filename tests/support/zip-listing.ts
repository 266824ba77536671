/** Little-endian numbers, each given as `[bytes, value]`. */
function packed(signature, ...numbers) {
  const fields = numbers.map(([bytes, value]) => {
    const field = Buffer.alloc(bytes);
    field.writeUIntLE(value, 0, Math.min(bytes, 6));
    return field;
  });
  return Buffer.concat([Buffer.from(signature, "latin1"), ...fields]);
}

/** A ZIP64 that only lists its `[name, unpacked size]` entries, for the limits that are judged from the listing. */
export function zipListing(entries) {
  const start = packed("PK\x03\x04", [26, 0]);
  const listing = Buffer.concat(
    entries.flatMap(([name, size]) => [
      packed("PK\x01\x02", [6, 0], [2, 8], [12, 0], [4, size], [2, name.length], [16, 0]),
      Buffer.from(name),
    ]),
  );
  const count = entries.length;
  return Buffer.concat([
    start,
    listing,
    packed("PK\x06\x06", [8, 44], [12, 0], [8, count], [8, count], [8, listing.length], [8, start.length]),
    packed("PK\x06\x07", [4, 0], [8, start.length + listing.length], [4, 1]),
    packed("PK\x05\x06", [4, 0], [4, 0xffffffff], [4, 0xffffffff], [4, 0xffffffff], [2, 0]),
  ]);
}
