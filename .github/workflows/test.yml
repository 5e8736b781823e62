name: test

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Test and lint
        run: .ci/run
      - name: Print the snapshots that changed
        if: failure()
        run: |
          find . -name '*.received.*' -not -path './artifacts/*' -print0 | sort -z | while IFS= read -rd '' received; do
            diff --unified --new-file "${received/.received./.verified.}" "$received" || true
          done
      - name: Search the claims for counterexamples to upload
        if: failure()
        run: ./congest verify --corpus artifacts/counterexamples --report artifacts/verify.html
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: received-snapshots-and-counterexamples
          if-no-files-found: ignore
          path: |
            **/*.received.*
            artifacts/counterexamples/
            artifacts/verify.html
            artifacts/test-results/*.trx

  browser:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: sudo apt-get update && sudo apt-get install --yes --no-install-recommends graphviz texlive-latex-base texlive-pictures poppler-utils
      - run: CHROMIUM=$(command -v google-chrome) ./build.sh test-browser
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: reports-and-screenshots
          path: artifacts/browser/
