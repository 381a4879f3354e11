# shellcheck shell=bash
# Sourced by the other scripts. Each need_* function installs one tool if it is missing, and fails if it cannot.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${TIEBREAKER_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/tiebreaker}
wasm=wasm32-unknown-unknown
cd "$root" || exit
mkdir -p "$cache"
[ -d "$HOME/.cargo/bin" ] && PATH=$PATH:$HOME/.cargo/bin

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
have() { command -v "$1" >/dev/null; }

is_debian() { grep -qsx ID=debian /etc/os-release; }

# apt_install WHAT PACKAGE…
apt_install() {
  local what=$1 sudo=""
  shift
  if ! have apt-get; then
    say "This system lacks $what, which only apt-get could install from here."
    return 1
  fi
  [ "$(id -u)" = 0 ] || sudo=sudo
  say "Installing with apt: $*"
  $sudo apt-get update -qq &&
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# first_of PROGRAM…. Prints the path of the first that this system has.
first_of() {
  local program
  for program in "$@"; do
    command -v "$program" && return
  done
}

# write_cargo_config [SYSROOT]. Cargo splits RUSTFLAGS at spaces, so flags that hold a path go in a file.
write_cargo_config() {
  toml_string() { printf '"%s"' "$(printf %s "$1" | sed 's/[\\"]/\\&/g')"; }
  # Panic messages name source files, and the builder's home folder should not be among them.
  local flags
  flags=$(toml_string "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates")
  [ -z "${1:-}" ] || flags+=", $(toml_string "--sysroot=$1"), \"-Clinker=wasm-ld-22\""
  printf '# scripts/setup.sh writes this file.\n[target.%s]\nrustflags = [%s]\n' $wasm "$flags" >.cargo/machine.toml
}

# Debian ships Rust's source but no standard library for wasm, so build one into a sysroot of our own.
use_debian_rust() {
  { [ -x /usr/bin/cargo-clippy ] && have wasm-ld-22; } ||
    apt_install Rust rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22 build-essential || return
  PATH=/usr/bin:$PATH
  local sysroot
  sysroot=$cache/sysroot-$(rustc --version | cut -d' ' -f2)
  if [ ! -f "$sysroot/complete" ]; then
    say "Building Rust's standard library for WebAssembly in $sysroot"
    local crate=$sysroot/empty library=$sysroot/lib/rustlib/$wasm/lib
    rm -rf "$sysroot"
    mkdir -p "$library"
    cargo new --quiet --lib --vcs none "$crate"
    (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
      cargo build --release -Zbuild-std=std,panic_abort --target $wasm --target-dir target) || return
    find "$crate/target/$wasm/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty*' \
      -exec cp {} "$library" \;
    rm -rf "$crate"
    touch "$sysroot/complete"
  fi
  write_cargo_config "$sysroot"
}

has_wasm_target() {
  have rustc && [ -d "$(rustc --print target-libdir --target $wasm)" ] && return
  have rustup && say "Adding Rust's WebAssembly target" && rustup target add $wasm
}

need_rust() {
  have cc || apt_install "a C compiler" build-essential || return
  # Debian's default Rust is too old, even where it has the target.
  if [ "${TIEBREAKER_RUST:-}" != debian ] && { have rustup || ! is_debian; } && has_wasm_target; then
    write_cargo_config
  elif is_debian; then
    use_debian_rust
  else
    say "This needs Rust 1.95 with its $wasm target. Install rustup from https://rustup.rs, and run this again."
    return 1
  fi
}

# cargo_tool CRATE VERSION BINARY [FLAG…]. Unoptimised builds install several times sooner and are quick enough.
cargo_tool() {
  local crate=$1 version=$2 binary=$3
  shift 3
  local home=$cache/$binary-$version
  say "Compiling $crate $version in $home (some minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug "$crate" --bin "$binary" --version "$version" --root "$home" "$@"
}

# has_tool BINARY VERSION. Looks among our own tools first, and then at the user's.
has_tool() {
  PATH=$cache/$1-$2/bin:$PATH
  "$1" --version 2>/dev/null | grep -qwF "$2"
}

# released_tool BINARY VERSION URL. Unpacks the makers' own build, if there is one that runs here.
released_tool() {
  local home=$cache/$1-$2
  mkdir -p "$home/bin" "$home/release"
  curl --fail --silent --location --connect-timeout 5 "$3" | tar -xz -C "$home/release" 2>/dev/null || return
  find "$home/release" -type f -name "$1" -exec mv {} "$home/bin" \;
  has_tool "$1" "$2" || { rm -r "$home" && false; }
}

# The name of this machine in a release's file, where Linux is "$1".
platform() {
  local system=$1
  [ "$(uname -s)" = Linux ] || system=apple-darwin
  echo "$(uname -m | sed s/arm64/aarch64/)-$system"
}

need_trunk() {
  local version=0.21.14
  has_tool trunk $version && return
  say "Installing Trunk $version in $cache"
  released_tool trunk $version "https://github.com/trunk-rs/trunk/releases/download/v$version/trunk-$(platform unknown-linux-gnu).tar.gz" && return
  rm -rf "$cache/trunk-$version"
  have micromamba && micromamba create --quiet --yes --prefix "$cache/trunk-$version" --channel conda-forge trunk=$version && return
  cargo_tool trunk $version trunk --locked --no-default-features
}

# wasm-bindgen's tool and library must be of one version.
need_wasm_bindgen() {
  local version
  version=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  has_tool wasm-bindgen "$version" && return
  say "Installing wasm-bindgen $version in $cache"
  released_tool wasm-bindgen "$version" \
    "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$version/wasm-bindgen-$version-$(platform unknown-linux-musl).tar.gz" && return
  cargo_tool wasm-bindgen-cli "$version" wasm-bindgen --no-default-features
}

need_node_packages() {
  have npm || apt_install "Node.js" nodejs npm || return
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "Installing the npm packages of package-lock.json in node_modules"
    npm ci --no-audit --no-fund || exit
    cp package-lock.json node_modules/.installed-lock.json
  fi
  PATH=$root/node_modules/.bin:$PATH
}

need_build_tools() {
  need_rust
  need_trunk
  need_wasm_bindgen
  # Trunk runs offline so that it uses these tools, and that keeps its cargo offline too.
  cargo fetch --locked --quiet
  # Trunk refuses the usual NO_COLOR=1.
  [ -z "${NO_COLOR:-}" ] || export NO_COLOR=true
}

# Only Debian packages these two browsers. Ubuntu's are snaps, which may not open the tests' files.
need_chromium() {
  local names=(chromium google-chrome "/Applications/Chromium.app/Contents/MacOS/Chromium" "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
  [ -n "${CHROMIUM:-}" ] || first_of "${names[@]}" >/dev/null || { is_debian && apt_install Chromium chromium fonts-dejavu-core; } || return
  export CHROMIUM=${CHROMIUM:-$(first_of "${names[@]}")}
}

need_firefox() {
  local names=(firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox)
  [ -n "${FIREFOX:-}" ] || first_of "${names[@]}" >/dev/null || { is_debian && apt_install Firefox firefox-esr; } || return
  export FIREFOX=${FIREFOX:-$(first_of "${names[@]}")}
}

need_webkit() {
  { have WebKitWebDriver && have xvfb-run && have xauth && have openbox; } ||
    apt_install WebKitGTK webkit2gtk-driver xvfb xauth openbox || return
  export WEBKIT=${WEBKIT:-$(find /usr/lib /usr/libexec -name MiniBrowser -path '*webkit2gtk*' -print -quit)}
  [ -n "$WEBKIT" ]
}

need_leptosfmt() {
  local version=0.1.33
  has_tool leptosfmt $version || cargo_tool leptosfmt $version leptosfmt --locked
}

need_latex() {
  { have pdflatex && kpsewhich tikz.sty >/dev/null; } ||
    apt_install pdfLaTeX texlive-latex-base texlive-latex-recommended texlive-pictures || return
  export PDFLATEX=pdflatex
}
