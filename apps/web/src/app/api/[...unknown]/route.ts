import { ApiError } from "../../../server/errors";
import { route } from "../../../server/http";
import { say } from "../../../server/messages";

const noRoute = route(() => Promise.reject(new ApiError("not-found", say.noRoute())));

export { noRoute as DELETE, noRoute as GET, noRoute as PATCH, noRoute as POST, noRoute as PUT };
