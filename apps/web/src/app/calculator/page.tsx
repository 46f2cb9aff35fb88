import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";

export { Calculator as default } from "../../calculator/calculator";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("calculator"))("title") };
}
