"""The exceptions of the library. Each carries the exit status that the command gives it."""


class SchgddError(Exception):
    """Base of every error that the library raises on purpose."""

    exit_status = 2


class InputError(SchgddError, ValueError):
    """An argument is not of the form asked for."""


class ReadError(SchgddError):
    """A file cannot be opened, or is malformed or ambiguous."""


class WriteError(SchgddError):
    """A file cannot be written."""


class ImpossibleError(SchgddError):
    """The design or code asked for does not exist. The message is the reason."""

    exit_status = 1


class InvalidDesignError(SchgddError):
    """Blocks that fail verification were given to be written."""

    exit_status = 1


class LimitError(SchgddError):
    """A size limit was reached. This says nothing about existence."""

    exit_status = 3


class InternalError(SchgddError):
    """A fault of this program, such as damaged data or a build that fails verification."""

    exit_status = 4


class ReadWarning(UserWarning):
    """A file was read, but something in it had to be interpreted or passed over."""
