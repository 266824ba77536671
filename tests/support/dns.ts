import { createSocket } from "node:dgram";
import { once } from "node:events";

const HEADER_BYTES = 12;
const [ANSWERED, SERVER_FAILURE, NO_SUCH_NAME] = [0x8180, 0x8182, 0x8183];

function readQuestion(query) {
  const labels = [];
  let at = HEADER_BYTES;
  for (; query[at]; at += query[at] + 1) labels.push(query.toString("ascii", at + 1, at + 1 + query[at]));
  return { name: labels.join(".").toLowerCase(), bytes: query.subarray(HEADER_BYTES, at + 5) };
}

/** A pointer to the question's name, type TXT, class IN, no time to live, then the text. */
function txtAnswer(text) {
  return Buffer.from([
    0xc0,
    HEADER_BYTES,
    0,
    16,
    0,
    1,
    0,
    0,
    0,
    0,
    0,
    text.length + 1,
    text.length,
    ...Buffer.from(text),
  ]);
}

/** A DNS server on loopback. `records` maps a name to its TXT values, or to null for a server failure. */
export async function startDns() {
  const records = new Map();
  const socket = createSocket("udp4").unref();
  socket.on("message", (query, { port, address }) => {
    const { name, bytes } = readQuestion(query);
    const values = records.get(name);
    const header = Buffer.alloc(HEADER_BYTES);
    query.copy(header, 0, 0, 2);
    header.writeUInt16BE(values ? ANSWERED : values === null ? SERVER_FAILURE : NO_SUCH_NAME, 2);
    header.writeUInt16BE(1, 4);
    header.writeUInt16BE(values?.length ?? 0, 6);
    socket.send(Buffer.concat([header, bytes, ...(values ?? []).map(txtAnswer)]), port, address);
  });
  await once(socket.bind(0, "127.0.0.1"), "listening");
  return { records, address: `127.0.0.1:${socket.address().port}`, stop: () => socket.close() };
}
