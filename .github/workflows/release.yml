name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - name: Test
        run: git config --global --add safe.directory '*' && bash .ci/run
      - name: Pack
        run: |
          npm pkg set repository="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          npm run package
          npm pack
      - uses: softprops/action-gh-release@v2
        with:
          files: |
            waybill.vsix
            waybill-*.tgz
      - name: Publish to the Marketplace
        env:
          VSCE_PAT: ${{ secrets.VSCE_PAT }}
        if: env.VSCE_PAT != ''
        run: npx vsce publish --packagePath waybill.vsix
      - name: Publish to Open VSX
        env:
          OVSX_PAT: ${{ secrets.OVSX_PAT }}
        if: env.OVSX_PAT != ''
        run: npx --yes ovsx@0.10 publish waybill.vsix
      - name: Publish to npm
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        if: env.NPM_TOKEN != ''
        run: |
          npm config set "$(npm config get registry | sed 's/^https*://'):_authToken" "$NPM_TOKEN"
          npm publish ./waybill-*.tgz
