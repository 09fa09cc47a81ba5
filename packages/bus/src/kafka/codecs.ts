import { gunzipSync } from 'node:zlib';
import { Decompress } from 'fzstd';
import lz4 from 'lz4js';
import snappy from 'snappyjs';

// A broker bounds only the compressed size of a batch.
const MAX_BYTES = 64 * 2 ** 20;

/** Gathers what `produce` emits, up to the limit. */
function gather(produce: (emit: (chunk: Uint8Array) => void) => void): Buffer {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  produce((chunk) => {
    bytes += chunk.length;
    if (bytes > MAX_BYTES) throw new RangeError(`it expands to more than ${MAX_BYTES} bytes`);
    chunks.push(chunk);
  });
  return Buffer.concat(chunks, bytes);
}

const XERIAL_MAGIC = Buffer.from('\x82SNAPPY\0', 'latin1');
const XERIAL_HEADER_BYTES = 16;

/** librdkafka writes one raw block, and the Java client a stream of blocks in xerial's framing. */
function unsnappy(input: Buffer): Buffer {
  if (!input.subarray(0, XERIAL_MAGIC.length).equals(XERIAL_MAGIC))
    return snappy.uncompress(input, MAX_BYTES);
  return gather((emit) => {
    for (let at = XERIAL_HEADER_BYTES; at < input.length;) {
      const end = at + 4 + input.readUInt32BE(at);
      emit(snappy.uncompress(input.subarray(at + 4, end), MAX_BYTES));
      at = end;
    }
  });
}

const LZ4_MAGIC = 0x184d2204;
const LZ4 = { blockChecksum: 0x10, contentSize: 0x08, storedBlock: 0x80000000, windowBytes: 65_536 };

/** lz4js decodes the blocks. Its own reader of frames misplaces block checksums and has no limit. */
function unlz4(input: Buffer): Buffer {
  if (input.readUInt32LE(0) !== LZ4_MAGIC) throw new Error('it is not an LZ4 frame');
  const flags = input.readUInt8(4);
  const maxBlockBytes = 2 ** (8 + 2 * ((input.readUInt8(5) >> 4) & 7));
  // A block may refer to the 64 KiB before it, so those are kept in front of the place where it is decoded.
  const window = Buffer.alloc(LZ4.windowBytes + Math.min(maxBlockBytes, input.length * 255));
  return gather((emit) => {
    let at = flags & LZ4.contentSize ? 15 : 7;
    for (let header = input.readUInt32LE(at); header !== 0; header = input.readUInt32LE(at)) {
      const [start, size] = [at + 4, header & ~LZ4.storedBlock];
      at = start + size + (flags & LZ4.blockChecksum ? 4 : 0);
      if (at > input.length || size > maxBlockBytes) throw new Error('an LZ4 block has a wrong size');
      const end =
        header === size
          ? lz4.decompressBlock(input, window, start, size, LZ4.windowBytes)
          : LZ4.windowBytes + input.copy(window, LZ4.windowBytes, start, start + size);
      if (!(end <= window.length)) throw new Error('an LZ4 block is damaged');
      emit(Buffer.from(window.subarray(LZ4.windowBytes, end)));
      window.copyWithin(0, end - LZ4.windowBytes, end);
    }
  });
}

const ZSTD = { windowAt: 5, blockBytes: 2 ** 17, repeatedByte: 1 };

/**
 * Producers declare a window of megabytes for a batch of a few records, and fzstd shifts all of it after each
 * block. No frame needs more than its blocks can hold, so a copy declares that.
 */
function withSmallWindow(frame: Buffer): Buffer {
  const flags = frame.readUInt8(4);
  // Only frames that state neither a size nor a dictionary, as those of streaming producers do.
  if (flags & 0xe3) return frame;
  let blocks = 0;
  for (let at = ZSTD.windowAt + 1, isLast = false; !isLast; blocks++) {
    const header = frame.readUIntLE(at, 3);
    isLast = (header & 1) === 1;
    at += 3 + (((header >> 1) & 3) === ZSTD.repeatedByte ? 1 : header >> 3);
    // Closing a stream can add an empty block.
    if (header >> 3 === 0) blocks--;
  }
  const descriptor = (Math.ceil(Math.log2(Math.max(1, blocks) * ZSTD.blockBytes)) - 10) << 3;
  const copy = Buffer.from(frame);
  copy[ZSTD.windowAt] = Math.min(descriptor, frame.readUInt8(ZSTD.windowAt));
  return copy;
}

const unzstd = (input: Buffer): Buffer =>
  gather((emit) => {
    new Decompress(emit).push(withSmallWindow(input), true);
  });

const CODECS: ((input: Buffer) => Buffer)[] = [
  (input) => input,
  (input) => gunzipSync(input, { maxOutputLength: MAX_BYTES }),
  unsnappy,
  unlz4,
  unzstd,
];

/** `codec` is the number in a record batch's attributes. */
export function decompress(codec: number, input: Buffer): Buffer {
  const decode = CODECS[codec];
  if (!decode) throw new Error(`compression type ${codec} is not known`);
  return decode(input);
}
