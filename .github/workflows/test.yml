name: Test
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    # The known failures describe Debian 12's browsers, which the tests install.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: blobwright-report
          path: blobwright-report
