"""Other programs' files, in and out. Input is parsed, never evaluated."""
