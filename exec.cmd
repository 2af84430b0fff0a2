@rem The scripts in package.json begin with "exec" so that signals reach Node, not a shell.
@rem Windows has no such command and finds this file instead.
@%*
