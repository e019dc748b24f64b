"""Builds the wheel for pip, with nothing but Python, the .NET SDK and a C compiler to link with."""

import base64
import hashlib
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
import zipfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PROJECT = ROOT / "src" / "Stackhaul.Native"
SYSTEM, SUFFIX = {"win32": ("win", ".dll"), "darwin": ("osx", ".dylib")}.get(sys.platform, ("linux", ".so"))
IS_X64 = platform.machine().lower() in ("x86_64", "amd64")


class UnsupportedOperation(Exception):
    """The name under which build tools expect a hook to decline."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("The solver's source lies outside python/. Build a wheel, or pass the repository around.")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    files = {f"stackhaul/{path.name}": path.read_bytes() for path in sorted((HERE / "stackhaul").glob("*.py*"))}
    with tempfile.TemporaryDirectory() as scratch:
        files[f"stackhaul/baseline{SUFFIX}"] = compile_library(Path(scratch), None)
        if IS_X64:
            # Code for AVX2 is faster, and would kill Python on a processor without it. The package picks one as it loads.
            files[f"stackhaul/avx2{SUFFIX}"] = compile_library(Path(scratch), "x86-64-v3")
    return write_wheel(Path(wheel_directory), files)


def compile_library(scratch: Path, instructions: str | None) -> bytes:
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise SystemExit("Building stackhaul needs the .NET 10 SDK, but dotnet is not on the PATH. Install it, or install a built wheel.")
    if SYSTEM != "win" and not (shutil.which("clang") or shutil.which("gcc")):
        raise SystemExit("Building stackhaul needs gcc or clang, but neither is on the PATH. Install one, or install a built wheel.")

    # Each library gets its own folder for native code, or the second build would find the first one's up to date.
    out = scratch / (instructions or "baseline")
    system = "linux-musl" if "musl" in (sysconfig.get_config_var("HOST_GNU_TYPE") or "") else SYSTEM
    command: list[str | Path] = [
        *(dotnet, "publish", PROJECT, "-c", "Release", "-r", f"{system}-{'x64' if IS_X64 else 'arm64'}", "-o", out),
        *("--artifacts-path", scratch, "--disable-build-servers", "-p:Native=true", "-p:RunAnalyzers=false"),
        *(f"-p:NativeIntermediateOutputPath={out / 'obj'}{os.sep}", f"-p:NativeOutputPath={out / 'bin'}{os.sep}"),
        *([f"-p:IlcInstructionSet={instructions}"] if instructions else []),
    ]
    if subprocess.run(command, check=False).returncode != 0:
        raise SystemExit("The solver could not be compiled. The lines above say why.")
    return (out / f"Stackhaul.Native{SUFFIX}").read_bytes()


def write_wheel(folder: Path, files: dict[str, bytes]) -> str:
    project = tomllib.loads((HERE / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    version = ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version")
    tag = "py3-none-" + platform_tag()
    metadata = [
        *("Metadata-Version: 2.4", "Name: stackhaul", f"Version: {version}", f"Summary: {project['description']}"),
        *(f"License-Expression: {project['license']}", "License-File: LICENSE", f"Requires-Python: {project['requires-python']}"),
        *(f"Requires-Dist: {requirement}" for requirement in project["dependencies"]),
    ]
    info = f"stackhaul-{version}.dist-info"
    files = files | {
        f"{info}/METADATA": lines(*metadata),
        f"{info}/WHEEL": lines("Wheel-Version: 1.0", "Generator: stackhaul", "Root-Is-Purelib: false", f"Tag: {tag}"),
        f"{info}/licenses/LICENSE": (ROOT / "LICENSE").read_bytes(),
    }
    files[f"{info}/RECORD"] = lines(*(f"{name},sha256={digest(data)},{len(data)}" for name, data in files.items()), f"{info}/RECORD,,")

    wheel_name = f"stackhaul-{version}-{tag}.whl"
    with zipfile.ZipFile(folder / wheel_name, "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel_name


def platform_tag() -> str:
    # Python may be built for two kinds of Mac at once, but the library is not.
    return f"macosx_12_0_{platform.machine()}" if SYSTEM == "osx" else sysconfig.get_platform().replace("-", "_").replace(".", "_")


def lines(*texts: str) -> bytes:
    return "".join(f"{text}\n" for text in texts).encode()


def digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
