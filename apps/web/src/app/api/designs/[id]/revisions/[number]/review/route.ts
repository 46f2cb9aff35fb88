import { readJson, route } from "../../../../../../../server/http";
import { services } from "../../../../../../../server/services";

export const POST = route<{ id: string; number: string }>(
  async (request, { id, number }) => services().store.reviews.setState(id, Number(number), await readJson(request)),
  201,
);
