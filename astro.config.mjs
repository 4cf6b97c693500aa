import { defineConfig, passthroughImageService } from "astro/config";

export default defineConfig({
  trailingSlash: "ignore",
  // No picture is resized, so Astro need not load an image library.
  image: { service: passthroughImageService() },
  compressHTML: true,
  devToolbar: { enabled: false },
  build: { inlineStylesheets: "never" },
});
