name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  release:
    needs: test
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: write
      # npm and the Marketplace trust this workflow's identity, so neither needs a stored token.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1 or later.
          node-version: 24
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - name: Pack
        run: |
          npm pkg set repository="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          npm run package
          npm pack
      - name: Attach to a release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --generate-notes waybill.vsix waybill-*.tgz
      - if: vars.AZURE_CLIENT_ID != ''
        uses: azure/login@v3
        with:
          client-id: ${{ vars.AZURE_CLIENT_ID }}
          tenant-id: ${{ vars.AZURE_TENANT_ID }}
          allow-no-subscriptions: true
      - name: Publish to the Marketplace
        if: vars.AZURE_CLIENT_ID != ''
        run: npx vsce publish --azure-credential --packagePath waybill.vsix
      - name: Publish to Open VSX
        env:
          OVSX_PAT: ${{ secrets.OVSX_PAT }}
        if: env.OVSX_PAT != ''
        run: npx --yes ovsx@0.10 publish waybill.vsix
      - name: Publish to npm
        if: vars.PUBLISH_TO_NPM == 'true'
        run: npm publish ./waybill-*.tgz
