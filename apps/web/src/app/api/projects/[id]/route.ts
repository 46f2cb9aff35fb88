import { readJson, route } from "../../../../server/http";
import { services } from "../../../../server/services";

type Params = { id: string };

export const PATCH = route<Params>(async (request, { id }) =>
  services().store.projects.rename(id, await readJson(request)),
);

export const DELETE = route<Params>((_, { id }) => services().store.projects.delete(id));
