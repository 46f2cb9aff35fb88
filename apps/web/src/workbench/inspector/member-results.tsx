import type { Assessment } from "@kingpost/core-checks";
import { memberEnvelope } from "@kingpost/solver";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useConnectionText } from "../../checks/connection";
import { CrossSection } from "../../checks/cross-section";
import { MemberChecks } from "../../checks/member-checks";
import { Disclosure } from "../../ui/disclosure";
import { Facts } from "../../ui/page";
import { useUnits } from "../../units/use-units";
import { strengthResponses } from "../canvas/responses";
import { useAnswer } from "../engine/results";
import { WhyNotLighter } from "../optimise/alternatives";

const EXTREMES = ["greatestAxial", "leastAxial", "greatestMoment", "leastMoment"] as const;

interface Props {
  assessment: Assessment;
  index: number;
}

/** The extremes of N and M, each with the force that goes with it and its combination. */
function Forces({ assessment, index }: Props): ReactNode {
  const t = useTranslations("workbench.results");
  const units = useUnits();
  const envelope = memberEnvelope(strengthResponses(assessment), index);
  if (!envelope) return null;
  const bent = envelope.greatestMoment.moment !== 0 || envelope.leastMoment.moment !== 0;
  const facts = EXTREMES.slice(0, bent ? 4 : 2).map((name) => {
    const { axial, moment, combination } = envelope[name];
    const forces = [units.show(axial, "force"), ...(bent ? [units.show(moment, "moment", 3)] : [])];
    const value = (
      <>
        {(name.endsWith("Moment") ? forces.toReversed() : forces).join(" · ")}{" "}
        <bdi className="inline-block text-xs text-muted">{combination}</bdi>
      </>
    );
    return [t(name), value] as const;
  });
  return <Facts facts={facts} />;
}

export function MemberResults({ assessment, index }: Props): ReactNode {
  const t = useTranslations("workbench");
  const units = useUnits();
  const describe = useConnectionText();
  const explained = useAnswer(`member ${index}`, (api, file) => api.explain(file, [index]))?.value?.[0];
  const { design } = assessment;
  const member = assessment.members[index];
  const { from, to, inPlaneLength, outOfPlaneLength } = design.members[index];
  const ends = member.ends.flatMap((end, side) => {
    const label = t("member.endAt", { node: `\u2068${design.nodes[side ? to : from].id}\u2069` });
    return end
      ? [[label, `${describe(end.connection)}${end.through ? ` (${t("member.through")})` : ""}`] as const]
      : [];
  });
  const { packs } = member;
  return (
    <>
      <CrossSection section={member.section} density={design.steel.density} />
      <Facts
        facts={[
          [t("results.length"), units.show(member.length, "length")],
          [
            t("member.bucklingLengths"),
            `${units.show(inPlaneLength, "length", 3)} · ${units.show(outOfPlaneLength, "length", 3)}`,
          ],
          ...ends,
          ...(packs
            ? [
                [
                  t(`member.${packs.kind}`),
                  t("member.packsAt", { count: packs.count, spacing: units.show(packs.spacing, "size", 3) }),
                ] as const,
              ]
            : []),
        ]}
      />
      <Forces assessment={assessment} index={index} />
      <MemberChecks member={explained ?? member} />
      <Disclosure summary={t("optimise.whyNot")}>
        <WhyNotLighter member={member.id} />
      </Disclosure>
    </>
  );
}
