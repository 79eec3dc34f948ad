/** Collects bytes and little-endian numbers in one buffer, which grows as needed and is reused. */
export class ByteWriter {
  /** The total number of bytes written, including those already taken. */
  position = 0;
  /** The number of bytes not yet taken. */
  length = 0;
  private buffer = new Uint8Array(1024);

  bytes(bytes: Uint8Array): this {
    const start = this.extend(bytes.length);
    this.buffer.set(bytes, start);
    return this;
  }

  uint8(value: number): this {
    const start = this.extend(1);
    this.buffer[start] = value;
    return this;
  }

  uint16(value: number): this {
    return this.uint8(value).uint8(value >>> 8);
  }

  uint32(value: number): this {
    return this.uint16(value).uint16(value >>> 16);
  }

  uint64(value: number): this {
    return this.uint32(value >>> 0).uint32(Math.floor(value / 2 ** 32));
  }

  /** Returns a view of the buffered bytes, valid until the next write. */
  take(): Uint8Array<ArrayBuffer> {
    const bytes = this.buffer.subarray(0, this.length);
    this.length = 0;
    return bytes;
  }

  /** Makes room for `count` more bytes, and returns where they go. */
  private extend(count: number): number {
    const start = this.length;
    this.length += count;
    this.position += count;
    if (this.length > this.buffer.length) {
      const larger = new Uint8Array(this.length * 2);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    return start;
  }
}
