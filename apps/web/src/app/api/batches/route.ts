import { readQuery, route } from "../../../server/http";
import { services } from "../../../server/services";

export const GET = route((request) => services().store.batches.list(readQuery(request)));
