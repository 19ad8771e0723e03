#!/usr/bin/env bash
# Runs platforms.test.js as on Windows, with Windows' own Node under Wine, and as on macOS, on a disk that ignores case.
# It installs what it lacks from Debian and conda-forge. A part that this machine cannot run is named at the end,
# and fails the run only if KIT_ALL_PLATFORMS is set.
# Usage: [KIT_STARTER=podcast] [KIT_TEST_SITES=20] .ci/windows.sh [wine] [case]
set -euo pipefail
cd "$(dirname "$0")/.."
repo=$PWD
work=$(mktemp -d)
runs=${KIT_TEST_SITES:-1}
starter=examples/${KIT_STARTER:-multilingual}
device=
left_out=()

pnpm() { if type -P pnpm >/dev/null; then command pnpm "$@"; else npx --yes pnpm@10 "$@"; fi; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo -n "$@"; fi; }
# Shows a command's output only if it fails.
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log"; return 1; }; }
cannot() { left_out+=("$1"); }

clear_up() {
  if [ -d "$work/prefix" ]; then WINEPREFIX=$work/prefix wineserver -k || true; fi
  if mountpoint -q "$work/case/disk"; then as_root umount -l "$work/case/disk"; fi
  if [ -n "$device" ]; then as_root losetup -d "$device"; fi
  rm -rf "$work"
}
trap clear_up EXIT

# Takes a program, and the Debian packages that bring it.
install() {
  PATH=$PATH:/usr/sbin:/sbin command -v "$1" >/dev/null && return
  quietly as_root apt-get update -qq &&
    quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${@:2}"
}

# Makes a folder with the tests. They import Kit from that folder's node_modules.
lay_out() {
  mkdir -p "$1"
  cp -r --parents .ci/platforms.test.js packages/dev-server/test/model "$1"
  cp "$starter/package.json" "$1"
}

# Programs in Go and Rust, such as esbuild, ask for random numbers by a name that Wine 8 lacks. This adds that name.
add_random_numbers() {
  local library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
  [ ! -f "$library" ] || return 0
  install x86_64-w64-mingw32-ld binutils-mingw-w64-x86-64 || return
  printf 'EXPORTS\nProcessPrng=advapi32.SystemFunction036\n' >"$work/random.def"
  quietly x86_64-w64-mingw32-ld --shared --entry 0 -o "$library" "$work/random.def"
}

under_wine() {
  local name="Windows' Node under Wine" folder=$work/wine
  [ "$(uname -sm)" = "Linux x86_64" ] || { cannot "$name: it needs Linux on x86-64."; return; }
  install wine wine wine64 || { cannot "$name: Debian's wine could not be installed."; return; }
  local node=${KIT_WINDOWS_NODE:-$work/node/node.exe}
  if [ ! -f "$node" ] && ! quietly micromamba create -y -p "$work/node" --platform win-64 --override-channels -c conda-forge --no-deps nodejs=22; then
    cannot "$name: micromamba could not fetch it. Install micromamba, or set KIT_WINDOWS_NODE to a node.exe from nodejs.org."
    return
  fi
  export WINEPREFIX=$work/prefix WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml="
  # Node refuses to start on the older Windows that Wine plays by default.
  quietly wine winecfg -v win10 || { cannot "$name: Wine does not start."; return; }
  add_random_numbers || { cannot "$name: Debian's binutils for Windows could not be installed."; return; }

  lay_out "$folder"
  quietly pnpm vendor "$folder"
  # The starter, and what Linux builds from it, which Windows must match.
  mkdir "$folder/starter"
  (cd "$starter" && git ls-files -z | xargs -0 cp --parents -t "$folder/starter")
  cp -rp "$folder/starter" "$work/linux"
  ln -s "$repo/$starter/node_modules" "$work/linux/node_modules"
  (cd "$work/linux" && quietly node node_modules/@kit/core/bin/kit.js build --output "$folder/expected")
  (cd "$folder" && quietly npm install --os=win32 --cpu=x64 --ignore-scripts --prefer-offline --no-audit --no-fund)
  # Under Wine, Node can write to a file but not to a pipe of Linux's.
  local code=0
  (cd "$folder" && wine "$node" --test-reporter=spec .ci/platforms.test.js sites "$runs" </dev/null >"$work/log" 2>&1) || code=$?
  cat "$work/log"
  return "$code"
}

ignoring_case() {
  local name="A disk that ignores case" folder=$work/case
  [ -e /dev/fuse ] || { cannot "$name: it needs FUSE."; return; }
  install mount.exfat-fuse exfat-fuse exfatprogs || { cannot "$name: Debian's exfat-fuse could not be installed."; return; }
  lay_out "$folder"
  mkdir "$folder/disk"
  truncate -s 256M "$work/image"
  quietly as_root mkfs.exfat "$work/image" && device=$(as_root losetup --find --show "$work/image") &&
    quietly as_root mount.exfat-fuse -o "uid=$(id -u)" "$device" "$folder/disk" ||
    { cannot "$name: an exFAT image could not be mounted, which takes root and a loop device."; return; }

  quietly pnpm build
  ln -s "$repo/node_modules" "$folder/node_modules"
  (cd "$folder" && node --test-reporter=spec .ci/platforms.test.js disk "$runs")
}

for part in ${*:-wine case}; do
  printf -- '-- %s (at %s s)\n' "$part" "$SECONDS"
  case $part in
    wine) under_wine ;;
    case) ignoring_case ;;
    *) echo "Usage: .ci/windows.sh [wine] [case]" >&2 && exit 2 ;;
  esac
done

if [ ${#left_out[@]} -gt 0 ]; then
  printf 'NOT RUN on this machine. %s\n' "${left_out[@]}" >&2
  [ -z "${KIT_ALL_PLATFORMS:-}" ]
fi
