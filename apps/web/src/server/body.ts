import { ApiError } from "./errors";
import { say } from "./messages";

/** A request's body, refused as soon as it is known to be too large: by its declared length, or else as it comes. */
export async function* limitedChunks(
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  declaredBytes: number,
  limit: number,
): AsyncGenerator<Uint8Array> {
  const tooLarge = (): ApiError => new ApiError("too-large", say.tooLarge({ limit: limit / 2 ** 20 }));
  if (declaredBytes > limit) throw tooLarge();
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > limit) throw tooLarge();
    yield chunk;
  }
}
