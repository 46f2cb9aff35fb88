import { readJson, route } from "../../../../../server/http";
import { services } from "../../../../../server/services";

export const POST = route<{ id: string }>(
  async (request, { id }) => services().store.designs.save(id, await readJson(request)),
  201,
);
