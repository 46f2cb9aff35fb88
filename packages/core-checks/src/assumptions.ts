import { defineMessages, type Text } from "@kingpost/model";

const WORDS = defineMessages({
  analysis: [
    "The analysis is linear, elastic and in one plane. Purlins and bracing must hold the members out of that plane at the stated lengths; they are not designed here.",
    "التحليل خطي مرن وفي مستوٍ واحد. يجب أن تثبّت المدادات وعناصر التربيط العناصرَ خارج ذلك المستوي عند الأطوال المذكورة، وهي غير مصممة هنا.",
  ],
  orientation: [
    "Chords have their outstanding legs on the outside of the truss, as drawn.",
    "الأجنحة البارزة للأوتار متجهة نحو خارج الجائز الشبكي كما في الرسم.",
  ],
  settingOut: [
    "Bolt lines, and the axes of welded members, meet at the nodes unless an eccentricity is given.",
    "تلتقي خطوط البراغي ومحاور العناصر الملحومة في العقد ما لم تُحدَّد لامركزية.",
  ],
  through: [
    "A straight chord of one section runs through its joints uncut, unless a node is marked as a splice.",
    "الوتر المستقيم ذو المقطع الواحد مستمر عبر عقده دون قطع، ما لم تُحدَّد العقدة موضعَ وصلة.",
  ],
  bolts: [
    "Bolts are not preloaded and have their thread in the shear plane. Gussets are of the members' steel.",
    "البراغي غير مسبقة الشد، والجزء المسنن منها يقع في مستوي القص. صفائح الوصل من فولاذ العناصر نفسه.",
  ],
  scope: [
    "Bearings, the fixing of gussets to supports, the fasteners of packs, fatigue, fire and erection are not checked.",
    "لا يشمل التحقق المساند وتثبيت صفائح الوصل عليها ومثبتات صفائح الربط والتعب والحريق ومرحلة التركيب.",
  ],
});

export const ANALYSIS_ASSUMPTION: Text = WORDS.analysis();

export const CONNECTION_ASSUMPTIONS: Text[] = [
  WORDS.orientation(),
  WORDS.settingOut(),
  WORDS.through(),
  WORDS.bolts(),
  WORDS.scope(),
];
