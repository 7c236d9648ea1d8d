"""`athex-sim init` and `athex-sim check`."""

import shlex
import sys
from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from gateway.config import load_config
from gateway.config.summary import summary, warnings
from gateway.errors import UserError, one_line

DEFAULT_FILE = Path("venue.toml")


def init(file: Annotated[Path, typer.Argument(help="The file to write.")] = DEFAULT_FILE) -> None:
    """Write a commented configuration that works as it is."""
    try:
        with file.open("xb") as new:
            new.write(files("gateway.config").joinpath("starter.toml").read_bytes())
    except FileExistsError:
        raise UserError(f"{file} already exists and was left as it is; name another file") from None
    except OSError as error:
        raise UserError(f"{file} cannot be written: {error.strerror}") from None
    print(one_line(f"Wrote {file}. Serve it with: athex-sim serve --config {shlex.quote(str(file))}"))


def check(
    file: Annotated[Path | None, typer.Argument(help=f"The configuration; {DEFAULT_FILE} if none is named.")] = None,
    config: Annotated[Path | None, typer.Option("--config", "-c", metavar="FILE", help="The same as FILE.")] = None,
) -> None:
    """Check a configuration, and show what was read."""
    if file and config:
        raise typer.BadParameter("name one file, with or without --config")
    settings = load_config(file or config or DEFAULT_FILE).with_addresses()
    settings.fix.tls_context()
    settings.http.tls_context()
    print(*summary(settings), "The configuration is valid.", sep="\n")
    for warning in warnings(settings):
        print(f"warning: {warning}", file=sys.stderr)
