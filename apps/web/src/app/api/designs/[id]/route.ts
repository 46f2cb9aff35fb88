import { readJson, route } from "../../../../server/http";
import { services } from "../../../../server/services";

type Params = { id: string };

export const GET = route<Params>((_, { id }) => services().store.designs.get(id));

export const PATCH = route<Params>(async (request, { id }) =>
  services().store.designs.update(id, await readJson(request)),
);

export const DELETE = route<Params>((_, { id }) => services().store.designs.delete(id));
