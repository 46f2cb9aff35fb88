import { route } from "../../../server/http";
import { services } from "../../../server/services";

export const GET = route(async () => ({ items: await services().store.projects.list() }));
