"""The screens of addagrams."""
