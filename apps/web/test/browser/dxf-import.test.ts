import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { accessibilityFaults, useBrowser } from "../support/browser";

const visit = useBrowser();
const FINK = readFileSync(new URL("../../../../examples/fink-16m.dxf", import.meta.url), "utf8");

test("a drawing with no unit is asked for one, previewed, and opened in the workbench", async () => {
  const page = await visit("/");
  const buffer = Buffer.from(FINK.replace("$INSUNITS", "$OTHER"));
  await page.locator("input[type=file]").last().setInputFiles({ name: "Shed.dxf", mimeType: "image/vnd.dxf", buffer });
  const dialog = page.getByRole("dialog", { name: "Import a DXF drawing" });
  const open = dialog.getByRole("button", { name: "Open in the workbench" });
  await dialog.getByText("does not say what its unit is").waitFor();
  expect(await open.isDisabled()).toBe(true);

  await dialog.getByLabel("Drawing unit").selectOption("mm");
  await dialog.getByText("27 members and 15 nodes, 16 m wide").waitFor();
  expect(await dialog.innerText()).toMatch(/left out: Dimensions[^]*moved by up to 2.83 mm[^]*pieces dropped: 1/);
  expect(await accessibilityFaults(page)).toEqual([]);

  await dialog.getByLabel("Tolerance").fill("1");
  await dialog.getByText("Ends that meet nothing: 1").waitFor();
  await dialog.getByLabel("Tolerance").fill("5");
  await dialog.getByLabel(/^Web/).uncheck();
  await dialog.getByText("3 members and 3 nodes").waitFor();
  await open.click();
  await page.getByRole("option", { name: /^Node N3/ }).waitFor();
  expect(await page.getByRole("option", { name: /^Member / }).count()).toBe(3);
});
