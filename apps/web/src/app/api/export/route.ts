import { route } from "../../../server/http";
import { services } from "../../../server/services";

export const GET = route(() => {
  const { store, exportLibrary } = services();
  const lines = exportLibrary(store);
  const body = new ReadableStream({
    async pull(stream) {
      const line = await lines.next();
      if (line.done) stream.close();
      else stream.enqueue(Buffer.from(line.value));
    },
  });
  const name = `kingpost-library-${new Date().toISOString().slice(0, 10)}.jsonl`;
  return new Response(body, {
    headers: { "content-type": "application/jsonl", "content-disposition": `attachment; filename="${name}"` },
  });
});
