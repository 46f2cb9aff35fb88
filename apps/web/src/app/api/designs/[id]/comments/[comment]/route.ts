import { readJson, route } from "../../../../../../server/http";
import { services } from "../../../../../../server/services";

export const PATCH = route<{ id: string; comment: string }>(async (request, { id, comment }) =>
  services().store.reviews.updateComment(id, Number(comment), await readJson(request)),
);
