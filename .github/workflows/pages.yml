name: Publish to GitHub Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

env:
  # The same toolchains in every job, since their versions are part of each cached result.
  TOOLCHAINS: perl python3 ruby lua5.4 gawk build-essential shellcheck bubblewrap tzdata gettext-base bsdextrautils

jobs:
  verify:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - run: sudo apt-get update && sudo apt-get install -y $TOOLCHAINS
      # Ubuntu denies bubblewrap its namespaces by default.
      - run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm run other-toolchains
      - run: node scripts/likewise.mjs verify --strict --portability --shard ${{ matrix.shard }}/4
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: results-${{ matrix.shard }}
          path: .cache/results
          include-hidden-files: true

  build:
    needs: verify
    # After a failed shard this job runs what is not cached, reports every fault, and builds nothing.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
      - run: sudo apt-get update && sudo apt-get install -y $TOOLCHAINS
      - run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm run other-toolchains
      - uses: actions/download-artifact@v8
        with:
          pattern: results-*
          merge-multiple: true
          path: .cache/results
      - id: pages
        uses: actions/configure-pages@v6
      - run: node scripts/likewise.mjs build --strict --portability --base "$BASE/" --site "$SITE"
        env:
          BASE: ${{ steps.pages.outputs.base_path }}
          SITE: ${{ steps.pages.outputs.origin }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
