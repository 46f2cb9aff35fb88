-- DropIndex
DROP INDEX "Design_trashed_updatedAt_idx";

-- DropIndex
DROP INDEX "Design_trashed_sortKey_idx";

-- DropIndex
DROP INDEX "Design_projectId_idx";

-- CreateIndex
CREATE INDEX "Design_trashed_updatedAt_id_idx" ON "Design"("trashed", "updatedAt", "id");

-- CreateIndex
CREATE INDEX "Design_trashed_createdAt_id_idx" ON "Design"("trashed", "createdAt", "id");

-- CreateIndex
CREATE INDEX "Design_trashed_sortKey_id_idx" ON "Design"("trashed", "sortKey", "id");

-- CreateIndex
CREATE INDEX "Design_trashed_mass_id_idx" ON "Design"("trashed", "mass", "id");

-- CreateIndex
CREATE INDEX "Design_trashed_utilisation_id_idx" ON "Design"("trashed", "utilisation", "id");

-- CreateIndex
CREATE INDEX "Design_trashed_span_id_idx" ON "Design"("trashed", "span", "id");

-- CreateIndex
CREATE INDEX "Design_projectId_trashed_idx" ON "Design"("projectId", "trashed");
