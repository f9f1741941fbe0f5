"""The program's entry point."""

import gc

gc.disable()  # importing makes many objects and no garbage, so collecting would only slow the start
from wordtui.cli.main import main  # noqa: E402

gc.freeze()
gc.enable()
if __name__ == "__main__":
    main()
