import { route } from "../../../../../server/http";
import { services } from "../../../../../server/services";

export const GET = route<{ id: string }>((_, { id }) => services().store.batches.result(id));
