import { badInput } from "../failure";

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["ENOTDIR", "a part of its path is a file, not a folder"],
  ["EISDIR", "it is a folder, not a file"],
  ["EEXIST", "a file of that name is in the way"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied, or another program has it open"],
  ["EBUSY", "another program has it open"],
  ["EROFS", "the disk is read-only"],
  ["ENOSPC", "the disk is full"],
  ["ENAMETOOLONG", "its name is too long"],
  ["ELOOP", "its links go round in a circle"],
]);

/** Turns the refusals of the file system that a user can mend into bad input. */
export async function accessing<T>(verb: "read" | "write", path: string, access: () => T | Promise<T>): Promise<T> {
  try {
    return await access();
  } catch (error) {
    const cause = CAUSES.get((error as NodeJS.ErrnoException).code ?? "");
    throw cause ? badInput("", `Cannot ${verb} "${path}": ${cause}.`) : error;
  }
}
