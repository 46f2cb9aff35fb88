import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";

export { SizePage as default } from "../../size/size-page";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("size"))("title") };
}
