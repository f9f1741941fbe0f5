from wordtui.cli.main import main

main()
