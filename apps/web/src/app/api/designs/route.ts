import { readJson, readQuery, route } from "../../../server/http";
import { services } from "../../../server/services";

export const GET = route((request) => services().store.designs.list(readQuery(request)));

export const POST = route(async (request) => services().store.designs.create(await readJson(request)), 201);
