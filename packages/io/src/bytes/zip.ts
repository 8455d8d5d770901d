/**
 * The parts of a zip archive, unpacked a slice at a time under the limit on input. fflate inflates. The directory
 * is read here, since fflate's own unzip neither checks checksums nor holds a part to the size that it states.
 */

import { InputError } from "@cf/core";
import { Inflate } from "fflate";
import type { Source } from "../base/source.js";
import { requireUnpackable } from "../bytes/gunzip.js";
import type { Pace } from "./pace.js";

/** Deflate expands at most 1032 times, so a slice stays small when unpacked. */
const SLICE = 1 << 12;
const [DIRECTORY_END, DIRECTORY_END_64, DIRECTORY_ENTRY] = [0x06054b50, 0x06064b50, 0x02014b50];
const [STORED, DEFLATED, ENCRYPTED] = [0, 8, 1];
const IN_ZIP64 = 0xffffffff;

interface Part {
  readonly path: string;
  readonly readable: boolean;
  readonly packed: Uint8Array;
  readonly deflated: boolean;
  readonly size: number;
  readonly checksum: number;
}

export class Zip {
  private readonly file: string;
  /** The size of all parts, unpacked. */
  readonly size: number;
  private readonly parts = new Map<string, Part>();

  constructor({ name, bytes }: Source) {
    this.file = name;
    try {
      this.readDirectory(bytes);
    } catch {
      throw this.damaged();
    }
    // No part may outgrow the size that it states, so this bounds all work.
    this.size = [...this.parts.values()].reduce((sum, { size }) => sum + size, 0);
    requireUnpackable(this.size, name);
  }

  get paths(): string[] {
    return Array.from(this.parts.values(), ({ path }) => path);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  *chunks(path: string): Generator<Uint8Array> {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw this.damaged();
    if (!part.readable) {
      const cause = "found a zip archive with a password, or packed in a rare way; unpack it first";
      throw new InputError("invalid", cause, { file: this.file });
    }
    const ready: Uint8Array[] = [];
    const inflate = new Inflate((chunk) => ready.push(chunk));
    let [size, remainder] = [0, -1];
    for (let at = 0; at < part.packed.length; at += SLICE) {
      const slice = part.packed.subarray(at, at + SLICE);
      try {
        if (part.deflated) inflate.push(slice, at + SLICE >= part.packed.length);
        else ready.push(slice);
      } catch {
        throw this.damaged();
      }
      for (const chunk of ready.splice(0)) {
        size += chunk.length;
        if (size > part.size) throw this.damaged("a part unpacks past the limit of the size that it states");
        remainder = crc32(remainder, chunk);
        yield chunk;
      }
    }
    if (size < part.size || ~remainder >>> 0 !== part.checksum) throw this.damaged();
  }

  async bytes(path: string, pace: Pace): Promise<Uint8Array> {
    const bytes = new Uint8Array(this.parts.get(path.toLowerCase())?.size ?? 0);
    let at = 0;
    for (const chunk of this.chunks(path)) {
      bytes.set(chunk, at);
      at += chunk.length;
      await pace.forSize(at).pause();
    }
    return bytes;
  }

  damaged(detail = "save it again"): InputError {
    return new InputError("invalid", `the workbook or zip archive is damaged or cut short; ${detail}`, {
      file: this.file,
    });
  }

  private readDirectory(bytes: Uint8Array): void {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const u16 = (at: number): number => view.getUint16(at, true);
    const u32 = (at: number): number => view.getUint32(at, true);
    const u64 = (at: number): number => u32(at) + 2 ** 32 * u32(at + 4);
    let end = bytes.length - 22;
    while (u32(end) !== DIRECTORY_END) end--;
    const isZip64 = end >= 76 && u32(end - 76) === DIRECTORY_END_64;
    let at = isZip64 ? u64(end - 28) : u32(end + 16);
    for (; u32(at) === DIRECTORY_ENTRY; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
      const nameEnd = at + 46 + u16(at + 28);
      let extra = nameEnd;
      while (extra < nameEnd + u16(at + 30) && u16(extra) !== 1) extra += 4 + u16(extra + 2);
      let wide = 0;
      const [size, packedSize, header] = [24, 20, 42].map((field) =>
        u32(at + field) === IN_ZIP64 ? u64(extra + 4 + 8 * wide++) : u32(at + field),
      );
      const data = header + 30 + u16(header + 26) + u16(header + 28);
      const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll("\\", "/");
      this.parts.set(path.toLowerCase(), {
        path,
        readable: (u16(at + 8) & ENCRYPTED) === 0 && [STORED, DEFLATED].includes(u16(at + 10)),
        packed: bytes.subarray(data, data + packedSize),
        deflated: u16(at + 10) === DEFLATED,
        size,
        checksum: u32(at + 16),
      });
    }
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

function crc32(before: number, bytes: Uint8Array): number {
  let remainder = before;
  for (let at = 0; at < bytes.length; at++)
    remainder = CRC_TABLE[(remainder ^ bytes[at]) & 0xff] ^ (remainder >>> 8);
  return remainder;
}
