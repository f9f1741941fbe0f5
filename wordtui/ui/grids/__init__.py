"""The grid widget and the round screen that the fill game and crosswords share."""
