import { route } from "../../../../../../server/http";
import { services } from "../../../../../../server/services";

export const GET = route<{ id: string; number: string }>((_, { id, number }) =>
  services().store.designs.revision(id, number === "latest" ? undefined : Number(number)),
);
