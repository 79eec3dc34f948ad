name: Slow tests
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions:
  contents: read
jobs:
  slow:
    runs-on: ubuntu-latest
    # The known failures describe Debian 12's browsers, which the tests install.
    container: node:20-bookworm
    timeout-minutes: 240
    steps:
      - uses: actions/checkout@v7
      # One test installs the package from this clone, which git must trust.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: npm ci && npm run test:slow
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: blobwright-report
          path: blobwright-report
