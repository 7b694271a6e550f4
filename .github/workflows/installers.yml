name: Installers

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  mac:
    runs-on: macos-15 # Apple silicon
    timeout-minutes: 60
    env:
      APP: /Applications/Toki Ante.app
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci

      # With none of these secrets the app is signed ad hoc and is not notarised.
      - name: Build the disk image and the package
        run: npm run dist
        env:
          CSC_LINK: ${{ secrets.CSC_LINK }}
          CSC_KEY_PASSWORD: ${{ secrets.CSC_KEY_PASSWORD }}
          CSC_INSTALLER_LINK: ${{ secrets.CSC_INSTALLER_LINK }}
          CSC_INSTALLER_KEY_PASSWORD: ${{ secrets.CSC_INSTALLER_KEY_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}

      - name: Install the package and check it
        run: |
          hdiutil verify release/*.dmg
          sudo installer -pkg release/*.pkg -target /
          codesign --verify --deep --strict "$APP"
          plutil -lint "$APP"/Contents/Library/LaunchAgents/*.plist

      - name: Launch the app and wait for a generation
        timeout-minutes: 5
        run: |
          data="$RUNNER_TEMP/show"
          mkdir "$data"
          printf '[wall]\nwords_per_minute = 3000\n[models]\ndefault = ["built-in"]\n' > "$data/settings.toml"
          "$APP/Contents/MacOS/Toki Ante" --data "$data" --supervised &
          app=$!
          # The engine is never far ahead of the wall, so a third generation means that one was shown.
          until compgen -G "$data/runs/*/generations/000000/000003.json.gz"; do
            kill -0 "$app"
            sleep 1
          done
          kill "$app"
          wait "$app"

      - name: Show the app's log
        if: always()
        run: cat "$RUNNER_TEMP"/show/logs/* || true

      - uses: actions/upload-artifact@v6
        with:
          name: toki-ante-mac-arm64
          if-no-files-found: error
          path: |
            release/*.dmg
            release/*.pkg
