"""One module for each topic, named by its key, whose `PAGE` is its page class."""
