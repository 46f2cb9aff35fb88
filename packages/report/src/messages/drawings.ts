import { defineMessages } from "@kingpost/model";

export const DRAWINGS = defineMessages({
  elevation: ["Elevation", "الواجهة"],
  joint: ["Joint", "الوصلة"],
  jointAt: ["Joint at node {node}", "الوصلة عند العقدة {node}"],
  gusset: ["Gusset", "صفيحة الوصل"],
  pieces: ["Pieces", "القطع"],
  nodes: ["Nodes", "العقد"],
  perTruss: ["For one truss", "للجمالون الواحد"],
  fails: ["FAILS", "غير محقق"],
  fullSize: [
    "Drawn full size, in millimetres. Lengths along members are between nodes.",
    "الرسم بالمقاس الحقيقي، بالمليمتر. الأطوال المكتوبة على العناصر هي بين العقد.",
  ],
  mirrored: [
    "Pieces, joints and gussets of one mark may be mirror images.",
    "قد تكون القطع والوصلات والصفائح ذات الرمز الواحد متناظرة مرآتيًا.",
  ],
  jointKey: [
    "In mm. s: node to cut end. e: end distance. g: heel to bolt line. @: pitch. Welds: throat (a) or leg (z) × heel + toe length, on each angle.",
    "بالمليمتر. s: من العقدة إلى طرف العنصر. e: المسافة الطرفية. g: من ظهر الزاوية إلى خط البراغي. @: الخطوة. اللحام: العنق (a) أو الضلع (z) × طول لحام الظهر + طول لحام الحافة، لكل زاوية.",
  ],
});
