"""Upgrading a workspace: a merge of what was shipped then, what is shipped now, and the user's."""
