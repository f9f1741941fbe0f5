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

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self._table:
            return super().get_command(ctx, cmd_name)
        module, function = self._table[cmd_name].split(":")
        command: click.Command = getattr(import_module(f"{__package__}.{module}"), function)
        return command
