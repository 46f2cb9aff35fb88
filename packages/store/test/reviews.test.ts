import { describe, expect, test } from "vitest";
import { asOlderEngine, emptyStore, PROVIDERS } from "./support/databases";
import { mechanism, tie } from "./support/designs";

describe.each(PROVIDERS)("review on %s", (provider) => {
  test("approval belongs to one revision: the next one, and a copy, start as drafts", async () => {
    const { designs, reviews } = await emptyStore(provider);
    const { id } = await designs.create({ file: tie(50) });
    await reviews.setState(id, 1, { state: "in-review", author: "Designer" });
    await reviews.setState(id, 1, { state: "approved", author: "Checker", note: "Loads agree." });
    expect((await designs.list({ review: "approved" })).total).toBe(1);
    expect((await designs.duplicate(id)).latest.review).toBe("draft");

    await designs.save(id, { file: tie(60), base: 1 });
    const history = await designs.get(id);
    expect(history.revisions.map(({ review }) => review)).toEqual(["approved", "draft"]);
    expect(history.reviews).toMatchObject([
      { state: "in-review" },
      { revision: 1, state: "approved", author: "Checker", note: "Loads agree." },
    ]);

    await reviews.setState(id, 1, { state: "approved" });
    expect((await designs.list({ review: "approved" })).total).toBe(0);
  });

  test("a revision that fails, cannot be analysed or has no member checked can be reviewed but not approved", async () => {
    const { designs, reviews } = await emptyStore(provider);
    const unchecked = { ...tie(), members: [{ ...tie().members[0], analysedOnly: true }] };
    for (const file of [tie(100.1), mechanism(), unchecked]) {
      const { id } = await designs.create({ file });
      await reviews.setState(id, 1, { state: "changes-requested" });
      await expect(reviews.setState(id, 1, { state: "approved" })).rejects.toThrow(/does not pass its checks/);
      expect((await designs.get(id)).latest.review).toBe("changes-requested");
    }
  });

  test("a pass that only an older engine gave cannot be approved", async () => {
    const store = await emptyStore(provider);
    const { id } = await store.designs.create({ file: tie(120) });
    await asOlderEngine(store, id, 1, { status: "pass", utilisation: 0.9 });
    await expect(store.reviews.setState(id, 1, { state: "approved" })).rejects.toThrow(/another result/);
  });

  test("comments are on the design, or on a member or joint that the revision has", async () => {
    const { designs, reviews } = await emptyStore(provider);
    const [{ id }, other] = [await designs.create({ file: tie() }), await designs.create({ file: tie() })];
    await reviews.comment(id, { revision: 1, body: "Which snow zone?" });
    await reviews.comment(id, { revision: 1, on: "member", target: "1", body: "<b>نحيف</b>" });
    const onJoint = await reviews.comment(id, { revision: 1, on: "joint", target: "B", body: "Slotted?" });
    await expect(reviews.comment(id, { revision: 1, on: "member", target: "B", body: "?" })).rejects.toThrow(
      /no member B/,
    );
    await expect(reviews.comment(id, { revision: 2, body: "?" })).rejects.toThrow(/no revision 2/);
    await expect(reviews.updateComment(other.id, onJoint.id, { resolved: true })).rejects.toMatchObject({
      code: "not-found",
    });

    await reviews.updateComment(id, onJoint.id, { resolved: true });
    expect((await designs.get(id)).comments).toMatchObject([
      { on: "design", target: "", resolved: false },
      { on: "member", target: "1", body: "<b>نحيف</b>" },
      { on: "joint", target: "B", resolved: true },
    ]);
  });
});
