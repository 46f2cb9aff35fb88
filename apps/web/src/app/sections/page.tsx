import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";

export { SectionBrowser as default } from "../../sections/section-browser";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("sections"))("title") };
}
