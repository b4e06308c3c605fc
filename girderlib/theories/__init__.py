"""Research theories of ultimate strength. They predict failure, and carry no safety factor."""
