import { promisify } from "node:util";
import { gunzip, gzipSync } from "node:zlib";

export type Packed = Uint8Array<ArrayBuffer>;

/** Results are repetitive JSON, so they are stored gzipped. */
export function pack(value: unknown): Packed {
  return new Uint8Array(gzipSync(JSON.stringify(value)));
}

export async function unpackText(packed: Uint8Array): Promise<string> {
  return (await promisify(gunzip)(packed)).toString();
}

export async function unpack<T>(packed: Uint8Array): Promise<T> {
  return JSON.parse(await unpackText(packed)) as T;
}
