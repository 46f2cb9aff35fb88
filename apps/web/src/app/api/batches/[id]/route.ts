import { route } from "../../../../server/http";
import { services } from "../../../../server/services";

type Params = { id: string };

export const GET = route<Params>((_, { id }) => services().store.batches.get(id));

export const DELETE = route<Params>((_, { id }) => services().store.batches.delete(id));
