import type { DesignFile } from "./schema/design-file";

/** The file with new sections for the members named; nothing else in it changes. */
export function withSections(file: DesignFile, sectionByMember: ReadonlyMap<string, string>): DesignFile {
  const members = file.members?.map((member) => ({
    ...member,
    section: sectionByMember.get(member.id) ?? member.section,
  }));
  return { ...file, members };
}
