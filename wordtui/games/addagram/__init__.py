"""Addagrams: ladders in which each word is the letters of the last plus one."""
