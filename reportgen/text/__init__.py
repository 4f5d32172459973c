"""Units, numbers and messages: how every other layer turns values into words."""
