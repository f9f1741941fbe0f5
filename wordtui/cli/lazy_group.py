"""A group of commands that are imported only when they are asked for."""

from importlib import import_module
from typing import Any

import click


class LazyGroup(click.Group):
    def __init__(self, *args: Any, table: dict[str, str], **kwargs: Any) -> None:
        """The table maps a command's name to "module:function" within this package."""
        super().__init__(*args, **kwargs)
        self._table = table

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*self._table, *self.commands]

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """Click would suggest only among the commands that it has seen."""
        names = self.list_commands(ctx)
        if args[0] not in names and not (args[0].startswith("-") or ctx.resilient_parsing):
            from difflib import get_close_matches

            near = "".join(f" Did you mean {name!r}?" for name in get_close_matches(args[0], names, 1))
            ctx.fail(f"No such command {args[0]!r}.{near}")
        return super().resolve_command(ctx, args)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self._table:
            return super().get_command(ctx, cmd_name)
        module, function = self._table[cmd_name].split(":")
        command: click.Command = getattr(import_module(f"{__package__}.{module}"), function)
        return command
