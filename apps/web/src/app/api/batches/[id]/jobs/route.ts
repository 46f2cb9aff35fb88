import { readQuery, route } from "../../../../../server/http";
import { services } from "../../../../../server/services";

export const GET = route<{ id: string }>((request, { id }) => services().store.batches.jobs(id, readQuery(request)));
