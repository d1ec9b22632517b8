# While changesets are pending, keeps a pull request that versions them. Once that is merged, publishes the packages.
# The site follows main. Needs the secret NPM_TOKEN, and Pages set to deploy from Actions.
name: Release
on:
  push:
    branches: [main]
concurrency: release
jobs:
  packages:
    runs-on: ubuntu-latest
    permissions: { contents: write, pull-requests: write }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: bash .ci/run
      - uses: changesets/action@v1
        with: { publish: npm run release }
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
  site:
    needs: packages
    runs-on: ubuntu-latest
    permissions: { contents: read, pages: write, id-token: write }
    environment: github-pages
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - uses: actions/configure-pages@v5
        id: pages
      - run: npm run docs -- build
        env:
          DOCS_BASE: ${{ steps.pages.outputs.base_path }}/
      - uses: actions/upload-pages-artifact@v3
        with: { path: apps/docs/dist }
      - uses: actions/deploy-pages@v4
