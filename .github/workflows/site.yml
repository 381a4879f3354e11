# Tests every change, and publishes main to the repository's own GitHub Pages.
name: Site

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian packages all three browsers. Ubuntu has two of them only as snaps.
    container: rust:1.95-bookworm
    env:
      # The runner's own HOME belongs to another user, and Firefox refuses to start there as root.
      HOME: /root
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: scripts/test
      - run: scripts/lint
      - uses: actions/upload-artifact@v7
        with:
          name: tiebreaker.html
          path: release/tiebreaker.html
      - uses: actions/upload-pages-artifact@v5
        with:
          path: release/site

  publish:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
