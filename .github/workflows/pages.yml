# Tests the page, then publishes it. In the repository's settings, under Pages, choose "GitHub Actions" as the source.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: actions/cache@v5
        with:
          path: ~/.cache/galois-lab
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/setup/**') }}
      - run: .ci/run
        env:
          # The runner's chromedriver matches its Chrome, and not always its Chromium.
          CHROMIUM_PATH: google-chrome
      # What is published is the very file that was tested.
      - run: mkdir site && cp dist/index.html site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
