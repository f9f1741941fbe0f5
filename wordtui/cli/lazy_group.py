"""A group of commands that are imported only when they are asked for."""

from collections.abc import Collection, Mapping
from importlib import import_module
from importlib.util import find_spec
from typing import Any

import click

# Commands' names, and their module in wordtui.cli. "games.fill:deal" is one function of a module; either may be absent.
Loaders = Mapping[tuple[str, ...], str]
SharedOptions = Mapping[click.Option, Collection[str]]


class LazyGroup(click.Group):
    """A click group that imports commands on demand. `shared` maps its options to subcommands that take them too."""

    def __init__(self, *args: Any, loaders: Loaders, shared: SharedOptions | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._loaders = loaders
        self._shared = shared or {}
        self.params.extend(self._shared)

    def list_commands(self, ctx: click.Context) -> list[str]:
        lazy = (name for names in self._loaders for name in names if self.get_command(ctx, name))
        return [*lazy, *self.commands]

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """Find a command, or fail and suggest a similar name. Click alone would suggest only loaded commands."""
        if not (self.get_command(ctx, args[0]) or args[0].startswith("-") or ctx.resilient_parsing):
            from difflib import get_close_matches

            near = get_close_matches(args[0], self.list_commands(ctx), 1)
            ctx.fail(f"No such command {args[0]!r}." + "".join(f" Did you mean {name!r}?" for name in near))
        return super().resolve_command(ctx, args)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        loaded = (command for names, place in self._loaders.items() if cmd_name in names for command in _load(place))
        command = next((command for command in loaded if command.name == cmd_name), None) or self.commands.get(cmd_name)
        for option, names in self._shared.items():
            if command and cmd_name in names and option not in command.params:
                command.params.append(option)
        return command


def _load(place: str) -> list[click.Command]:
    module, _, function = f"wordtui.cli.{place}".partition(":")
    members = vars(import_module(module)).items() if find_spec(module) else ()
    return [each for name, each in members if isinstance(each, click.Command) and function in ("", name)]
