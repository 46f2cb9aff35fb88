import type { DesignFile } from "@kingpost/model";
import { useRouter } from "next/navigation";
import { openDesign, type Origin } from "../workbench/store";

/** Takes a file to the workbench. With an origin, saving there adds a revision to that design. */
export function useOpenInWorkbench(): (file: DesignFile, origin?: Origin) => void {
  const router = useRouter();
  return (file, origin) => {
    openDesign(file, origin);
    router.push("/");
  };
}
