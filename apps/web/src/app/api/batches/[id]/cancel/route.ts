import { route } from "../../../../../server/http";
import { services } from "../../../../../server/services";

export const POST = route<{ id: string }>((_, { id }) => services().store.batches.cancel(id));
