import type { NextConfig } from "next";
import createNextIntlPlugin from "next-intl/plugin";

const config: NextConfig = {
  // Several builds or development servers can run side by side, each in its own folder.
  distDir: process.env.KINGPOST_DIST_DIR || ".next",
  // `npm run typecheck` does this, once for the whole workspace.
  typescript: { ignoreBuildErrors: true },
  poweredByHeader: false,
  devIndicators: false,
  // Otherwise `next dev` writes a file of its own into the source tree.
  agentRules: false,
  experimental: { agentUpgrade: false },
};

export default createNextIntlPlugin()(config);
