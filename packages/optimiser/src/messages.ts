import { defineMessages } from "@kingpost/model";

export const say = defineMessages({
  lockedApart: [
    'Members "{first}" and "{second}" are in one group, so they share a section, but each must keep a different one.',
    "العنصران «{first}» و«{second}» في مجموعة واحدة فيشتركان في المقطع، لكن كلًّا منهما مثبَّت على مقطع مختلف.",
  ],
});
